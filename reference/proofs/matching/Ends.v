(* For a regular pattern, the rules decide the order of the results and their groups, but not where they end. *)
From Arden Require Export Figure1Correct Powers Terminates.

(* Some result ends at j. *)
Definition reaches (l : list state) (j : nat) : Prop := some (fun t => position t = j) l.

Lemma reaches_arranged r l j : reaches (arranged r l) j <-> reaches l j.
Proof.
  unfold arranged, reaches. destruct (longest_first r); [|easy]. induction l as [|t l IH]; simpl; [easy|].
  rewrite some_cons, <- IH. clear IH.
  induction (fold_right insert [] l) as [|u rest IH]; simpl; [now rewrite some_cons|].
  destruct (Nat.compare_spec (position t) (position u)); rewrite !some_cons, ?IH; intuition congruence.
Qed.

Lemma reaches_round r lo hi greedy body n next s j :
  reaches (round r lo hi greedy body n next s) j <-> exists u, in_round r lo hi body n next s u /\ position u = j.
Proof.
  destruct (round_arranges r lo hi greedy body n next s) as (l & -> & H). rewrite reaches_arranged.
  now setoid_rewrite <- H.
Qed.

Section Ends.
  Context (r : rules) (holds : assertion -> nat -> bool) (text : word) (law : lawful (empty_round r)).
  Local Notation results := (results r holds text Rightwards).
  Local Notation passes := (passes holds text).

  Section Repeat.
    Context (lo : nat) (hi : limit) (greedy : bool) (x : pattern) (P : nat -> nat -> Prop).
    Local Notation body := (body_of r holds text Rightwards x).
    Context (body_ends : forall s j, reaches (body s) j <-> P (position s) j).

    Lemma rounds_sound : up_to hi lo = true -> forall fuel done s u, up_to hi done = true ->
      In u (rounds_within r lo hi greedy body fuel (S done) s) -> repeats P lo hi done (position s) (position u).
    Proof.
      intros Hlo. induction fuel as [|fuel IH]; intros done s u Hdone; [easy|]. intros H%in_round_of.
      assert (Hstop : lo <= done -> repeats P lo hi done (position s) (position s)).
      { exists 0. now rewrite Nat.add_0_r. }
      unfold in_round in H. destruct (up_to hi (S done)) eqn:Hn.
      2: { subst u. apply Hstop. destruct (Nat.le_gt_cases lo done); [easy|]. now rewrite (up_to_less _ _ lo) in Hn. }
      destruct H as [[? <-]|(t & Ht & H)]; [apply Hstop; lia|].
      assert (P (position s) (position t)) by (apply body_ends; now exists t).
      specialize (law (S done) lo hi). unfold outcome_of in H.
      destruct (if _ : bool then _ else _) eqn:E in H; [| |easy].
      - apply IH in H as (k & ? & ? & ?); [|easy]. exists (S k). rewrite <- Nat.add_succ_comm. simpl. eauto.
      - destruct (_ =? _); [rewrite E in law | easy]. subst u. exists 1. rewrite Nat.add_1_r. simpl. eauto.
    Qed.

    (* An empty round that leaves or fails loses nothing: the same end is reached without it. *)
    Lemma rounds_complete j k : forall done s, lo <= done + k -> up_to hi (done + k) = true ->
      times P k (position s) j -> reaches (R r text Rightwards lo hi greedy body (S done) s) j.
    Proof.
      induction k as [|k IH]; intros done s Hlo Hhi H.
      { rewrite rounds_as_stated, reaches_round by easy. exists s. unfold in_round.
        destruct (up_to hi (S done)); intuition lia. }
      destruct H as (m & (t & Ht & <-)%body_ends & Hk).
      assert (Hwithout : position t = position s -> lo <= done + k ->
                         reaches (R r text Rightwards lo hi greedy body (S done) s) j).
      { intros E ?. apply IH; [easy | apply (up_to_less _ _ _ Hhi); lia | now rewrite <- E]. }
      assert (Hwith : forall u, position u = j ->
        match outcome_of r lo hi (S done) s t with
        | GoesOn => In u (R r text Rightwards lo hi greedy body (S (S done)) t) | Leaves => t = u | Fails => False
        end -> reaches (R r text Rightwards lo hi greedy body (S done) s) j).
      { intros u ? ?. rewrite rounds_as_stated, reaches_round by easy. exists u. unfold in_round.
        rewrite (up_to_less _ _ _ Hhi) by lia. eauto. }
      rewrite <- Nat.add_succ_comm in Hlo, Hhi. destruct (IH (S done) t Hlo Hhi Hk) as (u & ? & ?).
      specialize (law (S done) lo hi). unfold outcome_of in Hwith.
      destruct (Nat.eqb_spec (position t) (position s)); [destruct (empty_round _ _ _ _)|]; eauto.
      - destruct k; [now apply (Hwith t) | apply Hwithout; lia].
      - apply Hwithout; lia.
    Qed.
  End Repeat.

  Context (alphabet : list letter) (spelled : spells alphabet text).

  Theorem ends_with_assertions x : regular x ->
    forall s j, reaches (results x s) j <-> passes (expand alphabet x) (position s) j.
  Proof.
    induction x as [|fits|a|x IHx y IHy|x IHx y IHy|g x IH| | | | |lo hi greedy x IH]; intros Hx s j; try easy;
      cbn [Results.results]; rewrite reaches_arranged; unfold reaches in *.
    - simpl. now rewrite some_one, passes_epsilon_iff.
    - rewrite passes_class by easy. simpl. destruct (is_a _ _); autorewrite with sets; simpl; intuition congruence.
    - cbn [expand]. rewrite passes_marker_iff.
      destruct (holds _ _); autorewrite with sets; intuition congruence.
    - destruct Hx as [Hx Hy]. simpl. rewrite some_flat_map, passes_concat_iff. split.
      + intros (t & ? & ?%IHy); [|easy]. exists (position t). rewrite <- IHx by easy. split; [now exists t | easy].
      + intros (m & (t & ? & <-)%(IHx Hx) & ?%(IHy Hy)). now exists t.
    - simpl. now rewrite some_app, passes_alt_iff, IHx, IHy by apply Hx.
    - simpl. now rewrite some_map, (IH Hx), position_entering.
    - destruct Hx as [Hlo Hx]. rewrite passes_repeat by easy.
      assert (Hbody : forall s j, reaches (body_of r holds text Rightwards x s) j <->
                                  passes (expand alphabet x) (position s) j).
      { intros. unfold reaches, body_of. now rewrite (IH Hx), position_beginning. }
      split; [intros (u & Hu & <-) | intros (k & ? & ? & ?); now apply (rounds_complete _ _ _ _ _ Hbody j k)].
      eapply (rounds_sound _ _ _ _ _ Hbody Hlo); [apply (up_to_less _ _ _ Hlo); lia | exact Hu].
  Qed.

  Lemma passes_by_figure_1 x i j : without_assertions x ->
    passes (expand alphabet x) i j <->
    exists w, occurs w text i /\ j = i + length w /\ matches (expand alphabet x) w = true.
  Proof.
    intros Hx. setoid_rewrite matches_correct. apply passes_without_markers.
    intros c Hc%expansion_has_no_marker; [now apply spelled | easy].
  Qed.

  Theorem ends_are_prefixes_in_figure_1 x s j : regular x -> without_assertions x ->
    reaches (results x s) j <->
    exists w, occurs w text (position s) /\ j = position s + length w /\ matches (expand alphabet x) w = true.
  Proof. intros. now rewrite ends_with_assertions, passes_by_figure_1. Qed.
End Ends.
