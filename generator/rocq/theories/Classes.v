(** * Positive weights that balance the relation make every class finite *)

From Monoids Require Import Words.

Section Classes.
Variables u v : word.

Fixpoint replacements (l r x : word) : list word :=
  match strip letter_eqb l x with Some q => [r ++ q] | None => [] end ++
  match x with [] => [] | c :: x => map (cons c) (replacements l r x) end.

Lemma replacements_spec l r x y :
  In y (replacements l r x) <-> exists p q, x = p ++ l ++ q /\ y = p ++ r ++ q.
Proof.
  pose proof (strip_spec _ letter_eqb_spec l) as S. split.
  - revert y. induction x as [|c x IH]; intros y [H|H]%in_app_or; try easy.
    1, 2: destruct (strip _ _ _) as [q|] eqn:E in H; [|easy];
      destruct H as [<-|[]]; apply S in E; now exists [], q.
    apply in_map_iff in H as (z & <- & (p & q & -> & ->)%IH). now exists (c :: p), q.
  - intros (p & q & -> & ->). induction p as [|c p IH]; simpl.
    + pose proof (proj2 (S _ q) eq_refl) as E. destruct (l ++ q); simpl; rewrite E; now left.
    + auto using in_or_app, in_map.
Qed.

Definition neighbours x := replacements u v x ++ replacements v u x.

Fixpoint explore (fuel : nat) (seen todo : list word) : option (list word) :=
  match todo, fuel with
  | [], _ => Some seen
  | _, 0 => None
  | x :: todo, S fuel =>
      if any (word_eqb x) seen then explore fuel seen todo
      else explore fuel (x :: seen) (neighbours x ++ todo)
  end.

Definition by_classes : procedure := fun fuel x y =>
  option_map (any (word_eqb y)) (explore fuel [] [x]).

Lemma neighbours_equal x y z : equal u v x y -> In z (neighbours y) -> equal u v x z.
Proof.
  intros E [H|H]%in_app_or; apply replacements_spec in H as (p & q & -> & ->); eauto using equal.
Qed.

Lemma explore_class x fuel : forall seen todo class,
  explore fuel seen todo = Some class -> In x seen \/ In x todo ->
  (forall y, In y seen \/ In y todo -> equal u v x y) ->
  (forall y z, In y seen -> In z (neighbours y) -> In z seen \/ In z todo) ->
  forall y, In y class <-> equal u v x y.
Proof.
  assert (Done : forall class, In x class \/ In x [] ->
    (forall y, In y class \/ In y [] -> equal u v x y) ->
    (forall y z, In y class -> In z (neighbours y) -> In z class \/ In z []) ->
    forall y, In y class <-> equal u v x y).
  { intros class [X|[]] S C y. split; [auto|]. intros E.
    enough (In x class <-> In y class) by tauto. clear X S. induction E; try tauto.
    split; intros I; (edestruct C as [K|[]]; [exact I| |exact K]);
      apply in_or_app; [left|right]; apply replacements_spec; eauto. }
  induction fuel as [|fuel IH]; intros seen [|w todo] class; simpl explore;
    try easy; try (intros [= <-]; apply Done).
  destruct (any _ seen) eqn:M; intros E X S C; apply (IH _ _ _ E); clear IH Done E;
    try apply (member_spec _ word_eqb_spec) in M; simpl in *; try setoid_rewrite (in_app_iff (neighbours w)).
  - intuition congruence.
  - intros y. specialize (S y). tauto.
  - intros y z I N. specialize (C y z I N). intuition congruence.
  - tauto.
  - intros y H. pose proof (S y). pose proof (S w). pose proof (neighbours_equal x w y). tauto.
  - intros y z [<-|I] N; [tauto|]. specialize (C y z I N). tauto.
Qed.

Lemma explore_ends x all : (forall y, equal u v x y -> In y all) ->
  forall room seen todo, length all < room + length seen -> NoDup seen -> incl seen all ->
  Forall (equal u v x) todo -> eventually (fun fuel => explore fuel seen todo <> None).
Proof.
  intros A. induction room as [|room IH]; intros seen todo L N I T.
  { pose proof (NoDup_incl_length N I). lia. }
  induction T as [|w todo E T IHT]; [exists 0; now intros []|].
  destruct (any (word_eqb w) seen) eqn:M.
  - destruct IHT as [n H]. exists (S n). intros [|m] ?; [lia|]. simpl. rewrite M. apply H. lia.
  - destruct (IH (w :: seen) (neighbours w ++ todo)) as [n H].
    + simpl. lia.
    + constructor; [|easy]. now rewrite <- (member_spec _ word_eqb_spec), M.
    + apply incl_cons; auto.
    + apply Forall_app. split; [|easy]. apply Forall_forall. eauto using neighbours_equal.
    + exists (S n). intros [|m] ?; [lia|]. simpl. rewrite M. apply H. lia.
Qed.

(** The letters weigh one more than [i] and [j]. *)
Variables i j : nat.

Fixpoint weight (w : word) : nat :=
  match w with [] => 0 | a :: w => S i + weight w | b :: w => S j + weight w end.

Definition balances := weight u =? weight v.

Theorem classes_solve : balances = true -> solves u v by_classes.
Proof.
  intros B%Nat.eqb_eq. unfold by_classes. split.
  - intros fuel x y answer. destruct (explore _ _ _) as [class|] eqn:E; [|easy]. intros [= <-].
    rewrite (member_spec _ word_eqb_spec). apply (explore_class x _ _ _ _ E); simpl; try tauto.
    intros z [[]|[<-|[]]]. constructor.
  - intros x y.
    assert (W : forall p q, weight (p ++ q) = weight p + weight q).
    { induction p as [|[] p IH]; intros q; simpl; rewrite ?IH; lia. }
    assert (A : forall z, equal u v x z -> In z (upto [a; b] (weight x))).
    { intros z E. apply words_upto. replace (weight x) with (weight z).
      - clear. induction z as [|[] z IH]; simpl; lia.
      - induction E; rewrite ?W; lia. }
    destruct (explore_ends x _ A (S (length (upto [a; b] (weight x)))) [] [x]) as [n H];
      auto using NoDup_nil, incl_nil_l, equal_refl; [unfold word; lia|].
    exists n. intros m L%H. now destruct (explore m [] [x]).
Qed.
End Classes.
