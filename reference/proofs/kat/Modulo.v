(* Derivatives modulo Γ: Proposition 7. Twin of gamma.cpp. *)
From Arden Require Export Derivative Admissible.

Definition is_allowed (Γ : gamma) (α : atom) : bool :=
  forallb (fun a => match a with Implication c c' => negb (holds c α) || holds c' α | _ => true end) Γ.

(* At^Γ *)
Definition allowed_atoms (Γ : gamma) (atoms : list atom) : list atom := filter (is_allowed Γ) atoms.

Definition promised (α : atom) (p : action_id) (a : assumption) : list condition :=
  match a with Triple b q b' => if (q =? p) && holds b α then [b'] else [] | _ => [] end.

(* The product of every b' with (b p !b' = 0) in Γ and α ≤ b. *)
Definition postcondition (Γ : gamma) (α : atom) (p : action_id) : term :=
  Test (conjunction_of (flat_map (promised α p) Γ)).

(* Δ^Γ_αp *)
Definition derivative_modulo (Γ : gamma) (E : list term) (α : atom) (p : action_id) : list term :=
  if is_allowed Γ α then set_derivative E α p (postcondition Γ α p) else [].

Theorem is_allowed_correct Γ α : is_allowed Γ α = true <-> allowed Γ α.
Proof.
  unfold is_allowed. rewrite forallb_forall. split.
  - intros H c c' Ha%H Hc. now rewrite Hc in Ha.
  - intros H [c c'|] Ha; [|easy]. specialize (H _ _ Ha). destruct (holds c α); simpl; auto.
Qed.

Lemma holds_conjunction_of l α : holds (conjunction_of l) α = forallb (fun b => holds b α) l.
Proof. induction l; simpl; congruence. Qed.

Lemma postcondition_correct Γ α p β : holds (conjunction_of (flat_map (promised α p) Γ)) β = true <-> kept Γ α p β.
Proof.
  rewrite holds_conjunction_of, forallb_forall. setoid_rewrite in_flat_map. split.
  - intros H b b' Ha Hb. apply H. exists (Triple b p b'). simpl. rewrite Nat.eqb_refl, Hb. simpl. auto.
  - intros H c ([|b q b'] & Ha & Hc); [easy|]. simpl in Hc.
    destruct (Nat.eqb_spec q p) as [->|], (holds b α) eqn:Hb; try easy. destruct Hc as [<-|[]]. eauto.
Qed.

Definition GS_set_modulo (Γ : gamma) (E : list term) (x : guarded) : Prop := some (fun e => GS_modulo Γ e x) E.

Lemma GS_set_modulo_iff Γ E x : GS_set_modulo Γ E x <-> GS_set E x /\ respects Γ x.
Proof. unfold GS_set_modulo, GS_set, some. setoid_rewrite GS_modulo_iff. firstorder. Qed.

Theorem proposition_7 Γ E α p x : GS_set_modulo Γ (derivative_modulo Γ E α p) x <-> GS_set_modulo Γ E (Step α p x).
Proof.
  rewrite !GS_set_modulo_iff. simpl. rewrite <- is_allowed_correct. unfold derivative_modulo, postcondition.
  destruct (is_allowed Γ α).
  - rewrite set_derivative_with_test, postcondition_correct. tauto.
  - unfold GS_set at 1. rewrite some_nil. intuition congruence.
Qed.
