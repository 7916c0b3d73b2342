(* Cutting assumptions r = 0 into implications and triples. Twin of as_condition in term.cpp and of split_zeros in
   problem.cpp, with None where that one has other summands left over. *)
From Arden Require Export Derivative Admissible.

Definition joined {A} (join : A -> A -> A) (left right : option A) : option A :=
  match left, right with Some a, Some b => Some (join a b) | _, _ => None end.

Fixpoint as_condition (e : term) : option condition :=
  match e with
  | Action _ => None
  | Test b => Some b
  | Sum e f => joined Or (as_condition e) (as_condition f)
  | Product e f => joined And (as_condition e) (as_condition f)
  | Star body => if as_condition body then Some (Constant true) else None
  end.

(* before e after = 0 *)
Fixpoint add_zero (before : condition) (e : term) (after : condition) : option gamma :=
  if is_zero e then Some [] else
  match as_condition e with
  | Some c => Some [Implication (And before c) (Not after)]
  | None =>
      match e with
      | Action p => Some [Triple before p (Not after)]
      | Sum e f => joined (@app _) (add_zero before e after) (add_zero before f after)
      | Product e f =>
          match as_condition e, as_condition f with
          | Some b, _ => add_zero (And before b) f after
          | _, Some c => add_zero before e (And c after)
          | _, _ => None
          end
      | _ => None
      end
  end.

Definition split_zeros (zeros : list term) : option gamma := add_zero (Constant true) (sum_of zeros) (Constant true).

Lemma as_condition_correct e : forall b, as_condition e = Some b -> forall x, GS e x <-> GS (Test b) x.
Proof.
  induction e as [|c|e IHe f IHf|e IHe f IHf|e IHe]; simpl; intros b; [easy | now intros [= ->] | ..];
    destruct (as_condition e); try easy; specialize (IHe _ eq_refl).
  1, 2: destruct (as_condition f); try easy; specialize (IHf _ eq_refl).
  all: intros [= <-] x.
  - rewrite GS_sum_iff, IHe, IHf, !GS_test_iff. destruct x; simpl; rewrite ?orb_true_iff; tauto.
  - rewrite GS_product_iff, (fused_iff _ _ _ _ x IHe IHf), <- GS_product_iff, GS_test_before, !GS_test_iff.
    destruct x; simpl; rewrite ?andb_true_iff; tauto.
  - rewrite GS_test_iff. destruct x; [now split|]. split; [|easy].
    now intros (? & _ & ?%IHe%GS_test_iff & _)%GS_star_step.
Qed.

Definition between (before : condition) (e : term) (after : condition) (x : guarded) : Prop :=
  holds before (first x) = true /\ GS e x /\ holds after (last_atom x) = true.

Lemma implication_correct before e c after x : as_condition e = Some c ->
  GS_set (map zero_of [Implication (And before c) (Not after)]) x <-> between before e after x.
Proof.
  intros Hc. unfold between, GS_set. simpl. rewrite some_one, (as_condition_correct _ _ Hc), !GS_test_iff.
  destruct x; simpl; rewrite ?negb_involutive, ?andb_true_iff; tauto.
Qed.

Lemma add_zero_correct x e : forall before after Γ,
  add_zero before e after = Some Γ -> GS_set (map zero_of Γ) x <-> between before e after x.
Proof.
  induction e as [p|c|e IHe f IHf|e IHe f IHf|e _]; intros before after Γ; cbn [add_zero].
  all: destruct (is_zero _) eqn:Hzero;
    [apply is_zero_true in Hzero as ->; intros [= <-]; unfold between, GS_set; rewrite GS_zero_iff, some_nil; tauto|].
  all: destruct (as_condition _) eqn:Hc at 1; [intros [= <-]; now apply implication_correct|]; try easy.
  all: unfold between, GS_set in *.
  - intros [= <-]. simpl. rewrite some_one, GS_test_before, GS_test_after. simpl. now rewrite negb_involutive.
  - destruct (add_zero _ e _) eqn:He, (add_zero _ f _) eqn:Hf; intros [= <-].
    rewrite map_app, some_app, GS_sum_iff, (IHe _ _ _ He), (IHf _ _ _ Hf). tauto.
  - rewrite GS_product_iff. destruct (as_condition e) as [b|] eqn:He; [|destruct (as_condition f) as [b|] eqn:Hf].
    + intros ->%IHf. rewrite (fused_iff _ (GS (Test b)) _ (GS f)) by now auto using as_condition_correct.
      rewrite <- GS_product_iff, GS_test_before. simpl. rewrite andb_true_iff. tauto.
    + intros ->%IHe. rewrite (fused_iff _ (GS e) _ (GS (Test b))) by now auto using as_condition_correct.
      rewrite <- GS_product_iff, GS_test_after. simpl. rewrite andb_true_iff. tauto.
    + easy.
Qed.

Theorem split_zeros_correct zeros Γ x :
  split_zeros zeros = Some Γ -> admissible (map zero_of Γ) x <-> admissible zeros x.
Proof.
  intros H. assert (Hsame : forall y, GS_set (map zero_of Γ) y <-> GS_set zeros y).
  { intros y. rewrite (add_zero_correct _ _ _ _ _ H). unfold between. rewrite GS_sum_of. simpl. tauto. }
  unfold admissible. now setoid_rewrite Hsame.
Qed.
