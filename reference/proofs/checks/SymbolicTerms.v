(* E and the linear form for all atoms at once, as a certificate's checker has them. Twin of symbolic_terms.cpp.

   The C++ gives one number to terms that are `alike`. Here they stay apart, and the rules allow for that. *)
From Arden Require Export Reduction.

Inductive symbolic :=
| SAction (p : action_id)
| STest (b : condition)
| SSum (e f : symbolic)
| SProduct (e f : symbolic)
| SStar (e : symbolic)
| Anything.

Definition unit := STest (Constant true).

Fixpoint id_of (e : term) : symbolic :=
  match e with
  | Action p => SAction p
  | Test b => STest b
  | Sum e f => SSum (id_of e) (id_of f)
  | Product e f => SProduct (id_of e) (id_of f)
  | Star e => SStar (id_of e)
  end.

(* Products are lists and sums are sets. *)
Inductive alike : symbolic -> symbolic -> Prop :=
| alike_refl e : alike e e
| alike_sym e f : alike e f -> alike f e
| alike_trans e f g : alike e f -> alike f g -> alike e g
| alike_sum e e' f f' : alike e e' -> alike f f' -> alike (SSum e f) (SSum e' f')
| alike_product e e' f f' : alike e e' -> alike f f' -> alike (SProduct e f) (SProduct e' f')
| alike_star e e' : alike e e' -> alike (SStar e) (SStar e')
| product_brackets e f g : alike (SProduct (SProduct e f) g) (SProduct e (SProduct f g))
| product_empty_left e : alike (SProduct unit e) e
| product_empty_right e : alike (SProduct e unit) e
| sum_brackets e f g : alike (SSum (SSum e f) g) (SSum e (SSum f g))
| sum_order e f : alike (SSum e f) (SSum f e)
| sum_repeats e : alike (SSum e e) e
| sum_empty e : alike (SSum (STest (Constant false)) e) e.

(* E *)
Fixpoint accepts (e : symbolic) : condition :=
  match e with
  | STest b => b
  | SAction _ => Constant false
  | SSum e f => Or (accepts e) (accepts f)
  | SProduct e f => And (accepts e) (accepts f)
  | SStar _ | Anything => Constant true
  end.

Record step := { action : action_id; guard : condition; target : symbolic }.

(* (p, g, t')·k and b·(p, g, t') *)
Definition then_term (k : symbolic) (s : step) := Build_step (action s) (guard s) (SProduct (target s) k).
Definition only_if (b : condition) (s : step) := Build_step (action s) (And b (guard s)) (target s).

Section Actions.
  Context (actions : list action_id).

  (* f *)
  Fixpoint symbolic_form (e : symbolic) : list step :=
    match e with
    | STest _ => []
    | SAction p => [Build_step p (Constant true) unit]
    | SSum e f => symbolic_form e ++ symbolic_form f
    | SProduct e k => map (then_term k) (symbolic_form e) ++ map (only_if (accepts e)) (symbolic_form k)
    | SStar body => map (then_term e) (symbolic_form body)
    | Anything => map (fun p => Build_step p (Constant true) Anything) actions
    end.

  Fixpoint meaning (e : symbolic) : term :=
    match e with
    | SAction p => Action p
    | STest b => Test b
    | SSum e f => Sum (meaning e) (meaning f)
    | SProduct e f => Product (meaning e) (meaning f)
    | SStar e => Star (meaning e)
    | Anything => anything actions
    end.

  Lemma meaning_id_of e : meaning (id_of e) = e.
  Proof. induction e; simpl; congruence. Qed.

  Lemma GS_star_included e f x : (forall y, GS e y -> GS f y) -> GS (Star e) x -> GS (Star f) x.
  Proof. intros H Hx. remember (Star e) as star eqn:E. induction Hx; inversion E; subst; eauto. Qed.

  Lemma alike_sound e f : alike e f -> forall x, GS (meaning e) x <-> GS (meaning f) x.
  Proof.
    induction 1 as [|? ? _ IH|? ? ? _ IH _ IH'|? ? ? ? _ IH _ IH'|? ? ? ? _ IH _ IH'|? ? _ IH| | | | | | |];
      intros x; simpl; rewrite ?GS_sum_iff; try tauto.
    - now rewrite IH.
    - now rewrite IH, IH'.
    - now rewrite IH, IH'.
    - rewrite !GS_product_iff. now apply fused_iff.
    - split; apply GS_star_included; apply IH.
    - apply GS_product_assoc.
    - rewrite GS_test_before. simpl. tauto.
    - rewrite GS_test_after. simpl. tauto.
    - rewrite GS_zero_iff. tauto.
  Qed.

  Lemma accepts_sound e α : holds (accepts e) α = true <-> GS (meaning e) (Last α).
  Proof. rewrite <- accepts_atom_correct. apply eq_iff_eq_true. induction e; simpl; congruence. Qed.

  Definition takes (α : atom) (p : action_id) (x : guarded) (s : step) : Prop :=
    action s = p /\ holds (guard s) α = true /\ GS (meaning (target s)) x.

  Theorem symbolic_form_correct e α p : forall x, some (takes α p x) (symbolic_form e) <-> GS (meaning e) (Step α p x).
  Proof.
    assert (Hthen : forall steps e k z, (forall x, some (takes α p x) steps <-> GS e (Step α p x)) ->
      some (takes α p z) (map (then_term k) steps) <-> fused (after α p (GS e)) (GS (meaning k)) z).
    { intros steps e' k z H. rewrite some_map. unfold fused, after. setoid_rewrite <- H. unfold some, takes. simpl.
      split; [intros (s & ? & ? & ? & (x & y & ? & ? & ?)%GS_product_iff); eauto 10|].
      intros (x & y & (s & ? & ? & ? & ?) & ? & ?). eauto 10. }
    induction e as [q|b|e IHe f IHf|e IHe f IHf|e IHe|]; intros x; simpl.
    - rewrite some_one. unfold takes. simpl. split; [intros (-> & _ & H) | intros H]; inversion H; auto.
    - now rewrite some_nil, GS_test_iff.
    - now rewrite some_app, GS_sum_iff, IHe, IHf.
    - rewrite some_app, GS_product_step, (Hthen _ _ _ _ IHe), <- IHf, <- accepts_sound, some_map.
      apply or_iff_compat_l. unfold some, takes. simpl. setoid_rewrite andb_true_iff. clear. firstorder.
    - now rewrite GS_star_step, (Hthen _ _ _ _ IHe).
    - rewrite some_map, GS_anything. unfold some, takes. simpl. setoid_rewrite GS_anything.
      split; [intros (? & ? & -> & _ & ?); now apply incl_cons | intros []%incl_cons_inv; eauto].
  Qed.
End Actions.
