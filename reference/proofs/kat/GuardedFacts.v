(* Facts about fusion and GS(e) that mention no algorithm. *)
From Arden Require Export Guarded.

#[export] Hint Constructors fusion GS : core.

Definition term_eq_dec : decidable_equality term.
Proof. intros e f. repeat decide equality. Defined.

Theorem all_atoms_correct tests : forall α, In α (all_atoms tests) <-> length α = tests.
Proof.
  induction tests as [|n IH]; intros α; simpl; [destruct α; simpl; intuition congruence|].
  rewrite in_flat_map. setoid_rewrite IH. split.
  - now intros (rest & <- & [<-|[<-|[]]]).
  - destruct α as [|[] rest]; intros [=]; exists rest; simpl; auto.
Qed.

Lemma is_zero_true e : is_zero e = true -> e = zero.
Proof. now destruct e as [|[[]| | | |]| | |]. Qed.

Lemma is_one_true e : is_one e = true -> e = one.
Proof. now destruct e as [|[[]| | | |]| | |]. Qed.

Fixpoint last_atom (x : guarded) : atom := match x with Last α => α | Step _ _ rest => last_atom rest end.
Fixpoint actions_in (x : guarded) : list action_id :=
  match x with Last _ => [] | Step _ p rest => p :: actions_in rest end.
Definition steps (x : guarded) : nat := length (actions_in x).

Lemma fusion_first x y z : fusion x y z -> first z = first x.
Proof. now destruct 1. Qed.

Lemma fusion_last_iff α y z : fusion (Last α) y z <-> α = first y /\ z = y.
Proof. split; [now inversion 1 | now intros [-> ->]]. Qed.

Lemma fusion_with_last x : fusion x (Last (last_atom x)) x.
Proof. induction x; [apply (fusion_last (Last α)) | now constructor]. Qed.

Lemma fusion_with_last_iff x β z : fusion x (Last β) z <-> β = last_atom x /\ z = x.
Proof.
  split; [|intros [-> ->]; apply fusion_with_last].
  revert z. induction x; inversion 1; subst; [auto|]. simpl. now destruct (IHx _ ltac:(eassumption)) as [-> ->].
Qed.

Lemma fusion_actions x y z : fusion x y z -> actions_in z = actions_in x ++ actions_in y.
Proof. induction 1; simpl; congruence. Qed.

Lemma fusion_right x y xy : fusion x y xy -> forall z w, fusion xy z w -> exists yz, fusion y z yz /\ fusion x yz w.
Proof.
  induction 1 as [y|α p x y xy _ IH]; intros z w H.
  - exists w. now rewrite <- (fusion_first _ _ _ H).
  - inversion H; subst. edestruct IH as (yz & ? & ?); eauto.
Qed.

Lemma fusion_left x yz w : fusion x yz w -> forall y z, fusion y z yz -> exists xy, fusion x y xy /\ fusion xy z w.
Proof.
  induction 1 as [yz|α p x yz w _ IH]; intros y z H.
  - exists y. now rewrite (fusion_first _ _ _ H).
  - edestruct IH as (xy & ? & ?); eauto.
Qed.

(* z is in X ⋄ Y. *)
Definition fused (X Y : guarded -> Prop) (z : guarded) : Prop := exists x y, X x /\ Y y /\ fusion x y z.

Lemma fused_iff X X' Y Y' z :
  (forall x, X x <-> X' x) -> (forall y, Y y <-> Y' y) -> fused X Y z <-> fused X' Y' z.
Proof. intros HX HY. unfold fused. setoid_rewrite HX. now setoid_rewrite HY. Qed.

Lemma GS_action_iff p x : GS (Action p) x <-> exists α β, x = Step α p (Last β).
Proof. split; [inversion 1; eauto | now intros (? & ? & ->)]. Qed.

Lemma GS_test_iff b x : GS (Test b) x <-> match x with Last α => holds b α = true | Step _ _ _ => False end.
Proof. split; [now inversion 1 | destruct x; now auto]. Qed.

Lemma GS_zero_iff x : GS zero x <-> False.
Proof. split; now inversion 1. Qed.

Lemma GS_sum_iff e f x : GS (Sum e f) x <-> GS e x \/ GS f x.
Proof. split; inversion 1; auto. Qed.

Lemma GS_sum_of E x : GS (sum_of E) x <-> GS_set E x.
Proof.
  unfold GS_set. induction E; simpl; [now rewrite GS_zero_iff, some_nil | now rewrite GS_sum_iff, some_cons, IHE].
Qed.

Lemma GS_product_iff e f z : GS (Product e f) z <-> fused (GS e) (GS f) z.
Proof. unfold fused. split; [inversion 1; eauto | intros (? & ? & ? & ? & ?); eauto]. Qed.

Lemma GS_product_last e f α : GS (Product e f) (Last α) <-> GS e (Last α) /\ GS f (Last α).
Proof.
  split; [|intros [? ?]; eapply GS_product; eauto; apply (fusion_last (Last α))].
  intros (x & y & ? & ? & Hxy)%GS_product_iff. inversion Hxy; subst. auto.
Qed.

(* The derivative of a language by αp. *)
Definition after (α : atom) (p : action_id) (X : guarded -> Prop) (x : guarded) : Prop := X (Step α p x).

Lemma GS_product_step e f α p z :
  GS (Product e f) (Step α p z) <-> fused (after α p (GS e)) (GS f) z \/ GS e (Last α) /\ GS f (Step α p z).
Proof.
  unfold fused, after. split.
  - intros (x & y & ? & ? & Hxy)%GS_product_iff. inversion Hxy; subst; eauto 6.
  - intros [(x & y & ? & ? & ?)|[? ?]]; eapply GS_product; eauto. apply (fusion_last (Step α p z)).
Qed.

Lemma GS_star_step e α p z : GS (Star e) (Step α p z) <-> fused (after α p (GS e)) (GS (Star e)) z.
Proof.
  unfold fused, after. split; [|intros (x & y & ? & ? & ?); eauto].
  remember (Step α p z) as w eqn:Ew. remember (Star e) as star eqn:Ee.
  induction 1 as [| | | | | |e' x y w Hx _ Hy IH Hxy]; try discriminate.
  injection Ee as ->. destruct Hxy; [auto|]. injection Ew as -> -> ->. eauto.
Qed.

Lemma GS_test_before b e x : GS (Product (Test b) e) x <-> holds b (first x) = true /\ GS e x.
Proof.
  split; [|intros [? ?]; eauto].
  intros (t & y & Ht & ? & Hxy)%GS_product_iff. inversion Ht; subst. now apply fusion_last_iff in Hxy as [-> ->].
Qed.

Lemma GS_test_after b e x : GS (Product e (Test b)) x <-> GS e x /\ holds b (last_atom x) = true.
Proof.
  split; [|intros [? ?]; eauto using fusion_with_last].
  intros (y & t & ? & Ht & Hxy)%GS_product_iff. inversion Ht; subst. now apply fusion_with_last_iff in Hxy as [-> ->].
Qed.

Lemma GS_product_assoc e f g w : GS (Product (Product e f) g) w <-> GS (Product e (Product f g)) w.
Proof.
  split.
  - intros (xy & z & (x & y & ? & ? & Hxy)%GS_product_iff & ? & Hw)%GS_product_iff.
    destruct (fusion_right _ _ _ Hxy _ _ Hw) as (? & ? & ?). eauto.
  - intros (x & yz & ? & (y & z & ? & ? & Hyz)%GS_product_iff & Hw)%GS_product_iff.
    destruct (fusion_left _ _ _ Hw _ _ Hyz) as (? & ? & ?). eauto.
Qed.

Lemma GS_actions e x : GS e x -> incl (actions_in x) (actions_of e).
Proof.
  induction 1; try erewrite fusion_actions by eassumption; simpl in *;
    auto using incl_nil_l, incl_refl, incl_app, incl_appl, incl_appr.
Qed.
