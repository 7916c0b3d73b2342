(* The search over pairs of sets ends if the sets all lie within one finite set. *)
From Arden Require Export Bisimulation.

Fixpoint subsets {A} (set : list A) : list (list A) :=
  match set with [] => [[]] | x :: rest => map (cons x) (subsets rest) ++ subsets rest end.

Lemma filter_in_subsets {A} (f : A -> bool) set : In (filter f set) (subsets set).
Proof. induction set as [|x rest IH]; simpl; [auto|]. apply in_or_app. destruct (f x); auto using in_map. Qed.

Section Ending.
  Context {A : Type} (eq_dec : decidable_equality A) (universe : list A).
  Context (agrees : list A * list A -> bool) (successors : list A * list A -> list (list A * list A)).
  Local Notation same := (same_pair eq_dec).

  Definition within (p : list A * list A) : Prop := incl (fst p) universe /\ incl (snd p) universe.
  Definition all_pairs := list_prod (subsets universe) (subsets universe).

  Lemma among_subsets set : incl set universe -> exists s, In s (subsets universe) /\ forall x, In x s <-> In x set.
  Proof.
    intros H. exists (filter (fun x => if in_dec eq_dec x set then true else false) universe).
    split; [apply filter_in_subsets|]. intros x. rewrite filter_In. destruct (in_dec eq_dec x set); now intuition.
  Qed.

  (* How many of `pairs` the search has yet to see. *)
  Fixpoint fresh (seen pairs : list (list A * list A)) : nat :=
    match pairs with [] => 0 | p :: rest => (if existsb (same p) seen then 0 else 1) + fresh seen rest end.

  Lemma fresh_falls seen seen' pairs : incl seen seen' -> fresh seen' pairs <= fresh seen pairs.
  Proof.
    intros H. induction pairs as [|p rest IH]; simpl; [lia|].
    destruct (existsb (same p) seen) eqn:Hseen, (existsb (same p) seen') eqn:Hseen'; try lia.
    apply existsb_exists in Hseen as (q & ? & ?). apply not_true_iff_false in Hseen' as []. apply existsb_exists. eauto.
  Qed.

  Lemma fresh_drops p seen :
    within p -> existsb (same p) seen = false -> fresh (p :: seen) all_pairs < fresh seen all_pairs.
  Proof.
    intros [(l & Hl & El)%among_subsets (r & Hr & Er)%among_subsets] Hnew.
    assert (Hsame : forall q, same (l, r) q = same p q).
    { intros q. apply eq_iff_eq_true. rewrite !same_pair_spec. simpl. setoid_rewrite El. now setoid_rewrite Er. }
    pose proof (in_prod _ _ _ _ Hl Hr) as Hin. fold all_pairs in Hin.
    induction all_pairs as [|q rest IH]; [easy|].
    pose proof (fresh_falls seen (p :: seen) rest (incl_tl _ (incl_refl _))).
    simpl. destruct Hin as [->|Hin%IH].
    - rewrite (existsb_agree _ _ seen Hsame), Hnew, Hsame, same_pair_refl. simpl. lia.
    - destruct (same q p), (existsb (same q) seen); simpl; lia.
  Qed.

  Lemma unseen_is_paid_for pairs : forall seen seen',
    (forall p, In p pairs -> within p) -> incl (seen ++ unseen same seen pairs) seen' ->
    length (unseen same seen pairs) + fresh seen' all_pairs <= fresh seen all_pairs.
  Proof.
    induction pairs as [|p rest IH]; simpl; intros seen seen' Hwithin; [rewrite app_nil_r; apply fresh_falls|].
    destruct (existsb (same p) seen) eqn:Hnew; intros Hseen; [auto|]. simpl.
    enough (length (unseen same (p :: seen) rest) + fresh seen' all_pairs <= fresh (p :: seen) all_pairs).
    { pose proof (fresh_drops p seen (Hwithin _ (or_introl eq_refl)) Hnew). lia. }
    apply IH; [auto|]. intros q Hq. apply Hseen. rewrite in_app_iff in *. simpl in *. tauto.
  Qed.

  Context (stays_within : forall p q, within p -> In q (successors p) -> within q).

  Lemma enough_budget budget : forall pending done,
    (forall p, In p pending -> within p) -> length pending + fresh (pending ++ done) all_pairs < budget ->
    exists verdict, bisimulate same agrees successors budget pending done = Some verdict.
  Proof.
    induction budget as [|budget IH]; intros [|p rest] done Hwithin Hbudget; try lia; [now exists true|].
    cbn [bisimulate]. destruct (agrees p); [|eauto]. simpl in Hwithin. set (seen := (p :: rest) ++ done) in *. apply IH.
    - intros q [Hq|Hq%unseen_included]%in_app_iff; eauto.
    - set (new := unseen _ _ _). rewrite app_length. simpl length in Hbudget.
      enough (length new + fresh ((rest ++ new) ++ p :: done) all_pairs <= fresh seen all_pairs) by lia.
      apply unseen_is_paid_for; [eauto|]. intros q. unfold seen at 1. fold new. rewrite !in_app_iff. simpl. tauto.
  Qed.

  Lemma bisimulate_ends p :
    within p -> exists budget verdict, bisimulate same agrees successors budget [p] [] = Some verdict.
  Proof. intros H. eexists. apply enough_budget; [now intros q [<-|[]] | apply le_n]. Qed.
End Ending.
