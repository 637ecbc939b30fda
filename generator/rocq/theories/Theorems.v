(** * The theorems

    Slices.v and Exceptions.v are data, which the generator writes. *)

From Coq Require Import List.
From Monoids Require Import Statement.
From Monoids Require Certificate Range Slices Exceptions.

Notation exceptions := Exceptions.exceptions.

(** Looks up the certificate for the relation, checks it, and runs the procedure that it gives. *)
Definition decide (u v : word) : nat -> word -> word -> option bool :=
  Certificate.decide_by u v (Range.certificate_for exceptions Slices.all u v).

Theorem census : forall u v, in_census u v -> decides u v (decide u v).
Proof. intros u v H. apply Range.slices_decide; [now vm_compute | now left]. Qed.

Theorem short_relations : forall u v,
  is_short u v -> ~ In (u, v) exceptions -> decides u v (decide u v).
Proof. intros u v H N. apply Range.slices_decide; [now vm_compute | now right]. Qed.
