(* Facts about admissible strings, and how they relate to GS^Γ. *)
From Arden Require Export GuardedFacts Gamma.

#[export] Hint Constructors GS_modulo : core.

Lemma part_prefix y rest x : fusion y rest x -> part y x.
Proof. exists (Last (first x)), rest, x. auto. Qed.

Lemma part_step y α p x : part y (Step α p x) <-> part y x \/ exists rest, fusion y rest (Step α p x).
Proof.
  split.
  - intros (before & rest & tail & ? & H). inversion H; subst; [eauto | left; unfold part; eauto].
  - intros [(before & rest & tail & ? & ?)|[rest ?]]; [exists (Step α p before); eauto | eauto using part_prefix].
Qed.

Lemma admissible_rest zeros α p x : admissible zeros (Step α p x) -> admissible zeros x.
Proof. intros H y Hy. apply H, part_step. auto. Qed.

Lemma admissible_first zeros x : admissible zeros x -> ~ GS_set zeros (Last (first x)).
Proof. intros H. now apply H, (part_prefix _ x). Qed.

Lemma admissible_step zeros α p x : admissible zeros (Step α p x) -> ~ GS_set zeros (Step α p (Last (first x))).
Proof. intros H. apply H, (part_prefix _ x). auto. Qed.

(* Every atom of x is in At^Γ, and no step of x breaks a triple. *)
Fixpoint respects (Γ : gamma) (x : guarded) : Prop :=
  match x with
  | Last α => allowed Γ α
  | Step α p rest => allowed Γ α /\ kept Γ α p (first rest) /\ respects Γ rest
  end.

Lemma respects_first Γ x : respects Γ x -> allowed Γ (first x).
Proof. destruct x; simpl; tauto. Qed.

Lemma respects_fusion Γ x y z : fusion x y z -> respects Γ z <-> respects Γ x /\ respects Γ y.
Proof.
  induction 1 as [y|α p x y z Hxy IH]; simpl; [pose proof (respects_first Γ y); tauto|].
  rewrite (fusion_first _ _ _ Hxy). tauto.
Qed.

Lemma GS_modulo_iff Γ e x : GS_modulo Γ e x <-> GS e x /\ respects Γ x.
Proof.
  split.
  - induction 1; try rewrite (respects_fusion Γ x y z) by assumption; simpl; intuition eauto.
  - intros [H Hx]. induction H; try rewrite (respects_fusion Γ x y z) in Hx by assumption;
      simpl in Hx; intuition eauto.
Qed.

Lemma GS_triple b p c x :
  GS (Product (Test b) (Product (Action p) (Test c))) x <->
  exists α β, x = Step α p (Last β) /\ holds b α = true /\ holds c β = true.
Proof.
  rewrite GS_test_before, GS_test_after, GS_action_iff.
  split; [intros (? & (α & β & ->) & ?) | intros (α & β & -> & ? & ?)]; eauto 6.
Qed.

Lemma respects_iff_admissible Γ x : respects Γ x <-> admissible (map zero_of Γ) x.
Proof.
  split.
  - intros Hx y (before & rest & tail & H1 & H2) (a & Ha & Hy)%some_map.
    rewrite (respects_fusion Γ _ _ _ H2), (respects_fusion Γ _ _ _ H1) in Hx. destruct Hx as (_ & Hx & _).
    destruct a as [c c'|b p b']; simpl in Hy.
    + apply GS_test_iff in Hy. destruct y; [|easy]. simpl in Hy. apply andb_true_iff in Hy as [Hc Hc'].
      now rewrite (Hx _ _ Ha Hc) in Hc'.
    + apply GS_triple in Hy as (α & β & -> & Hb & Hb'). destruct Hx as (_ & Hx & _).
      simpl in *. now rewrite (Hx _ _ Ha Hb) in Hb'.
  - assert (Hfirst : forall y, admissible (map zero_of Γ) y -> allowed Γ (first y)).
    { intros y Hy%admissible_first c c' Ha Hc. destruct (holds c' (first y)) eqn:Hc'; [easy|]. destruct Hy.
      apply some_map. exists (Implication c c'). split; [easy|]. constructor. simpl. now rewrite Hc, Hc'. }
    induction x as [α|α p x IH]; intros H; [exact (Hfirst _ H)|].
    split; [exact (Hfirst _ H)|]. split; [|eauto using admissible_rest].
    intros b b' Ha Hb. destruct (holds b' (first x)) eqn:Hb'; [easy|]. destruct (admissible_step _ _ _ _ H).
    apply some_map. exists (Triple b p b'). split; [easy|]. apply GS_triple. exists α, (first x). simpl.
    now rewrite Hb'.
Qed.

Lemma modulo_iff_follows Γ atoms e f :
  equal_over atoms (GS_modulo Γ e) (GS_modulo Γ f) <-> follows atoms (map zero_of Γ) (Equal e f).
Proof.
  split; intros H x Hx; specialize (H x Hx); simpl in *; rewrite !GS_modulo_iff, respects_iff_admissible in *; tauto.
Qed.
