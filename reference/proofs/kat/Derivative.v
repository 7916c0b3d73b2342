(* E, the partial derivatives Δ, and membership by them: the paper's Proposition 1. Twin of derivative.cpp. *)
From Arden Require Export GuardedFacts.

(* Eα(e) *)
Fixpoint accepts_atom (e : term) (α : atom) : bool :=
  match e with
  | Action _ => false
  | Test b => holds b α
  | Sum e f => accepts_atom e α || accepts_atom f α
  | Product e f => accepts_atom e α && accepts_atom f α
  | Star _ => true
  end.

Definition set_accepts_atom (E : list term) (α : atom) : bool := existsb (fun e => accepts_atom e α) E.

(* s e, with products as lists and 1 as the empty list. *)
Fixpoint followed_by (s e : term) : term :=
  if is_one s then e else match s with Product s t => Product s (followed_by t e) | _ => Product s e end.

(* S·e *)
Definition concatenate (terms : list term) (suffix : term) : list term :=
  if is_zero suffix then [] else if is_one suffix then terms else map (fun s => followed_by s suffix) terms.

(* Δαp(e), with Δαp(p) = {remainder}. *)
Fixpoint derivative (e : term) (α : atom) (p : action_id) (remainder : term) : list term :=
  let Δ e := derivative e α p remainder in
  match e with
  | Action q => if q =? p then [remainder] else []
  | Test _ => []
  | Sum e f => Δ e ++ Δ f
  | Product e f => concatenate (Δ e) f ++ (if accepts_atom e α then Δ f else [])
  | Star body => concatenate (Δ body) e
  end.

Definition set_derivative (E : list term) (α : atom) (p : action_id) (remainder : term) : list term :=
  nodup term_eq_dec (flat_map (fun e => derivative e α p remainder) E).

Fixpoint is_member (x : guarded) (E : list term) : bool :=
  match x with
  | Last α => set_accepts_atom E α
  | Step α p rest => is_member rest (set_derivative E α p one)
  end.

(* Proposition 1, for E. *)
Theorem accepts_atom_correct e α : accepts_atom e α = true <-> GS e (Last α).
Proof.
  induction e; simpl.
  - split; inversion 1.
  - now rewrite GS_test_iff.
  - now rewrite orb_true_iff, GS_sum_iff, IHe1, IHe2.
  - now rewrite andb_true_iff, GS_product_last, IHe1, IHe2.
  - now split.
Qed.

Lemma set_accepts_atom_correct E α : set_accepts_atom E α = true <-> GS_set E (Last α).
Proof. apply some_existsb. intros e. apply accepts_atom_correct. Qed.

Lemma followed_by_correct s e : forall x, GS (followed_by s e) x <-> GS (Product s e) x.
Proof.
  induction s as [|[[]| | | |]| |s _ t IH|]; intros x; simpl; try reflexivity.
  - rewrite GS_test_before. simpl. tauto.
  - rewrite GS_product_assoc, !GS_product_iff. now apply fused_iff.
Qed.

Lemma concatenate_correct terms e z : GS_set (concatenate terms e) z <-> fused (GS_set terms) (GS e) z.
Proof.
  transitivity (some (fun s => GS (Product s e) z) terms).
  - unfold concatenate, GS_set. destruct (is_zero e) eqn:Hzero; [|destruct (is_one e) eqn:Hone].
    + apply is_zero_true in Hzero as ->. split; [now intros (? & [] & _) | now intros (? & _ & []%GS_test_after)].
    + apply is_one_true in Hone as ->. apply some_iff. intros s. unfold one. rewrite GS_test_after. simpl. tauto.
    + rewrite some_map. apply some_iff. intros s. apply followed_by_correct.
  - unfold GS_set, some. setoid_rewrite GS_product_iff. unfold fused. firstorder.
Qed.

Lemma derivative_with_test e α p b : forall x,
  GS_set (derivative e α p (Test b)) x <-> GS e (Step α p x) /\ holds b (first x) = true.
Proof.
  assert (Hconcatenate : forall terms e k z,
    (forall x, GS_set terms x <-> GS e (Step α p x) /\ holds b (first x) = true) ->
    GS_set (concatenate terms k) z <-> fused (after α p (GS e)) (GS k) z /\ holds b (first z) = true).
  { intros terms e' k z H. rewrite concatenate_correct. unfold fused, after. setoid_rewrite H. split.
    - intros (x & y & [? ?] & ? & Hxy). rewrite (fusion_first _ _ _ Hxy). eauto 6.
    - intros [(x & y & ? & ? & Hxy) Hb]. rewrite (fusion_first _ _ _ Hxy) in Hb. eauto 6. }
  unfold GS_set in *. induction e as [q|c|e IHe f IHf|e IHe f IHf|e IHe]; intros x; simpl.
  - destruct (Nat.eqb_spec q p) as [->|]; autorewrite with sets.
    + split; [inversion 1; auto | intros [H ?]; inversion H; subst; auto].
    + split; [easy | intros [H _]; now inversion H].
  - rewrite some_nil, GS_test_iff. tauto.
  - rewrite some_app, GS_sum_iff, IHe, IHf. tauto.
  - rewrite some_app, GS_product_step, (Hconcatenate _ e _ _ IHe), <- accepts_atom_correct.
    destruct (accepts_atom e α); rewrite ?IHf, ?some_nil; intuition congruence.
  - now rewrite GS_star_step, (Hconcatenate _ e _ _ IHe).
Qed.

(* Proposition 1, for Δ. *)
Theorem derivative_correct e α p x : GS_set (derivative e α p one) x <-> GS e (Step α p x).
Proof. unfold one. rewrite derivative_with_test. simpl. tauto. Qed.

Lemma set_derivative_with_test E α p b x :
  GS_set (set_derivative E α p (Test b)) x <-> GS_set E (Step α p x) /\ holds b (first x) = true.
Proof.
  unfold set_derivative, GS_set at 1. rewrite some_nodup, some_flat_map.
  rewrite (some_iff _ _ E (fun e => derivative_with_test e α p b x)). unfold GS_set, some. firstorder.
Qed.

Theorem is_member_correct x : forall E, is_member x E = true <-> GS_set E x.
Proof.
  induction x as [α|α p x IH]; intros E; simpl; [apply set_accepts_atom_correct|].
  unfold one. rewrite IH, set_derivative_with_test. simpl. tauto.
Qed.

Lemma GS_decidable e x : GS e x \/ ~ GS e x.
Proof.
  pose proof (is_member_correct x [e]) as H. unfold GS_set in H. rewrite some_one in H.
  destruct (is_member x [e]); intuition congruence.
Qed.
