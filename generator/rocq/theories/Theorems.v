(** * The theorems

    Slices.v lists the slices, whose data the generator writes. *)

From Coq Require Import List.
From Monoids Require Import Statement.
From Monoids Require Certificate Range Slices.

(** Looks up the certificate for the relation, checks it, and runs the procedure that it gives. *)
Definition decide (u v : word) : nat -> word -> word -> option bool :=
  Certificate.decide_by u v (Range.certificate_for Slices.all u v).

Theorem census : forall u v, in_census u v -> decides u v (decide u v).
Proof. intros u v H. apply Range.slices_decide; [now vm_compute | now left]. Qed.

Theorem short_relations : forall u v, is_short u v -> decides u v (decide u v).
Proof. intros u v H. apply Range.slices_decide; [now vm_compute | now right]. Qed.
