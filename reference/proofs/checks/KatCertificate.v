(* The three rules of a KAT certificate are sound. Twin of kat_certificate.cpp, which opens with them, and asks Z3
   for what `valid` says with its quantifiers, in batches, each with only the pairs near it. *)
From Arden Require Export SymbolicTerms.

(* (c, E, F) *)
Record certified_pair := { context : condition; left_set : list symbolic; right_set : list symbolic }.

Section Rules.
  Context (actions : list action_id) (zeros : list term) (pairs : list certified_pair).

  (* accepts(E)(α) *)
  Definition accepts_alone (E : list symbolic) (α : atom) : bool := existsb (fun t => holds (accepts t) α) E.

  (* after(E, p) *)
  Definition after_step (x : symbolic -> bool) (E : list symbolic) (α : atom) (p : action_id) : bool :=
    existsb (fun s => (action s =? p) && holds (guard s) α && x (target s)) (flat_map (symbolic_form actions) E).

  (* allowed(α) and allowed(α, p, β) *)
  Definition allowed_atom (α : atom) : Prop := accepts_alone (map id_of zeros) α = false.
  Definition allowed_step (α : atom) (p : action_id) (β : atom) : Prop :=
    after_step (fun t => holds (accepts t) β) (map id_of zeros) α p = false.

  (* The first line says that terms with one number have one variable. *)
  Definition known (β : atom) (x : symbolic -> bool) : Prop :=
    (forall s t, alike s t -> x s = x t) /\
    allowed_atom β /\
    x Anything = true /\
    (forall r, In r zeros -> x (SProduct Anything (SProduct (id_of r) Anything)) = false) /\
    (forall P, In P pairs -> holds (context P) β = true -> existsb x (left_set P) = existsb x (right_set P)).

  Record valid (c : claim) : Prop := {
    claim_rule : forall β x, known β x ->
      match c with
      | Equal e f => x (id_of e) = x (id_of f)
      | AtMost e f => x (id_of e) || x (id_of f) = x (id_of f)
      end;
    atoms_rule : forall P α, In P pairs -> holds (context P) α = true -> allowed_atom α ->
      accepts_alone (left_set P) α = accepts_alone (right_set P) α;
    steps_rule : forall P α p β x, In P pairs -> In p actions ->
      known β x -> holds (context P) α = true -> allowed_atom α -> allowed_step α p β ->
      after_step x (left_set P) α p = after_step x (right_set P) α p }.

  (* What the variables stand for: t accepts w. *)
  Definition truth (w : guarded) (t : symbolic) : bool := is_member w [meaning actions t].

  Lemma truth_correct w t : truth w t = true <-> GS (meaning actions t) w.
  Proof. unfold truth. rewrite is_member_correct. apply (some_one (fun e => GS e w)). Qed.

  Lemma accepts_truth t α : holds (accepts t) α = truth (Last α) t.
  Proof. apply eq_iff_eq_true. rewrite truth_correct. apply accepts_sound. Qed.

  Lemma accepts_alone_truth E α : accepts_alone E α = existsb (truth (Last α)) E.
  Proof. apply existsb_agree. intros t. apply accepts_truth. Qed.

  Lemma after_step_truth x w E α p : (forall t, x t = truth w t) -> after_step x E α p = existsb (truth (Step α p w)) E.
  Proof.
    intros Hx. apply eq_iff_eq_true. unfold after_step.
    rewrite (some_existsb (takes actions α p w)), (some_existsb _ _ _ (truth_correct _)), some_flat_map.
    - apply some_iff. intros t. apply symbolic_form_correct.
    - intros s. unfold takes. rewrite !andb_true_iff, Nat.eqb_eq, Hx, truth_correct. tauto.
  Qed.

  Lemma zeros_truth w : ~ GS_set zeros w -> existsb (truth w) (map id_of zeros) = false.
  Proof.
    intros H. apply not_true_iff_false. rewrite (some_existsb _ _ _ (truth_correct w)), some_map.
    intros (r & ? & Hr). rewrite meaning_id_of in Hr. apply H. now exists r.
  Qed.

  Lemma admissible_allowed w : admissible zeros w -> allowed_atom (first w).
  Proof. intros H%admissible_first%zeros_truth. unfold allowed_atom. now rewrite accepts_alone_truth. Qed.

  Lemma known_if_pairs_agree w : incl (actions_in w) actions -> admissible zeros w ->
    (forall P, In P pairs -> holds (context P) (first w) = true ->
       existsb (truth w) (left_set P) = existsb (truth w) (right_set P)) ->
    known (first w) (truth w).
  Proof.
    intros Hactions Hw Hpairs. repeat split; auto using admissible_allowed.
    - intros s t H. apply eq_iff_eq_true. rewrite !truth_correct. now apply alike_sound.
    - now apply truth_correct, GS_anything.
    - intros r Hr. apply not_true_iff_false. intros (y & Hy & H)%truth_correct%surrounded_part.
      fold (meaning actions) in H. rewrite meaning_id_of in H. apply (Hw y Hy). now exists r.
  Qed.

  Lemma known_everywhere c w :
    valid c -> incl (actions_in w) actions -> admissible zeros w -> known (first w) (truth w).
  Proof.
    intros Hvalid. induction w as [α|α p w IH]; intros Hactions Hw;
      apply known_if_pairs_agree; auto; intros P HP Hcontext; pose proof (admissible_allowed _ Hw).
    - rewrite <- !accepts_alone_truth. now apply (atoms_rule c).
    - apply incl_cons_inv in Hactions as [? ?]. rewrite <- !(after_step_truth (truth w)) by reflexivity.
      apply (steps_rule c Hvalid _ _ _ (first w)); eauto using admissible_rest.
      unfold allowed_step. rewrite (after_step_truth _ (Last (first w))) by auto using accepts_truth.
      now apply zeros_truth, admissible_step.
  Qed.

  Definition actions_of_claim (c : claim) := match c with Equal e f | AtMost e f => actions_of (Sum e f) end.

  Theorem kat_certificate_sound c : incl (actions_of_claim c) actions -> valid c -> forall atoms, follows atoms zeros c.
  Proof.
    intros Hcovers Hvalid atoms w _ Hw.
    pose proof (fun H => claim_rule c Hvalid _ _ (known_everywhere c w Hvalid H Hw)) as Hclaim.
    destruct c as [e f|e f]; pose proof (fun H => incl_tran (GS_actions (Sum e f) w H) Hcovers) as Hactions;
      rewrite eq_iff_eq_true, ?orb_true_iff, !truth_correct, !meaning_id_of in Hclaim;
      rewrite GS_sum_iff in Hactions; simpl; tauto.
  Qed.
End Rules.

(* The rules can be met: one pair proves p* = 1 + p p*. *)
Example unrolling_is_valid (e := Star (Action 0)) (f := Sum one (Product (Action 0) e)) :
  valid [0] [] [Build_certified_pair (Constant true) [id_of e] [id_of f]] (Equal e f).
Proof.
  split.
  - intros β x (_ & _ & _ & _ & H). specialize (H _ (or_introl eq_refl) eq_refl). simpl in H.
    now rewrite !orb_false_r in H.
  - now intros P α [<-|[]].
  - now intros P α p β x [<-|[]] [<-|[]].
Qed.
