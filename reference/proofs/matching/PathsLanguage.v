(* The paths through a pattern that has been written out end exactly where its language says. *)
From Arden Require Export PathsEnd.

Section Language.
  Context (holds : assertion -> nat -> bool) (text : word) (steps : list step).
  Local Notation passes := (passes holds text).
  Local Notation leads := (leads holds text steps []).

  Fixpoint placed (part : list step) (n : nat) : Prop :=
    match part with [] => True | here :: rest => nth_error steps n = Some here /\ placed rest (n + 1) end.

  Lemma placed_app x y : forall n, placed (x ++ y) n <-> placed x n /\ placed y (n + length x).
  Proof. induction x as [|here x IH]; intros n; simpl; [rewrite Nat.add_0_r | rewrite IH, <- Nat.add_assoc]; tauto. Qed.

  (* The paths from step n are those that pass what P does and then go on from step m. *)
  Record bridges (P : nat -> nat -> Prop) (n m : nat) : Prop := {
    only : forall k i e, leads k (n, i) e -> exists j, P i j /\ leads k (m, j) e;
    every : forall k i j e, P i j -> leads k (m, j) e -> exists l, leads l (n, i) e }.

  Definition implements (part : list step) (r : regexp) : Prop :=
    forall n, placed part n -> bridges (passes r) n (n + length part).

  Lemma bridges_iff P Q n m n' m' :
    bridges P n m -> n = n' -> m = m' -> (forall i j, P i j <-> Q i j) -> bridges Q n' m'.
  Proof.
    intros [Honly Hevery] <- <- H. split; [intros k i e (j & ?%H & ?)%Honly | intros k i j e ?%H]; eauto.
  Qed.

  Lemma bridges_nothing n : bridges eq n n.
  Proof. split; intros; subst; eauto. Qed.

  Lemma bridges_both P Q n m l : bridges P n m -> bridges Q m l -> bridges (fun i j => exists h, P i h /\ Q h j) n l.
  Proof.
    intros HP HQ. split.
    - intros k i e (h & ? & (j & ? & ?)%(only _ _ _ HQ))%(only _ _ _ HP). eauto.
    - intros k i j e (h & Hp & Hq) [k' H]%(every _ _ _ HQ _ _ _ _ Hq). exact (every _ _ _ HP _ _ _ _ Hp H).
  Qed.

  Lemma leads_on n here k i e : nth_error steps n = Some here ->
    leads k (n, i) e <-> exists l, k = S l /\ some (fun q => leads l q e) (moves holds text here n i).
  Proof.
    intros E. destruct k; simpl; rewrite E; [firstorder lia|]. split; [intros []; eauto | now intros (? & [= <-] & ?)].
  Qed.

  Lemma bridges_step P n m here : nth_error steps n = Some here ->
    (forall i q, In q (moves holds text here n i) <-> m = fst q /\ P i (snd q)) -> bridges P n m.
  Proof.
    intros E H. split.
    - intros k i e (l & -> & [m' j] & [-> ?]%H & ?%leads_later)%(leads_on _ _ _ _ _ E). eauto.
    - intros k i j e ? ?. exists (S k). apply (leads_on _ _ _ _ _ E).
      exists k. split; [|exists (m, j); rewrite H]; easy.
  Qed.

  Lemma bridges_jump n k : nth_error steps n = Some (Jump (Ahead k)) -> bridges eq n (n + k).
  Proof. intros E. apply (bridges_step _ _ _ _ E). intros i []. simpl. intuition congruence. Qed.

  Definition target (n : nat) (to : offset) : nat := match to with Ahead k => n + k | Back k => n - k end.

  Lemma leads_fork n greedy a b k i e : nth_error steps n = Some (fork greedy a b) ->
    leads k (n, i) e <-> exists l, k = S l /\ (leads l (target n a, i) e \/ leads l (target n b, i) e).
  Proof.
    intros E. rewrite (leads_on _ _ _ _ _ E). unfold target.
    split; intros (l & ? & H); exists l; destruct greedy; simpl in *; rewrite some_cons, some_one in *; tauto.
  Qed.

  Lemma bridges_fork P Q n m greedy a b : nth_error steps n = Some (fork greedy a b) ->
    bridges P (target n a) m -> bridges Q (target n b) m -> bridges (fun i j => P i j \/ Q i j) n m.
  Proof.
    intros E HP HQ. split.
    - intros k i e (l & -> & [H%(only _ _ _ HP)|H%(only _ _ _ HQ)])%(leads_fork _ _ _ _ _ _ _ E);
        destruct H as (j & ? & ?%leads_later); eauto.
    - intros k i j e [H|H] Hm;
        [destruct (every _ _ _ HP _ _ _ _ H Hm) as [l] | destruct (every _ _ _ HQ _ _ _ _ H Hm) as [l]];
        exists (S l); apply (leads_fork _ _ _ _ _ _ _ E); eauto.
  Qed.

  (* The choice at the end of x+ *)
  Lemma bridges_loop r n m greedy : nth_error steps (n + m) = Some (fork greedy (Back m) (Ahead 1)) ->
    bridges (passes r) n (n + m) -> bridges (passes (Star r)) (n + m) (n + m + 1).
  Proof.
    intros E Hr. pose proof (fun k i e => leads_fork _ _ _ _ k i e E) as Hfork.
    unfold target in Hfork. rewrite Nat.add_sub in Hfork. split.
    - induction k as [|k IH]; intros i e (l & [= <-] & [H|?%leads_later])%Hfork; [|eauto].
      apply (only _ _ _ Hr) in H as (h & ? & (j & ? & ?%leads_later)%IH). eauto.
    - intros k i j e [count H]%passes_star Hj. revert i H. induction count as [|count IH]; intros i.
      + intros ->. exists (S k). apply Hfork. eauto.
      + intros (h & Hh & [l Hl]%IH). destruct (every _ _ _ Hr _ _ _ _ Hh Hl) as [l']. exists (S l'). apply Hfork. eauto.
  Qed.

  Ltac lengths := unfold either, optional, plus, target; repeat (rewrite ?app_length; cbn [length]); lia.
  Ltac from bridge := eapply bridges_iff; [eapply bridge | try reflexivity; lengths | try reflexivity; lengths |].

  Lemma implements_nothing : implements [] Epsilon.
  Proof. intros n _. from (bridges_nothing n). intros. now rewrite passes_epsilon_iff. Qed.

  Lemma implements_app x y r1 r2 : implements x r1 -> implements y r2 -> implements (x ++ y) (Concat r1 r2).
  Proof.
    intros Hx Hy n [H1%Hx H2%Hy]%placed_app. from (bridges_both _ _ _ _ _ H1 H2). intros. now rewrite passes_concat_iff.
  Qed.

  Lemma implements_either x y r1 r2 : implements x r1 -> implements y r2 -> implements (either x y) (Alt r1 r2).
  Proof.
    intros Hx Hy n [E H]. apply (placed_app x) in H as [H1%Hx [Hjump%bridges_jump H2%Hy]].
    eassert (Hright : bridges _ (target n (Ahead (2 + length x))) (n + 1 + length x + (1 + length y))).
    { from H2. reflexivity. }
    from (bridges_fork _ _ _ _ true _ _ E (bridges_both _ _ _ _ _ H1 Hjump) Hright).
    intros. rewrite passes_alt_iff. split; [intros [(? & ? & <-)|] | intros [|]]; eauto.
  Qed.

  Lemma implements_optional greedy x r : implements x r -> implements (optional greedy x) (Alt Epsilon r).
  Proof.
    intros Hx n [E H%Hx]. assert (Hskip : bridges eq (target n (Ahead (1 + length x))) (n + 1 + length x)).
    { now from (bridges_nothing (n + 1 + length x)). }
    from (bridges_fork _ _ _ _ _ _ _ E H Hskip). intros. rewrite passes_alt_iff, passes_epsilon_iff. tauto.
  Qed.

  Lemma implements_plus greedy x r : implements x r -> implements (plus greedy x) (Concat r (Star r)).
  Proof.
    intros Hx n [H%Hx [E _]]%placed_app. from (bridges_both _ _ _ _ _ H (bridges_loop _ _ _ _ E H)).
    intros. now rewrite passes_concat_iff.
  Qed.

  Lemma implements_star greedy can_be_empty x r : implements x r -> implements (star greedy can_be_empty x) (Star r).
  Proof.
    intros Hx n. destruct can_be_empty; unfold star.
    - intros H%(implements_optional _ _ _ (implements_plus _ _ _ Hx)). from H.
      intros. rewrite passes_alt_iff, passes_epsilon_iff, passes_concat_iff.
      split; [intros [->|(? & ? & ?)] | inversion 1]; eauto.
    - intros [Hjump%bridges_jump [H%Hx [E _]]%(placed_app x)]. rewrite Nat.add_assoc in Hjump.
      from (bridges_both _ _ _ _ _ Hjump (bridges_loop _ _ _ _ E H)). split; [now intros (? & <- & ?) | eauto].
  Qed.

  Lemma implements_copies x r rest k count :
    implements x r -> implements rest k -> implements (Nat.iter count (app x) rest) (copies count r k).
  Proof. induction count; simpl; auto using implements_app. Qed.

  Lemma implements_step here r :
    (forall n i q, In q (moves holds text here n i) <-> n + 1 = fst q /\ passes r i (snd q)) -> implements [here] r.
  Proof. intros H n [E _]. apply (bridges_step _ _ _ _ E), H. Qed.

  Lemma implements_written_out alphabet x :
    spells alphabet text -> regular x -> implements (written_out x) (expand alphabet x).
  Proof.
    intros spelled.
    induction x as [|fits|a|x IHx y IHy|x IHx y IHy|g x IH| | | | |lo hi greedy x IH]; intros Hx; try easy.
    - apply implements_nothing.
    - apply implements_step. intros n i []. rewrite passes_class by easy. simpl.
      destruct (is_a _ _); simpl; intuition congruence.
    - apply implements_step. intros n i []. cbn [expand]. rewrite passes_marker_iff. simpl.
      destruct (holds _ _); simpl; intuition congruence.
    - destruct Hx. apply implements_app; auto.
    - destruct Hx. apply implements_either; auto.
    - assert (Hmarks : implements [Open g] Epsilon /\ implements [Close g] Epsilon).
      { split; apply implements_step; intros n i []; rewrite passes_epsilon_iff; simpl; intuition congruence. }
      intros n H%(implements_app _ _ _ _ (proj1 Hmarks) (implements_app _ _ _ _ (IH Hx) (proj2 Hmarks))). from H.
      intros i j. split; [|eauto].
      now intros (? & <-%passes_epsilon_iff & (? & ? & <-%passes_epsilon_iff)%passes_concat_iff)%passes_concat_iff.
    - destruct Hx as [_ Hx%IH]. cbn [written_out expand]. generalize dependent (expand alphabet x). intros r _ Hx.
      destruct hi as [hi|]; [|destruct lo as [|lo]; [now apply implements_star|]].
      + assert (Hmost : implements (Nat.iter (hi - lo) (fun rest => optional greedy (written_out x ++ rest)) [])
                                  (at_most (hi - lo) r)).
        { induction (hi - lo); [apply implements_nothing | now apply implements_optional, implements_app]. }
        pose proof (implements_copies _ _ _ _ lo Hx Hmost). now destruct lo.
      + replace (copies (S lo) r (Star r)) with (copies lo r (Concat r (Star r)))
          by (induction lo; simpl in *; congruence).
        now apply implements_copies, implements_plus.
  Qed.

  Lemma placed_suffix rest : forall before, steps = before ++ rest -> placed rest (length before).
  Proof.
    induction rest as [|here rest IH]; intros before E; [easy|]. split.
    - now rewrite E, nth_error_app2, Nat.sub_diag.
    - specialize (IH (before ++ [here])). rewrite app_length, <- app_assoc in IH. auto.
  Qed.
End Language.

Theorem ends_of_paths holds text alphabet x s j : spells alphabet text -> regular x -> position s <= length text ->
  reaches (paths_from holds text (written_out x) s) j <-> passes holds text (expand alphabet x) (position s) j.
Proof.
  intros spelled Hx Hs. rewrite paths_reach by easy.
  destruct (implements_written_out holds text (written_out x) _ _ spelled Hx 0) as [Honly Hevery].
  { now apply placed_suffix with (before := []). }
  assert (Hend : forall k i, leads holds text (written_out x) [] k (0 + length (written_out x), i) j <-> i = j).
  { intros [] i; simpl; now rewrite (proj2 (nth_error_None _ _) (le_n _)). }
  split; [now intros (k & (i & ? & <-%Hend)%Honly) | intros H; now apply (Hevery 0 _ j), Hend].
Qed.
