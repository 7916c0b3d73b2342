(* equiv and equivA: Proposition 5, and the same modulo Γ. Twin of equiv.cpp, which also keeps the path to each pair. *)
From Arden Require Export LinearForm Modulo Bisimulation.

(* (E1, E2) *)
Definition pair := (list term * list term)%type.
Definition same : pair -> pair -> bool := same_pair term_eq_dec.

(* Eα(E1) = Eα(E2) for every α. *)
Definition agrees (atoms : list atom) (E : pair) : bool :=
  forallb (fun α => eqb (set_accepts_atom (fst E) α) (set_accepts_atom (snd E) α)) atoms.

Definition heads_of (E : pair) (α : atom) : list action_id :=
  nodup Nat.eq_dec (LinearForm.hd (set_linear_form (fst E) α) ++ LinearForm.hd (set_linear_form (snd E) α)).

(* {(Δαp(E1), Δαp(E2)) | αp in hd(E1) ∪ hd(E2)} *)
Definition successors (Δ : list term -> atom -> action_id -> list term) (atoms : list atom) (E : pair) : list pair :=
  flat_map (fun α => map (fun p => (Δ (fst E) α p, Δ (snd E) α p)) (heads_of E α)) atoms.

Definition derivatives := successors (fun E α p => nodup term_eq_dec (der (set_linear_form E α) p)).
Definition derivatives_modulo (Γ : gamma) := successors (derivative_modulo Γ).

Definition equiv (budget : nat) (e f : term) (atoms : list atom) : option bool :=
  bisimulate same (agrees atoms) (derivatives atoms) budget [([e], [f])] [].

Definition equiv_a (budget : nat) (Γ : gamma) (e f : term) (atoms : list atom) : option bool :=
  let atoms := allowed_atoms Γ atoms in
  bisimulate same (agrees atoms) (derivatives_modulo Γ atoms) budget [([e], [f])] [].

Definition agree_on (L : term -> guarded -> Prop) (atoms : list atom) (E : pair) (x : guarded) : Prop :=
  over atoms x -> some (fun e => L e x) (fst E) <-> some (fun e => L e x) (snd E).

(* One argument serves for GS with Δ and for GS^Γ with Δ^Γ. *)
Lemma search_laws (L : term -> guarded -> Prop) Δ atoms :
  (forall e x, L e x -> GS e x) ->
  (forall e α, In α atoms -> GS e (Last α) -> L e (Last α)) ->
  (forall E α p x, some (fun e => L e x) (Δ E α p) <-> some (fun e => L e (Step α p x)) E) ->
  laws same (agrees atoms) (successors Δ atoms) steps (agree_on L atoms).
Proof.
  intros Hwithin Hlast Hstep.
  assert (Hagrees : forall E, agrees atoms E = true <-> forall α, agree_on L atoms E (Last α)).
  { assert (H : forall E α, In α atoms -> some (fun e => L e (Last α)) E <-> set_accepts_atom E α = true).
    { intros E α Hα. rewrite set_accepts_atom_correct. apply some_iff. split; auto. }
    intros E. unfold agrees, agree_on. rewrite forallb_forall. simpl.
    split; intros HE α Hα; specialize (HE α Hα); now rewrite eqb_true_iff, eq_iff_eq_true, !H in *. }
  split.
  - apply same_pair_refl.
  - intros E F x [? ?]%(same_pair_some _ (fun e => L e x)). unfold agree_on. tauto.
  - intros E H. now apply Hagrees.
  - intros E F H (α & Hα & (p & <- & _)%in_map_iff)%in_flat_map x Hx. simpl. rewrite !Hstep. now apply H.
  - intros E [α|α p x] HE H; [now apply Hagrees|]. intros [Hα Hx].
    destruct (in_dec Nat.eq_dec p (heads_of E α)) as [Hp|Hp].
    + rewrite <- !Hstep. apply (H (Δ (fst E) α p, Δ (snd E) α p)); [|apply le_n|assumption].
      apply in_flat_map. exists α. rewrite in_map_iff. eauto.
    + unfold heads_of in Hp. rewrite nodup_In, in_app_iff in Hp.
      split; intros (e & ? & ?); destruct Hp; [left|right]; apply (hd_complete _ _ _ x); exists e; auto.
Qed.

Lemma plain_laws atoms : laws same (agrees atoms) (derivatives atoms) steps (agree_on GS atoms).
Proof. apply search_laws; auto. intros. rewrite some_nodup. apply der_correct. Qed.

Lemma modulo_laws Γ all (atoms := allowed_atoms Γ all) :
  laws same (agrees atoms) (derivatives_modulo Γ atoms) steps (agree_on (GS_modulo Γ) atoms).
Proof.
  apply search_laws; [now intros e x []%GS_modulo_iff | | apply proposition_7].
  intros e α [_ ?%is_allowed_correct]%filter_In ?. now apply GS_modulo_iff.
Qed.

Lemma equal_over_iff L atoms e f : equal_over atoms (L e) (L f) <-> forall x, agree_on L atoms ([e], [f]) x.
Proof. unfold agree_on. split; intros H x Hx; specialize (H x Hx); simpl in *; now rewrite !some_one in *. Qed.

Lemma equal_modulo_iff Γ atoms e f :
  equal_over atoms (GS_modulo Γ e) (GS_modulo Γ f) <->
  forall x, agree_on (GS_modulo Γ) (allowed_atoms Γ atoms) ([e], [f]) x.
Proof.
  assert (Hover : forall x, respects Γ x -> over (allowed_atoms Γ atoms) x <-> over atoms x).
  { unfold allowed_atoms. induction x; simpl; rewrite filter_In, is_allowed_correct; tauto. }
  rewrite <- equal_over_iff.
  split; intros H x; specialize (H x); specialize (Hover x); rewrite !GS_modulo_iff in *; tauto.
Qed.

(* The languages are equal exactly when some closed relation has the pair... *)
Theorem proposition_5_closed atoms e f :
  equal_over atoms (GS e) (GS f) <-> exists H, closed same (agrees atoms) (derivatives atoms) H /\ H ([e], [f]).
Proof. rewrite equal_over_iff. apply (agree_iff_closed _ _ _ _ _ (plain_laws atoms)). Qed.

(* ...and exactly when no derivatives lead to a mismatch. *)
Theorem proposition_5_mismatch atoms e f :
  equal_over atoms (GS e) (GS f) <-> forall E, reachable (derivatives atoms) ([e], [f]) E -> agrees atoms E = true.
Proof. rewrite equal_over_iff. apply (agree_iff_no_mismatch _ _ _ _ _ (plain_laws atoms)). Qed.

Theorem equiv_correct budget e f atoms verdict :
  equiv budget e f atoms = Some verdict -> verdict = true <-> equal_over atoms (GS e) (GS f).
Proof. rewrite equal_over_iff. apply (bisimulate_correct _ _ _ _ _ (plain_laws atoms)). Qed.

Theorem modulo_closed Γ all e f (atoms := allowed_atoms Γ all) :
  equal_over all (GS_modulo Γ e) (GS_modulo Γ f) <->
  exists H, closed same (agrees atoms) (derivatives_modulo Γ atoms) H /\ H ([e], [f]).
Proof. rewrite equal_modulo_iff. apply (agree_iff_closed _ _ _ _ _ (modulo_laws Γ all)). Qed.

Theorem modulo_mismatch Γ all e f (atoms := allowed_atoms Γ all) :
  equal_over all (GS_modulo Γ e) (GS_modulo Γ f) <->
  forall E, reachable (derivatives_modulo Γ atoms) ([e], [f]) E -> agrees atoms E = true.
Proof. rewrite equal_modulo_iff. apply (agree_iff_no_mismatch _ _ _ _ _ (modulo_laws Γ all)). Qed.

Theorem equiv_a_correct budget Γ e f atoms verdict :
  equiv_a budget Γ e f atoms = Some verdict -> verdict = true <-> equal_over atoms (GS_modulo Γ e) (GS_modulo Γ f).
Proof. rewrite equal_modulo_iff. apply (bisimulate_correct _ _ _ _ _ (modulo_laws Γ atoms)). Qed.
