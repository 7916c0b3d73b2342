(* A claim under assumptions r = 0, by equivA where it applies and by the reduction elsewhere. Twin of decide.cpp. *)
From Arden Require Export Reduction Split Equiv.

(* e ≤ f is e + f = f. *)
Definition as_equation (c : claim) : term * term :=
  match c with Equal e f => (e, f) | AtMost e f => (Sum e f, f) end.

Definition decide_by_reduction (budget : nat) (atoms : list atom) (zeros : list term) (e f : term) : option bool :=
  let uru := ruled_out (nodup Nat.eq_dec (actions_of (Sum e f))) zeros in
  equiv budget (Sum e uru) (Sum f uru) atoms.

Definition decide (budget tests : nat) (zeros : list term) (c : claim) : option bool :=
  let (e, f) := as_equation c in
  match split_zeros zeros with
  | Some Γ => equiv_a budget Γ e f (all_atoms tests)
  | None => decide_by_reduction budget (all_atoms tests) zeros e f
  end.

Lemma as_equation_correct c e f x : as_equation c = (e, f) -> true_of c x <-> true_of (Equal e f) x.
Proof. destruct c; intros [= <- <-]; simpl; rewrite ?GS_sum_iff; tauto. Qed.

Theorem decide_correct budget tests zeros c verdict :
  decide budget tests zeros c = Some verdict -> verdict = true <-> follows (all_atoms tests) zeros c.
Proof.
  unfold decide. destruct (as_equation c) as [e f] eqn:Hc. intros H.
  unfold follows. setoid_rewrite (fun x => as_equation_correct c e f x Hc).
  destruct (split_zeros zeros) as [Γ|] eqn:HΓ.
  - rewrite (equiv_a_correct _ _ _ _ _ _ H), modulo_iff_follows. unfold follows.
    now setoid_rewrite (fun x => split_zeros_correct zeros Γ x HΓ).
  - rewrite (equiv_correct _ _ _ _ _ H). apply reduction_correct. intros p. apply nodup_In.
Qed.
