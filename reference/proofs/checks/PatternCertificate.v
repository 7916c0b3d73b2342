(* The rules of a pattern certificate are sound, for patterns without assertions. Twin of pattern_certificate.cpp.
   Its walk is here the set of places that it visited, and the edge that it finds by bisection is the first that
   fits. *)
From Arden Require Export Equivalence.
Local Open Scope N_scope.

Record edge := { on_first : letter; on_last : letter; to : nat }.
Record listed_pair := { left_accepts : bool; right_accepts : bool; edges : list edge }.

(* None is where a code point without an edge leads. *)
Definition pair_at (pairs : list listed_pair) (number : option nat) : listed_pair :=
  let nowhere := Build_listed_pair false false [] in
  match number with Some n => nth n pairs nowhere | None => nowhere end.

Definition check_each_pair (how : claimed) (pairs : list listed_pair) : Prop :=
  forall p, In p pairs -> allows how (left_accepts p) (right_accepts p) = true.

Definition successor_of (p : listed_pair) (c : letter) : option nat :=
  option_map to (find (fun e => (on_first e <=? c) && (c <=? on_last e)) (edges p)).

(* No cut lies between c and d. *)
Definition same_run (cuts : list letter) (c d : letter) : Prop := forall k, In k cuts -> k <= c <-> k <= d.

(* A pattern as the checker sees it: an expansion over one letter for each block of characters. *)
Record pattern := {
  expansion : regexp;
  runs : list letter;
  representative_of : letter -> letter }.

Section Characters.
  Context (is_character : letter -> bool).

  Definition partitioned (r : pattern) : Prop :=
    In 0 (runs r) /\
    forall c d, same_run (runs r) c d ->
      representative_of r c = representative_of r d /\ is_character c = is_character d.

  Definition in_pattern (w : word) (r : pattern) : Prop := mem (map (representative_of r) w) (expansion r).

  Definition cuts_of (p : listed_pair) (r : pattern) : list letter :=
    runs r ++ flat_map (fun e => [on_first e; on_last e + 1]) (edges p).

  Definition characters_to_try (p : listed_pair) (r : pattern) : list letter := filter is_character (cuts_of p r).

  (* The walk has ended with no mismatch, and these are the places that it visited. *)
  Definition check_one_side (pairs : list listed_pair) (verdict : listed_pair -> bool) (r : pattern) : Prop :=
    exists visited : option nat -> list regexp -> Prop,
      visited (Some 0%nat) [expansion r] /\
      forall number states, visited number states ->
        let p := pair_at pairs number in
        verdict p = any_accepting states /\
        forall c, In c (characters_to_try p r) ->
          exists next, same_set regexp_eq_dec (step states (representative_of r c)) next = true /\
                       visited (successor_of p c) next.

  Lemma run_starts_at_a_cut cuts c : In 0 cuts -> exists d, In d cuts /\ same_run cuts c d.
  Proof.
    intros Hzero. induction c as [|c (d & Hd & Hrun)] using N.peano_ind; [now exists 0|].
    destruct (in_dec N.eq_dec (N.succ c) cuts) as [|Hout]; [now exists (N.succ c)|].
    exists d. split; [assumption|]. intros k Hk. rewrite <- (Hrun k Hk). assert (k <> N.succ c) by now intros ->. lia.
  Qed.

  Lemma successor_same_run p r c d : same_run (cuts_of p r) c d -> successor_of p c = successor_of p d.
  Proof.
    intros Hrun. pose proof (fun k H => Hrun k (in_or_app _ _ _ (or_intror H))) as H. clear Hrun.
    unfold successor_of. f_equal. induction (edges p) as [|e rest IH]; [reflexivity|]. simpl in *.
    rewrite IH by auto. replace (_ && _) with ((on_first e <=? d) && (d <=? on_last e)) at 1; [reflexivity|].
    apply eq_iff_eq_true. rewrite !andb_true_iff, !N.leb_le.
    pose proof (H _ (or_introl eq_refl)). pose proof (H _ (or_intror (or_introl eq_refl))). lia.
  Qed.

  Definition pair_after (pairs : list listed_pair) (w : word) (from : option nat) : listed_pair :=
    pair_at pairs (fold_left (fun number => successor_of (pair_at pairs number)) w from).

  Lemma one_side_sound pairs verdict r w :
    partitioned r -> check_one_side pairs verdict r -> forallb is_character w = true ->
    verdict (pair_after pairs w (Some 0%nat)) = true <-> in_pattern w r.
  Proof.
    intros [Hzero Hruns] (visited & Hstart & Hclosed). unfold in_pattern. rewrite <- (some_one (mem _) (expansion r)).
    revert Hstart. generalize (Some 0%nat), [expansion r].
    induction w as [|c w IH]; intros number states [Hverdict Hnext]%Hclosed.
    { intros _. unfold pair_after. simpl. rewrite Hverdict. apply any_accepting_correct. }
    intros [Hc Hw]%andb_true_iff. set (p := pair_at pairs number) in *.
    destruct (run_starts_at_a_cut (cuts_of p r) c) as (d & Hd & Hrun); [apply in_or_app; auto|].
    destruct (Hruns c d) as [Hletter Hcharacter]; [intros k Hk; apply Hrun, in_or_app; auto|].
    destruct (Hnext d) as (next & [Hl%included_spec Hr%included_spec]%andb_true_iff & Hvisited);
      [apply filter_In; now rewrite <- Hcharacter|].
    unfold pair_after in *. simpl. fold p.
    rewrite (successor_same_run _ _ _ _ Hrun), (IH _ _ Hvisited Hw), <- step_correct, Hletter.
    split; intros (s & ? & ?); exists s; auto.
  Qed.

  Theorem pattern_certificate_sound how pairs left right :
    partitioned left -> partitioned right ->
    check_each_pair how pairs -> check_one_side pairs left_accepts left -> check_one_side pairs right_accepts right ->
    forall w, forallb is_character w = true -> related how (in_pattern w left) (in_pattern w right).
  Proof.
    intros Hleft Hright Heach Hl Hr w Hw.
    apply (allows_related _ _ _ _ _ (one_side_sound _ _ _ _ Hleft Hl Hw) (one_side_sound _ _ _ _ Hright Hr Hw)).
    unfold pair_after. destruct (fold_left _ _ _) as [n|]; [simpl|now destruct how].
    edestruct (nth_in_or_default n pairs) as [H | ->]; [exact (Heach _ H) | now destruct how].
  Qed.
End Characters.
