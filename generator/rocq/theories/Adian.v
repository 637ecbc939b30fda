(** * Adian's theorem: left cancellation, and the algorithm finds every quotient

    Both are proved together, by induction on the number of uses of the relation. *)

From Monoids Require Import Words.

Lemma other_twice c : other (other c) = c.
Proof. now destruct c. Qed.

Lemma letter_dec (c d : letter) : c = d \/ c <> d.
Proof. destruct c, d; auto; now right. Qed.

Section Adian.
(** The side that starts with letter c is c :: tail c. *)
Variable tail : letter -> word.
Definition side c := c :: tail c.

Inductive step : word -> word -> Prop :=
| head c z : step (side c ++ z) (side (other c) ++ z)
| skip c x y : step x y -> step (c :: x) (c :: y).

(** Equal in at most n steps. *)
Inductive within : nat -> word -> word -> Prop :=
| same n x : within n x x
| more n x y z : step x y -> within n y z -> within (S n) x z.

Lemma weaken n x y : within n x y -> forall m, n <= m -> within m x y.
Proof. induction 1; intros m L; [constructor|]. destruct m; [lia|]. econstructor; eauto. apply IHwithin; lia. Qed.

Lemma chain n m x y z : within n x y -> within m y z -> within (n + m) x z.
Proof. induction 1; intros K; [eapply weaken; eauto; lia | simpl; econstructor; eauto]. Qed.

Lemma prefix p n x y : within n x y -> within n (p ++ x) (p ++ y).
Proof. induction 1; econstructor; eauto. clear -H. induction p; simpl; auto using skip. Qed.

Definition cancels n := forall c x y, within n (c :: x) (c :: y) -> within n x y.
Definition meets n := forall c x y, within n (c :: x) (other c :: y) ->
  exists z p q, p + q < n /\ within p x (tail c ++ z) /\ within q (tail (other c) ++ z) y.

Lemma cancel_word n : cancels n -> forall p x y, within n (p ++ x) (p ++ y) -> within n x y.
Proof. intros C p; induction p; simpl; eauto. Qed.

Lemma empty n y : within n [] y -> y = [].
Proof. inversion 1; auto. inversion H0. Qed.

Theorem adian n : cancels n /\ meets n.
Proof.
  induction n as [n IH] using lt_wf_ind. split; intros c x y H.
  - inversion H as [|m ? w ? S R]; subst; [constructor|].
    destruct (IH m) as [C M]; [lia|]. inversion S; subst.
    + rewrite <- (other_twice c) in R at 2.
      destruct (M _ _ _ R) as (z' & p & q & L & P & Q). rewrite other_twice in Q.
      apply cancel_word in P; [|apply IH; lia].
      eapply weaken; [eapply chain; [apply prefix, P | exact Q] | lia].
    + econstructor; eauto.
  - inversion H as [|m ? w ? S R]; subst; [destruct c; discriminate|].
    destruct (IH m) as [C M]; [lia|]. inversion S; subst.
    + exists z, 0, m. repeat split; [lia | constructor | eapply C; exact R].
    + destruct (M _ _ _ R) as (z & p & q & L & P & Q).
      exists z, (Datatypes.S p), q. repeat split; [lia | econstructor; eauto | exact Q].
Qed.

(** divides p w q: the algorithm divides w by the word p on the left, and leaves q. *)
Inductive divides : word -> word -> word -> Prop :=
| done w : divides [] w w
| agree c p w q : divides p w q -> divides (c :: p) (c :: w) q
| differ c p w z q : divides (tail c) w z -> divides p (tail (other c) ++ z) q ->
    divides (other c :: p) (c :: w) q.

Theorem finds n : forall p w y, within n w (p ++ y) -> exists q, divides p w q /\ within n q y.
Proof.
  induction n as [n IH] using lt_wf_ind. induction p as [|d p IHp]; intros w y H.
  - exists w; split; [constructor | exact H].
  - destruct w as [|c w]; [apply empty in H; discriminate|]. destruct (adian n) as [C M].
    destruct (letter_dec d c) as [->|N].
    + destruct (IHp _ _ (C _ _ _ H)) as (q & D & Q). exists q; split; [constructor|]; auto.
    + assert (d = other c) as -> by (destruct c, d; auto; congruence).
      destruct (M _ _ _ H) as (z & i & j & L & A & B).
      destruct (IH i ltac:(lia) _ _ _ A) as (z' & D & Z).
      destruct (IHp (tail (other c) ++ z') y) as (q & E & Q).
      { eapply weaken; [eapply chain; [apply prefix, Z | exact B] | lia]. }
      exists q; split; [econstructor|]; eauto.
Qed.

Notation "x == y" := (equal (side a) (side b) x y) (at level 70).

Lemma sides_equal c z : side c ++ z == side (other c) ++ z.
Proof. destruct c; [|apply equal_sym]; apply (equal_relation _ _ []). Qed.

Lemma within_equal n x y : within n x y -> x == y.
Proof.
  induction 1 as [|n x y z S _ IH]; [constructor|]. apply equal_trans with y; [clear IH|easy].
  induction S; [apply sides_equal | now apply (equal_prefix _ _ [c])].
Qed.

Lemma equal_within x y : x == y -> exists n, within n x y /\ within n y x.
Proof.
  induction 1 as [p q|x|x y _ (n & ? & ?)|x y z _ (n & ? & ?) _ (m & ? & ?)]; eauto.
  - exists 1. split; apply prefix; econstructor; try apply same; [apply (head a) | apply (head b)].
  - exists 0. split; constructor.
  - exists (n + m). split; [|rewrite Nat.add_comm]; eauto using chain.
Qed.

Theorem left_cancellative c x y : c :: x == c :: y -> x == y.
Proof. intros (n & H%adian & _)%equal_within. eauto using within_equal. Qed.

Lemma only_empty y : [] == y -> y = [].
Proof. now intros (n & H%empty & _)%equal_within. Qed.
End Adian.
