(* The results are well defined. The rounds of a repeat are the one recursion that does not follow the pattern's
   tree. They end, and the fuel that Coq wants for them changes nothing. *)
From Coq Require Import Wf_nat.
From Arden Require Export Results.

Lemma in_insert t u later : In t (insert u later) -> u = t \/ In t later.
Proof. induction later as [|v rest IH]; simpl; [tauto|]. destruct (_ ?= _); simpl; tauto. Qed.

Lemma in_arranged r t l : In t (arranged r l) -> In t l.
Proof.
  unfold arranged. destruct (longest_first r); [|easy]. induction l; simpl; [easy|]. intros [|]%in_insert; auto.
Qed.

Lemma position_entering r g s : position (entering r g s) = position s.
Proof. unfold entering. now destruct (unsets r). Qed.

Lemma position_beginning r x s : position (beginning_round r x s) = position s.
Proof. unfold beginning_round. now destruct (unsets r). Qed.

(* The results of round n, whatever their order. *)
Definition in_round r lo hi (body : state -> list state) n (next : state -> list state) (s u : state) : Prop :=
  if up_to hi n then
    lo < n /\ s = u \/
    exists t, In t (body s) /\
      match outcome_of r lo hi n s t with GoesOn => In u (next t) | Leaves => t = u | Fails => False end
  else s = u.

Lemma round_arranges r lo hi greedy body n next s :
  exists l, round r lo hi greedy body n next s = arranged r l /\ forall u, In u l <-> in_round r lo hi body n next s u.
Proof.
  unfold round, in_round. destruct (up_to hi n).
  2: { exists [s]. unfold arranged. destruct (longest_first r); simpl; now intuition. }
  eexists. split; [reflexivity|]. intros u. set (M := flat_map _ _). set (P := exists t, _).
  assert (In u M <-> P).
  { unfold M, P. rewrite in_flat_map.
    split; intros (t & ? & ?); exists t; destruct (outcome_of _ _ _ _ _ _); simpl in *; tauto. }
  destruct (Nat.leb_spec n lo); [intuition lia|]. destruct greedy; rewrite ?in_app_iff; simpl; tauto.
Qed.

Lemma in_round_of r lo hi greedy body n next s u :
  In u (round r lo hi greedy body n next s) -> in_round r lo hi body n next s u.
Proof. destruct (round_arranges r lo hi greedy body n next s) as (l & -> & H). now intros ?%in_arranged%H. Qed.

Section Termination.
  Context (r : rules) (holds : assertion -> nat -> bool) (text : word).
  Local Notation results := (results r holds text).

  Definition advanced (d : direction) (s t : state) : Prop := position t = position s \/ room text d t < room text d s.

  Ltac by_room := unfold advanced, room in *; simpl in *; rewrite ?position_entering, ?position_beginning in *; lia.

  Lemma advanced_twice d s t u : advanced d s t -> advanced d t u -> advanced d s u.
  Proof. intros; destruct d; by_room. Qed.

  Lemma over_letter_advances d fits s t : In t (over_letter text d fits s) -> advanced d s t.
  Proof.
    destruct d; simpl.
    - pose proof (nth_error_Some text (position s)) as [H _]. destruct (nth_error _ _); [|easy].
      specialize (H ltac:(discriminate)). destruct (is_a _ _); [intros [<-|[]]; by_room | easy].
    - destruct (is_a _ _); [intros [<-|[]]; by_room | easy].
  Qed.

  Lemma over_word_advances d same w : forall s t, In t (over_word text d same w s) -> advanced d s t.
  Proof.
    induction w; simpl; intros s t; [intros [<-|[]]; now left|].
    intros (? & ? & ?)%in_flat_map. eauto using advanced_twice, over_letter_advances.
  Qed.

  Lemma looked_stays positive s l t : In t (looked positive s l) -> position t = position s.
  Proof. destruct l, positive; simpl; now intuition subst. Qed.

  Lemma rounds_advance d lo hi greedy body : (forall s t, In t (body s) -> advanced d s t) ->
    forall fuel n s u, In u (rounds_within r lo hi greedy body fuel n s) -> advanced d s u.
  Proof.
    intros Hbody. induction fuel; intros n s u; [easy|]. intros H%in_round_of. unfold in_round in H.
    destruct (up_to hi n); [destruct H as [[_ <-]|(t & ? & H)] | subst]; try now left.
    destruct (outcome_of _ _ _ _ _ _); subst; eauto using advanced_twice. easy.
  Qed.

  Lemma results_advance x : forall d s t, In t (results d x s) -> advanced d s t.
  Proof.
    induction x; intros d s t H; cbn [Results.results] in H; apply in_arranged in H.
    - destruct H as [<-|[]]. now left.
    - eauto using over_letter_advances.
    - destruct (holds _ _); [destruct H as [<-|[]]; now left | easy].
    - destruct d; apply in_flat_map in H as (? & ? & ?); eauto using advanced_twice.
    - apply in_app_iff in H as []; auto.
    - apply in_map_iff in H as (u & <- & ?%IHx). destruct d; by_room.
    - unfold over_group in H. destruct (span_of s g) as [[]|]; [eauto using over_word_advances|].
      destruct (unset_group_is_empty r); [destruct H as [<-|[]]; now left | easy].
    - apply IHx. destruct (results d x s); simpl in *; tauto.
    - left. eauto using looked_stays.
    - left. eauto using looked_stays.
    - eapply rounds_advance; [|exact H]. intros s' t' ?%IHx. destruct d; by_room.
  Qed.

  Section Repeat.
    Context (d : direction) (lo : nat) (hi : limit) (greedy : bool) (x : pattern).

    Definition body_of (s : state) : list state := results d x (beginning_round r x s).

    (* R(n, s) needs R(n + 1, t). *)
    Inductive needed_by : nat * state -> nat * state -> Prop :=
    | next_round n s t :
        up_to hi n = true -> In t (body_of s) -> outcome_of r lo hi n s t = GoesOn -> needed_by (S n, t) (n, s).

    Context (law : lawful (empty_round r)).

    Lemma fewer_rounds_left n s m t :
      needed_by (m, t) (n, s) -> rounds_left text d lo hi m t < rounds_left text d lo hi n s.
    Proof.
      inversion 1 as [? ? ? Hn Ht%results_advance Hon]; subst. specialize (law n lo hi).
      unfold outcome_of, rounds_left in *. destruct (Nat.eqb_spec (position t) (position s)).
      - rewrite Hon in law. assert (room text d t = room text d s) by (destruct d; by_room).
        destruct hi; [apply Nat.leb_le in Hn; lia | destruct law; [lia | easy]].
      - assert (room text d t < room text d s) by (destruct d; by_room). lia.
    Qed.

    Theorem rounds_terminate : well_founded needed_by.
    Proof.
      apply (well_founded_lt_compat _ (fun '(n, s) => rounds_left text d lo hi n s)).
      intros [] []. apply fewer_rounds_left.
    Qed.

    Lemma round_agrees n next next' s : (forall t, needed_by (S n, t) (n, s) -> next t = next' t) ->
      round r lo hi greedy body_of n next s = round r lo hi greedy body_of n next' s.
    Proof.
      intros H. unfold round. destruct (up_to hi n) eqn:Hn; [|easy]. rewrite !flat_map_concat_map.
      erewrite map_ext_in; [reflexivity|]. intros t Ht. simpl.
      destruct (outcome_of _ _ _ _ _ _) eqn:?; auto using next_round.
    Qed.

    Lemma enough_fuel fuel : forall more n s, rounds_left text d lo hi n s < Nat.min fuel more ->
      rounds_within r lo hi greedy body_of fuel n s = rounds_within r lo hi greedy body_of more n s.
    Proof.
      induction fuel as [|fuel IH]; intros [|more] n s H; try lia.
      apply round_agrees. intros t ?%fewer_rounds_left. apply IH. lia.
    Qed.

    (* The equation for R, with no fuel in it. *)
    Theorem rounds_as_stated n s :
      R r text d lo hi greedy body_of n s = round r lo hi greedy body_of n (R r text d lo hi greedy body_of (S n)) s.
    Proof. apply round_agrees. intros t ?%fewer_rounds_left. apply enough_fuel. lia. Qed.
  End Repeat.

  (* Some such law is needed: if empty rounds always go on, the star of the empty word never ends. *)
  Theorem a_lawless_rule_loops : (forall n, empty_round r n 0 None = GoesOn) ->
    ~ well_founded (needed_by Rightwards 0 None EmptyWord).
  Proof.
    intros Hrule Hends. induction (1, fresh_at 0) as [[n s] IH] using (well_founded_ind Hends).
    apply (IH (S n, beginning_round r EmptyWord s)). constructor; [easy| |].
    - unfold body_of. simpl. unfold arranged. destruct (longest_first r); now left.
    - unfold outcome_of. rewrite Hrule. now destruct (_ =? _).
  Qed.
End Termination.
