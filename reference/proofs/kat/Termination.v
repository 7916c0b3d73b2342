(* equiv and equivA terminate, since a term has finitely many partial derivatives: the paper's Proposition 4. *)
From Arden Require Export BisimulationEnds Decide.

Lemma followed_by_assoc s t e : followed_by (followed_by s t) e = followed_by s (followed_by t e).
Proof. induction s as [|[[]| | | |]| | |]; simpl; congruence. Qed.

Lemma followed_by_not_one s e : is_one e = false -> is_one (followed_by s e) = false.
Proof. now destruct s as [|[[]| | | |]| | |]. Qed.

(* What S·e does to one member of S. *)
Definition extended (e s : term) : term := if is_one e then s else followed_by s e.

Lemma concatenate_extended terms more e : incl terms more -> incl (concatenate terms e) (map (extended e) more).
Proof.
  intros H. unfold concatenate, extended. destruct (is_zero e); [easy|].
  destruct (is_one e); [now rewrite map_id | now apply incl_map].
Qed.

Section Finite.
  (* The b that Δαp(p) may be. *)
  Context (remainders : list condition).

  (* The paper's PD(e), with a few terms more. *)
  Fixpoint all_derivatives (e : term) : list term :=
    match e with
    | Action _ => map Test remainders
    | Test _ => []
    | Sum e f => all_derivatives e ++ all_derivatives f
    | Product e f => map (extended f) (all_derivatives e) ++ all_derivatives f
    | Star body => map (extended e) (all_derivatives body)
    end.

  Lemma derivative_among_all e α p b : In b remainders -> incl (derivative e α p (Test b)) (all_derivatives e).
  Proof.
    intros Hb. induction e as [q| | |e IHe f IHf|]; simpl; auto using incl_refl, incl_app_app, concatenate_extended.
    - destruct (q =? p); [|easy]. intros s [<-|[]]. now apply in_map.
    - apply incl_app_app; [now apply concatenate_extended | now destruct (accepts_atom e α)].
  Qed.

  Lemma derivatives_of_extended e s : incl (all_derivatives (extended e s)) (all_derivatives (Product s e)).
  Proof.
    unfold extended at 1. destruct (is_one e) eqn:He.
    { simpl. unfold extended. rewrite He, map_id. apply incl_appl, incl_refl. }
    induction s as [|[[]| | | |]| |a _ b IH|]; try apply incl_refl. simpl in *.
    rewrite map_app, map_map, <- app_assoc. apply incl_app_app; [|assumption].
    erewrite map_ext; [apply incl_refl|]. intros s. unfold extended. rewrite He, followed_by_not_one by assumption.
    destruct (is_one b) eqn:Hb; [now rewrite (is_one_true _ Hb) | now rewrite followed_by_assoc].
  Qed.

  Lemma all_derivatives_closed e : forall s, In s (all_derivatives e) -> incl (all_derivatives s) (all_derivatives e).
  Proof.
    induction e; simpl; intros s.
    - now intros (b & <- & _)%in_map_iff.
    - easy.
    - intros [?|?]%in_app_iff; auto using incl_appl, incl_appr.
    - intros [(t & <- & ?)%in_map_iff|?]%in_app_iff; [|auto using incl_appr].
      eapply incl_tran; [apply derivatives_of_extended|]. simpl. auto using incl_app_app, incl_map, incl_refl.
    - intros (t & <- & ?)%in_map_iff.
      eapply incl_tran; [apply derivatives_of_extended|]. simpl. auto using incl_app, incl_map, incl_refl.
  Qed.

  Lemma search_ends Δ atoms e f :
    (forall E α p s, In s (Δ E α p) -> exists t b, In t E /\ In b remainders /\ In s (derivative t α p (Test b))) ->
    exists budget verdict, bisimulate same (agrees atoms) (successors Δ atoms) budget [([e], [f])] [] = Some verdict.
  Proof.
    intros HΔ. set (universe := e :: f :: all_derivatives (Sum e f)).
    assert (Hstays : forall E α p, incl E universe -> incl (Δ E α p) universe).
    { intros E α p HE s (t & b & Ht%HE & Hb & Hs%(derivative_among_all _ _ _ _ Hb))%HΔ. do 2 right.
      destruct Ht as [<-|[<-|Ht%all_derivatives_closed]]; simpl; auto using in_or_app. }
    apply (bisimulate_ends _ universe); [|split; intros s [<-|[]]; simpl; auto].
    intros E F [? ?] (α & _ & (p & <- & _)%in_map_iff)%in_flat_map. split; now apply Hstays.
  Qed.
End Finite.

Theorem equiv_terminates e f atoms : exists budget verdict, equiv budget e f atoms = Some verdict.
Proof.
  apply (search_ends [Constant true]).
  intros E α p s ((q & s') & (t & Ht & Hform)%in_flat_map & Hs)%nodup_In%in_flat_map.
  exists t, (Constant true). repeat split; simpl; auto. fold one. rewrite <- linear_form_correct.
  apply in_flat_map. eauto.
Qed.

Definition promise (a : assumption) : condition := match a with Implication _ b' | Triple _ _ b' => b' end.

Lemma promised_in_subsets α p Γ :
  exists some_of_Γ, In some_of_Γ (subsets Γ) /\ flat_map (promised α p) Γ = map promise some_of_Γ.
Proof.
  exists (filter (fun a => match a with Triple b q _ => (q =? p) && holds b α | _ => false end) Γ).
  split; [apply filter_in_subsets|]. induction Γ as [|[|b q b'] Γ IH]; simpl; auto.
  destruct (_ && _); simpl; congruence.
Qed.

Theorem equiv_a_terminates Γ e f atoms : exists budget verdict, equiv_a budget Γ e f atoms = Some verdict.
Proof.
  apply (search_ends (map (fun some_of_Γ => conjunction_of (map promise some_of_Γ)) (subsets Γ))).
  intros E α p s. unfold derivative_modulo. destruct (is_allowed Γ α); [|easy].
  intros (t & Ht & Hs)%nodup_In%in_flat_map. do 2 eexists. repeat split; [eassumption| |exact Hs].
  destruct (promised_in_subsets α p Γ) as (some_of_Γ & ? & ->). apply in_map_iff. eauto.
Qed.

Theorem decide_terminates tests zeros c : exists budget verdict, decide budget tests zeros c = Some verdict.
Proof.
  unfold decide. destruct (as_equation c), (split_zeros zeros); [apply equiv_a_terminates | apply equiv_terminates].
Qed.
