(* The functions of Figure1.v satisfy the 22 equations as Yi prints them, and meet his specifications. *)
From Arden Require Export Figure1 Languages.

Local Notation "r ! s" := (matches r s) (at level 35).
Local Notation "r † c" := (dagger r c) (at level 35).

Theorem matches_as_printed r r1 r2 r11 r12 c s :
  (Epsilon ! s = true <-> s = []) /\
  (Char c ! s = true <-> s = [c]) /\
  Alt r1 r2 ! s = r1 ! s || r2 ! s /\
  Star r ! [] = true /\
  Star r ! (c :: s) = false || existsb (fun r' => Concat r' (Star r) ! s) (r † c) /\
  Concat r1 r2 ! [] = r1 ! [] && r2 ! [] /\
  Concat Epsilon r2 ! (c :: s) = r2 ! (c :: s) /\
  Concat (Char c) r2 ! (c :: s) = r2 ! s /\
  Concat (Concat r11 r12) r2 ! (c :: s) = Concat r11 (Concat r12 r2) ! (c :: s) /\
  Concat (Alt r11 r12) r2 ! (c :: s) = Concat r11 r2 ! (c :: s) || Concat r12 r2 ! (c :: s) /\
  Concat (Star r1) r2 ! (c :: s) = r2 ! (c :: s) || existsb (fun r' => Concat r' (Concat (Star r1) r2) ! s) (r1 † c).
Proof.
  assert (Hmap : forall R k, existsb (fun r' => r' ! s) (followed_by R k) = existsb (fun r' => Concat r' k ! s) R).
  { induction R; intros; simpl; now rewrite ?IHR. }
  repeat apply conj; rewrite matches_unfold at 1; simpl; rewrite ?Hmap, ?N.eqb_refl; try reflexivity;
    destruct s as [|only []]; rewrite ?N.eqb_eq; congruence.
Qed.

Theorem dagger_as_printed r r1 r2 r11 r12 c c' : c' <> c ->
  Epsilon † c = [] /\
  Char c' † c = [] /\
  Char c † c = [Epsilon] /\
  Alt r1 r2 † c = r1 † c ++ r2 † c /\
  Star r † c = map (fun r' => Concat r' (Star r)) (r † c) /\
  Concat (Char c) r2 † c = [r2] /\
  Concat (Char c') r2 † c = [] /\
  Concat Epsilon r2 † c = r2 † c /\
  Concat (Concat r11 r12) r2 † c = Concat r11 (Concat r12 r2) † c /\
  Concat (Alt r11 r12) r2 † c = Concat r11 r2 † c ++ Concat r12 r2 † c /\
  Concat (Star r1) r2 † c = r2 † c ++ map (fun r' => Concat r' (Concat (Star r1) r2)) (r1 † c).
Proof.
  intros Hother%N.eqb_neq. repeat apply conj; rewrite dagger_unfold at 1; simpl; now rewrite ?Hother, ?N.eqb_refl.
Qed.

Lemma followed_by_starts_in c w firsts r k :
  (forall u, some (mem u) firsts <-> mem (c :: u) r) -> some (mem w) (followed_by firsts k) <-> starts_in c w r k.
Proof.
  intros H. unfold followed_by, starts_in. rewrite some_map. setoid_rewrite <- H.
  unfold some. setoid_rewrite mem_concat_iff. firstorder.
Qed.

(* L(r†c) = {s | c·s ∈ L(r)} *)
Theorem dagger_correct r c : forall s, some (mem s) (r † c) <-> mem (c :: s) r.
Proof.
  induction r as [r IH] using (well_founded_ind smaller_well_founded). intros s. rewrite dagger_unfold.
  destruct r as [| |other|r1 r2|[| |other|r11 r12|r11 r12|body] r2|body]; simpl;
    try destruct (N.eqb_spec other c); autorewrite with sets;
    rewrite ?empty_concat, ?epsilon_concat, ?char_concat, ?concat_concat, ?alt_concat, ?star_concat, ?mem_star_cons;
    try rewrite (followed_by_starts_in c s _ body) by (apply IH; decreases);
    rewrite ?IH by decreases; intuition congruence.
Qed.

(* r!s is true exactly when s ∈ L(r). *)
Theorem matches_correct r s : r ! s = true <-> mem s r.
Proof.
  remember (r, s) as call eqn:E. revert r s E.
  induction call as [call IH] using (well_founded_ind earlier_well_founded). intros r s ->.
  pose proof (fun r' s' H => IH (r', s') H r' s' eq_refl) as Hcall. clear IH. rewrite matches_unfold.
  assert (Hany : forall c rest body k, s = c :: rest ->
    existsb (fun r' => r' ! rest) (followed_by (body † c) k) = true <-> starts_in c rest body k).
  { intros c rest body k ->. rewrite <- (followed_by_starts_in c rest _ body k (dagger_correct body c)).
    apply some_existsb. intros r'. apply Hcall. decreases. }
  destruct r as [| |c|r1 r2|r1 r2|body].
  - simpl. now rewrite mem_empty_iff.
  - rewrite mem_epsilon_iff. now destruct s.
  - rewrite mem_char_iff. destruct s as [|only []]; simpl; rewrite ?N.eqb_eq; intuition congruence.
  - simpl. now rewrite orb_true_iff, mem_alt_iff, !Hcall by decreases.
  - destruct s as [|c s]; [simpl; now rewrite andb_true_iff, mem_concat_nil, !Hcall by decreases|].
    destruct r1 as [| |other| | |]; simpl; try destruct (N.eqb_spec other c);
      rewrite ?empty_concat, ?epsilon_concat, ?char_concat, ?concat_concat, ?alt_concat, ?star_concat, ?orb_true_iff;
      rewrite ?Hany by reflexivity; rewrite ?Hcall by decreases; intuition congruence.
  - destruct s as [|c s]; simpl; [intuition | now rewrite mem_star_cons, Hany].
Qed.
