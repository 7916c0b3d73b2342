(* Following the paths ends, and the paths that die lose no end. *)
From Arden Require Export Paths Ends.

Section Following.
  Context (holds : assertion -> nat -> bool) (text : word) (steps : list step).
  Local Notation follow := (follow holds text steps).
  Local Notation moves := (moves holds text).

  (* A path of at most k moves, through no place in `avoided`, leads from p to the end e. *)
  Fixpoint leads (avoided : list place) (k : nat) (p : place) (e : nat) : Prop :=
    match nth_error steps (fst p), k with
    | None, _ => snd p = e
    | Some here, S k => ~ In p avoided /\ some (fun q => leads avoided k q e) (moves here (fst p) (snd p))
    | Some _, 0 => False
    end.

  Lemma leads_later avoided e k : forall p, leads avoided k p e -> leads avoided (S k) p e.
  Proof.
    induction k as [|k IH]; intros p; [simpl; now destruct (nth_error _ _)|].
    intros H. cbn [leads] in H. remember (S k) as l. cbn [leads]. destruct (nth_error _ _); [|easy].
    destruct H as (? & q & ? & ?%IH). split; [|exists q]; easy.
  Qed.

  Definition some_leads (avoided : list place) (e : nat) (pending : list (nat * state)) : Prop :=
    some (fun path => exists k, leads avoided k (fst path, position (snd path)) e) pending.

  Lemma follow_sound e fuel : forall pending reached,
    reaches (follow fuel pending reached) e -> some_leads [] e pending.
  Proof.
    unfold reaches, some_leads.
    induction fuel as [|fuel IH]; intros [|[n s] later] reached; simpl; try now intros ?%some_nil. rewrite some_cons.
    destruct (nth_error steps n) as [here|] eqn:E; [destruct (in_dec _ _ _)|]; eauto.
    - intros [H|]%IH%some_app; [left | auto]. rewrite some_map in H. destruct H as ([m i] & ? & k & ?).
      exists (S k). simpl. rewrite E. split; [|exists (m, i)]; easy.
    - intros [|]%some_cons; [left; exists 0; simpl; now rewrite E | eauto].
  Qed.

  (* The part of a path after it last passes p. *)
  Lemma after_last_visit avoided p here e : nth_error steps (fst p) = Some here -> forall k q,
    leads avoided k q e ->
    leads (p :: avoided) k q e \/ some (fun q => exists k, leads (p :: avoided) k q e) (moves here (fst p) (snd p)).
  Proof.
    intros E. induction k as [|k IH]; intros q; simpl; destruct (nth_error steps (fst q)) eqn:Eq; auto.
    intros (? & next & ? & [|]%IH); [|auto]. destruct (place_eq_dec p q) as [<-|].
    - right. exists next. split; [congruence | eauto].
    - left. split; [tauto | now exists next].
  Qed.

  Definition all_places : list place := list_prod (seq 0 (length steps)) (seq 0 (S (length text))).

  Definition has_fuel (fuel : nat) (pending : list (nat * state)) (reached : list place) : Prop :=
    (forall path, In path pending -> position (snd path) <= length text) /\ NoDup reached /\ incl reached all_places /\
    length pending + 2 * length all_places <= fuel + 2 * length reached.

  Lemma fuel_at_start s : position s <= length text -> has_fuel (most_moves text steps) [(0, s)] [].
  Proof.
    intros H. repeat split; [now intros ? [<-|[]] | constructor | easy|].
    unfold all_places, most_moves, place. rewrite prod_length, !seq_length. simpl. lia.
  Qed.

  Lemma no_fuel pending reached : has_fuel 0 pending reached -> pending = [].
  Proof. intros (_ & H & Hall & ?). pose proof (NoDup_incl_length H Hall). apply length_zero_iff_nil. lia. Qed.

  Lemma fuel_for_later fuel path later reached :
    has_fuel (S fuel) (path :: later) reached -> has_fuel fuel later reached.
  Proof. intros (? & ? & ? & ?). repeat split; simpl in *; auto. lia. Qed.

  Lemma fuel_for_next fuel n s later reached here :
    has_fuel (S fuel) ((n, s) :: later) reached -> nth_error steps n = Some here -> ~ In (n, position s) reached ->
    has_fuel fuel (map (fun to => (fst to, moved (recorded here s) (snd to))) (moves here n (position s)) ++ later)
      ((n, position s) :: reached).
  Proof.
    intros (Hwithin & ? & ? & Hfuel) E ?. pose proof (Hwithin _ (or_introl eq_refl)) as Hs. simpl in Hs.
    assert (length (moves here n (position s)) <= 2 /\
            forall to, In to (moves here n (position s)) -> snd to <= length text) as [? Hmoves].
    { pose proof (proj1 (nth_error_Some text (position s))) as Hletter.
      destruct here; simpl; [destruct (nth_error text _); [specialize (Hletter ltac:(discriminate))|]; simpl | ..];
        try destruct (_ : bool); simpl; intuition (subst; simpl; lia). }
    repeat split; [|now constructor| |rewrite app_length, map_length; simpl in *; unfold place in *; lia].
    - intros path [(to & <- & ?%Hmoves)%in_map_iff|]%in_app_iff; [easy | auto using in_cons].
    - apply incl_cons; [|easy]. apply in_prod; apply in_seq; [|lia]. split; [lia | apply nth_error_Some; congruence].
  Qed.

  Lemma more_fuel_changes_nothing more fuel : forall pending reached,
    has_fuel fuel pending reached -> follow (fuel + more) pending reached = follow fuel pending reached.
  Proof.
    induction fuel as [|fuel IH]; intros pending reached H; [rewrite (no_fuel _ _ H); now destruct more|].
    destruct pending as [|[n s] later]; simpl; [easy|].
    destruct (nth_error steps n) eqn:E; [destruct (in_dec _ _ _) | f_equal]; eauto using fuel_for_later, fuel_for_next.
  Qed.

  Theorem paths_terminate s more : position s <= length text ->
    follow (most_moves text steps + more) [(0, s)] [] = paths_from holds text steps s.
  Proof. intros H. now apply more_fuel_changes_nothing, fuel_at_start. Qed.

  Lemma follow_complete e fuel : forall pending reached,
    has_fuel fuel pending reached -> some_leads reached e pending -> reaches (follow fuel pending reached) e.
  Proof.
    unfold reaches, some_leads.
    induction fuel as [|fuel IH]; intros pending reached Hfuel; [now rewrite (no_fuel _ _ Hfuel), some_nil|].
    destruct pending as [|[n s] later]; [now rewrite some_nil|]. simpl.
    destruct (nth_error steps n) as [here|] eqn:E; [destruct (in_dec _ _ _)|].
    - intros [[[|k] H]|]%some_cons; [| |eauto using fuel_for_later]; simpl in H; now rewrite E in H.
    - intros (path & Hpath & k & H). apply IH; [eauto using fuel_for_next|]. rewrite some_app, some_map.
      destruct (after_last_visit _ (n, position s) _ _ E _ _ H) as [Havoids|([m i] & ? & ?)];
        [|left; now exists (m, i)].
      destruct Hpath as [<-|]; [|right; exists path; eauto]. destruct k; simpl in Havoids; rewrite E in Havoids; tauto.
    - rewrite !some_cons. intros [[[|k] H]|]; [| |eauto using fuel_for_later]; simpl in H; rewrite E in H; auto.
  Qed.

  Lemma paths_reach s e : position s <= length text ->
    reaches (paths_from holds text steps s) e <-> exists k, leads [] k (0, position s) e.
  Proof.
    intros Hs. split; [now intros (? & [<-|[]] & ?)%follow_sound|].
    intros H. apply follow_complete; [now apply fuel_at_start | exists (0, s); simpl; auto].
  Qed.
End Following.
