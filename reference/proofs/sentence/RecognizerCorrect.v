(* Dijkstra's procedures terminate and meet (6). Each one is shown to leave the counter's final result unchanged. *)
From Arden Require Export Recognizer Counter.

(* The final result if the counter is at p before it takes x; a false c has settled it already. *)
Definition result_with_x (p : place) (s : state) : bool * nat :=
  if c s then finish (next p (x s)) (moves s) (unread s) else (false, moves s).

(* The characters that are still to be dealt with. It falls with every move that a loop makes. *)
Definition remaining (s : state) : nat := match x s with Foreign => 0 | _ => 1 end + length (unread s).

Lemma remaining_move s : remaining (move s) <= length (unread s).
Proof. unfold remaining. simpl. destruct (unread s) as [|[] ?]; simpl; lia. Qed.

Lemma finish_move p s :
  live p = true -> finish p (moves s) (unread s) = finish (next p (x (move s))) (moves (move s)) (unread (move s)).
Proof. intros H. simpl. destruct (unread s); simpl; now rewrite H, ?next_foreign. Qed.

Lemma digit_loop_correct d fuel : forall s, remaining s < fuel -> c s = true ->
  exists s', digit_loop fuel s = Some s' /\ remaining s' <= remaining s /\
             result_with_x (InNumber d) s = result_with_x (AfterTerm d) s'.
Proof.
  induction fuel as [|fuel IH]; intros s Hfuel Hc; [lia|]. simpl. unfold result_with_x at 1. rewrite Hc.
  destruct (x s) eqn:Hx; simpl digit; cbv iota;
    [|exists s; unfold result_with_x; rewrite Hc, Hx; now destruct d ..].
  assert (remaining (move s) < remaining s) by (pose proof (remaining_move s); unfold remaining at 2; rewrite Hx; lia).
  destruct (IH (move s)) as (s' & ? & ? & Hresult); [lia|assumption|]. exists s'. repeat split; [assumption|lia|].
  rewrite <- Hresult, finish_move by now destruct d. unfold result_with_x. simpl c. rewrite Hc. now destruct d.
Qed.

(* What term and exp both establish. *)
Definition reads_operand (d : nat) (s s' : state) : Prop :=
  remaining s' <= length (unread s) /\ finish (BeforeTerm d) (moves s) (unread s) = result_with_x (AfterTerm d) s'.

Definition term_correct fuel := forall d s, 2 + 2 * length (unread s) <= fuel ->
  exists s', term fuel s = Some s' /\ reads_operand d s s'.

Definition loop_correct fuel := forall d s, 1 + 2 * remaining s <= fuel ->
  exists s', operator_loop fuel s = Some s' /\ c s' && is_operator (x s') = false /\ remaining s' <= remaining s /\
             result_with_x (AfterTerm d) s = result_with_x (AfterTerm d) s'.

Definition exp_correct fuel := forall d s, 3 + 2 * length (unread s) <= fuel ->
  exists s', exp fuel s = Some s' /\ c s' && is_operator (x s') = false /\ reads_operand d s s'.

Lemma exp_step fuel : term_correct fuel -> loop_correct fuel -> exp_correct (S fuel).
Proof.
  intros Hterm Hloop d s Hfuel. cbn [exp].
  destruct (Hterm d s) as (s1 & -> & ? & ?); [lia|]. destruct (Hloop d s1) as (s2 & -> & ? & ? & ?); [lia|].
  exists s2. repeat split; [assumption|lia|congruence].
Qed.

Lemma loop_step fuel : exp_correct (S fuel) -> loop_correct (S fuel).
Proof.
  intros Hexp d s Hfuel. cbn [operator_loop]. destruct (c s && is_operator (x s)) eqn:Hgo; [|now exists s].
  apply andb_true_iff in Hgo as [Hc Hx]. unfold remaining at 2, result_with_x at 1. unfold remaining in Hfuel.
  rewrite Hc. destruct (x s); try easy. destruct (Hexp d s) as (s' & ? & ? & ? & ?); [lia|].
  exists s'. repeat split; [assumption..|lia|now destruct d].
Qed.

Lemma term_step fuel : exp_correct fuel -> term_correct (S fuel).
Proof.
  intros Hexp d s Hfuel. cbn [term]. unfold reads_operand. rewrite finish_move by reflexivity.
  pose proof (remaining_move s) as Hmove. revert Hmove. generalize (move s). intros s1 Hmove.
  destruct (x s1) eqn:Hx; cbn [open digit next].
  2, 4, 5, 6: destruct fuel; [lia|]; exists (set_c false s1); simpl; rewrite Hx, finish_stopped by reflexivity; auto.
  - destruct (digit_loop_correct d fuel (set_c true s1)) as (s' & ? & Hless & Hresult);
      [change (remaining s1 < fuel); lia | reflexivity |].
    exists s'. change (remaining s' <= remaining s1) in Hless. repeat split; [assumption|lia|].
    rewrite <- Hresult. unfold result_with_x. simpl. rewrite Hx. now destruct d.
  - unfold remaining in Hmove. rewrite Hx in Hmove.
    destruct (Hexp (S d) s1) as (s2 & -> & Hstop & Hless & ->); [lia|].
    destruct (c s2 && close (x s2)) eqn:Hclose; eexists; (split; [reflexivity|]); unfold result_with_x; simpl c.
    + split; [pose proof (remaining_move s2); unfold remaining in Hless; lia|].
      destruct (c s2), (x s2); try easy. now apply finish_move.
    + split; [change (remaining s2 <= length (unread s)); lia|].
      destruct (c s2), (x s2); try easy; now apply finish_stopped.
Qed.

Lemma procedures_correct fuel : term_correct fuel /\ loop_correct fuel /\ exp_correct fuel.
Proof.
  induction fuel as [|fuel (? & ? & ?)]; [repeat split; intros ? ? ?; lia|].
  auto 6 using term_step, loop_step, exp_step.
Qed.

Theorem recognize_correct text :
  exists correct moves, recognize text = Some (correct, moves) /\ meets_specification text correct moves.
Proof.
  unfold recognize, sent. set (start := Build_state _ _ _ _).
  destruct (proj2 (proj2 (procedures_correct (3 + 2 * length text))) 0 start) as (s & -> & Hstop & _ & Hresult);
    [apply le_n|].
  do 2 eexists. split; [reflexivity|]. apply (finish_meets_specification text []); [reflexivity|].
  simpl in *. rewrite Hresult. unfold result_with_x. destruct (c s), (x s); try easy; now apply finish_stopped.
Qed.

(* So a recognizer that meets (6) gives this very result, and any other does not meet it. *)
Theorem specification_has_one_answer text correct moves :
  meets_specification text correct moves -> recognize text = Some (correct, moves).
Proof.
  intros H. destruct (recognize_correct text) as (correct' & moves' & -> & H'). f_equal.
  destruct H as (b & y & u & E & -> & Hb & Hstop & Hc), H' as (b' & y' & u' & E' & -> & Hb' & Hstop' & Hc').
  assert (Hprefix : forall s t, is_pbo_sent (s ++ t) -> is_pbo_sent s).
  { intros s t. rewrite !is_pbo_sent_iff, run_app. destruct (run s _), t; simpl; now rewrite ?run_dead. }
  rewrite E in E'. apply app_eq_app in E' as ([|z more] & [[-> E']|[-> E']]); injection E' as -> _.
  1, 2: rewrite app_nil_r in *; f_equal; apply eq_iff_eq_true; tauto.
  - destruct Hstop'. apply (Hprefix _ more). now rewrite <- app_assoc.
  - destruct Hstop. apply (Hprefix _ more). now rewrite <- app_assoc.
Qed.
