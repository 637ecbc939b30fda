(** * Words, and the symmetries of a presentation *)

From Monoids Require Export Lists Statement.

Definition other (c : letter) := match c with a => b | b => a end.

Definition letter_eqb (c d : letter) := match c, d with a, a | b, b => true | _, _ => false end.

Lemma letter_eqb_spec : tests_equality letter_eqb.
Proof. now intros [] []. Qed.

Definition word_eqb : word -> word -> bool := same letter_eqb.

Lemma word_eqb_spec : tests_equality word_eqb.
Proof. exact (same_spec _ letter_eqb_spec). Qed.

(** The word as a binary number. *)
Fixpoint code (w : word) : positive :=
  match w with [] => 1 | a :: w => (code w)~0 | b :: w => (code w)~1 end.

Lemma words_upto n (w : word) : length w <= n -> In w (upto [a; b] n).
Proof. apply upto_spec. intros []; simpl; auto. Qed.

Lemma equal_sides u v : equal u v u v.
Proof. pose proof (equal_relation u v [] []) as H. now rewrite !app_nil_r in H. Qed.

Lemma equal_context u v p q x y : equal u v x y -> equal u v (p ++ x ++ q) (p ++ y ++ q).
Proof.
  induction 1 as [p' q'| | |]; eauto using equal.
  pose proof (equal_relation u v (p ++ p') (q' ++ q)) as H. now rewrite <- !app_assoc in *.
Qed.

Lemma equal_prefix u v p x y : equal u v x y -> equal u v (p ++ x) (p ++ y).
Proof. intros H%(equal_context _ _ p []). now rewrite !app_nil_r in H. Qed.

Definition procedure := nat -> word -> word -> option bool.

(** The form in which procedures are proved: once there is an answer, more fuel keeps it. *)
Definition solves (u v : word) (f : procedure) : Prop :=
  (forall fuel x y answer, f fuel x y = Some answer -> (answer = true <-> equal u v x y)) /\
  (forall x y, eventually (fun fuel => f fuel x y <> None)).

Lemma solves_decides u v f : solves u v f -> decides u v f.
Proof. intros [S T]. split; [exact S|]. intros x y. destruct (T x y) as [n H]. eauto. Qed.

Inductive symmetry := Mirror | Exchange | Swap.

Definition turn (s : symmetry) (w : word) : word :=
  match s with Mirror => rev w | Exchange => map other w | Swap => w end.

Definition turn_relation (s : symmetry) (u v : word) :=
  match s with Swap => (v, u) | _ => (turn s u, turn s v) end.

Lemma turn_twice s w : turn s (turn s w) = w.
Proof.
  destruct s; simpl; [apply rev_involutive| |easy].
  induction w as [|[] w IH]; simpl; congruence.
Qed.

Lemma turn_equal s u v x y : equal u v x y ->
  equal (fst (turn_relation s u v)) (snd (turn_relation s u v)) (turn s x) (turn s y).
Proof.
  induction 1; eauto using equal. destruct s; simpl.
  - rewrite !rev_app_distr, <- !app_assoc. constructor.
  - rewrite !map_app. constructor.
  - apply equal_sym. constructor.
Qed.

Theorem turn_solves s u v f : solves (fst (turn_relation s u v)) (snd (turn_relation s u v)) f ->
  solves u v (fun fuel x y => f fuel (turn s x) (turn s y)).
Proof.
  intros [S T]. split; [|auto]. intros fuel x y answer ->%S. split; [|apply turn_equal].
  intros H%(turn_equal s). rewrite !turn_twice in H. pose proof (turn_twice s) as E.
  destruct s; simpl in *; now rewrite ?E in H.
Qed.
