(* The e + u r u reduction, for any assumptions r = 0, and Proposition 6. Twin of ruled_out in decide.cpp,
   where u sums all the problem's actions. The theorems allow any list that has those of the claim. *)
From Arden Require Export Derivative Admissible.

(* u *)
Definition anything (actions : list action_id) : term := Star (sum_of (map Action actions)).

(* u r u *)
Definition ruled_out (actions : list action_id) (zeros : list term) : term :=
  Product (anything actions) (Product (sum_of zeros) (anything actions)).

Lemma GS_anything actions x : GS (anything actions) x <-> incl (actions_in x) actions.
Proof.
  split.
  - intros H%GS_actions. replace (actions_of _) with actions in H; [easy|].
    clear. simpl. induction actions; simpl; congruence.
  - induction x as [α|α p x IH]; [constructor|]. intros [Hp Hx]%incl_cons_inv.
    apply (GS_more _ (Step α p (Last (first x))) x); [|now apply IH|auto].
    apply GS_sum_of, some_map. now exists p.
Qed.

Lemma surrounded_part u r x : GS (Product u (Product r u)) x -> exists y, part y x /\ GS r y.
Proof.
  intros (before & tail & _ & (y & rest & ? & _ & ?)%GS_product_iff & ?)%GS_product_iff. unfold part. eauto 8.
Qed.

Lemma admissible_iff_not_ruled_out actions zeros x :
  incl (actions_in x) actions -> admissible zeros x <-> ~ GS (ruled_out actions zeros) x.
Proof.
  intros Hx. split.
  - intros H (y & Hy & Hr%GS_sum_of)%surrounded_part. exact (H y Hy Hr).
  - intros H y (before & rest & tail & H1 & H2) Hy%GS_sum_of. apply H.
    rewrite (fusion_actions _ _ _ H2), (fusion_actions _ _ _ H1) in Hx.
    apply incl_app_inv in Hx as [?%GS_anything [_ ?%GS_anything]%incl_app_inv]. unfold ruled_out. eauto.
Qed.

(* Strings with other actions are in neither side. *)
Lemma only_own_actions actions e f x : incl (actions_of (Sum e f)) actions ->
  (incl (actions_in x) actions -> GS e x <-> GS f x) -> GS e x <-> GS f x.
Proof.
  intros Hcovers H. pose proof (fun Hx => incl_tran (GS_actions (Sum e f) x Hx) Hcovers) as Hx.
  rewrite GS_sum_iff in Hx. tauto.
Qed.

Theorem reduction_correct atoms actions zeros e f (uru := ruled_out actions zeros) :
  incl (actions_of (Sum e f)) actions ->
  equal_over atoms (GS (Sum e uru)) (GS (Sum f uru)) <-> follows atoms zeros (Equal e f).
Proof.
  intros Hcovers. split; intros H x Hx; specialize (H x Hx); simpl in *; rewrite !GS_sum_iff in *.
  - intros Hadmissible. apply (only_own_actions actions); [assumption|].
    intros Hout%(admissible_iff_not_ruled_out _ zeros). fold uru in Hout. tauto.
  - destruct (GS_decidable uru x); [tauto|]. enough (GS e x <-> GS f x) by tauto.
    apply (only_own_actions actions); [assumption|]. intros Hactions.
    now apply H, (admissible_iff_not_ruled_out actions).
Qed.

Theorem proposition_6 atoms actions Γ e f (uru := ruled_out actions (map zero_of Γ)) :
  incl (actions_of (Sum e f)) actions ->
  equal_over atoms (GS (Sum e uru)) (GS (Sum f uru)) <-> equal_over atoms (GS_modulo Γ e) (GS_modulo Γ f).
Proof. rewrite modulo_iff_follows. apply reduction_correct. Qed.
