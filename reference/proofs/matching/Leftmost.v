(* A search for a regular pattern finds the leftmost match in every flavor, and in posix the longest from there. *)
From Arden Require Export PathsLanguage SearchEnds.

Lemma farthest_comes_first l : forall j, reaches l j ->
  exists t rest, fold_right insert [] l = t :: rest /\ j <= position t.
Proof.
  induction l as [|u l IH]; intros j; [now intros (? & [] & _)|]. intros [<-|(t & rest & E & ?)%IH]%some_cons; simpl.
  - destruct (fold_right insert [] l) as [|t rest]; simpl; [eauto|].
    destruct (Nat.compare_spec (position u) (position t)); eauto with arith.
  - rewrite E. simpl. destruct (Nat.compare_spec (position u) (position t)); do 2 eexists; split; eauto; lia.
Qed.

Section Leftmost.
  Context (in_word : letter -> bool) (text : word) (alphabet : list letter) (spelled : spells alphabet text).
  Context (x : pattern) (is_regular : regular x).
  Local Notation results_at f := (results_in f in_word text x).

  (* The text from i to j is in the pattern's language. *)
  Local Notation is_match f := (passes (holds_at (lines_in f) in_word text) text (expand alphabet x)).

  Theorem ends_in_every_flavor f i j : i <= length text -> reaches (results_at f i) j <-> is_match f i j.
  Proof.
    intros Hi. unfold results_in. destruct (rules_of f) as [r|] eqn:E; [|now apply ends_of_paths].
    now apply (ends_with_assertions r _ text (every_flavor_is_lawful _ _ E) alphabet spelled).
  Qed.

  Theorem whole_match_correct f : matches_whole (length text) (results_at f) = true <-> is_match f 0 (length text).
  Proof. rewrite <- ends_in_every_flavor by lia. apply some_existsb. intros t. apply Nat.eqb_eq. Qed.

  Theorem search_is_leftmost f start :
    match search (length text) (results_at f) start with
    | Some (i, t) => start <= i <= length text /\ is_match f i (position t) /\
                     forall i' j', start <= i' -> is_match f i' j' -> i <= i'
    | None => forall i j, start <= i <= length text -> ~ is_match f i j
    end.
  Proof.
    assert (Hnone : forall i j, i <= length text -> find (fun _ => true) (results_at f i) = None -> ~ is_match f i j).
    { intros i j ? E (t & Ht & _)%ends_in_every_flavor; [|easy]. discriminate (find_none _ _ E _ Ht). }
    pose proof (first_from_spec (length text) (results_at f) (fun _ => true) start) as H.
    unfold search. destruct (first_from _ _ _ _) as [[i t]|]; [|intros i j ?; now apply Hnone, H].
    destruct H as (Hi & [Ht _]%find_some & H). repeat split; try lia; [apply ends_in_every_flavor; [|exists t]; easy|].
    intros i' j' ? Hmatch. destruct (Nat.le_gt_cases i i'); [easy|]. destruct (Hnone i' j'); auto. lia.
  Qed.

  Theorem posix_is_leftmost_longest start i t : search (length text) (results_at Posix) start = Some (i, t) ->
    start <= i /\ is_match Posix i (position t) /\
    forall i' j', start <= i' -> is_match Posix i' j' -> i < i' \/ i = i' /\ j' <= position t.
  Proof.
    intros E. pose proof (search_is_leftmost Posix start) as H. rewrite E in H.
    destruct H as ([Hi Hend] & Ht & Hleftmost).
    repeat split; auto. intros i' j' Hi' Hmatch. specialize (Hleftmost _ _ Hi' Hmatch).
    destruct (Nat.eq_dec i i') as [<-|]; [right; split; [easy|] | lia].
    pose proof (first_from_spec (length text) (results_at Posix) (fun _ => true) start) as Hfirst.
    unfold search in E. rewrite E in Hfirst. destruct Hfirst as (_ & Hfirst & _).
    apply ends_in_every_flavor in Hmatch; [|easy].
    assert (exists l, results_at Posix i = arranged posix_rules l) as [l El].
    { unfold results_in, rules_of. destruct x; eexists; cbn [results]; reflexivity. }
    rewrite El in *. apply reaches_arranged, farthest_comes_first in Hmatch as (u & rest & Eu & ?).
    unfold arranged in Hfirst. simpl in Hfirst. rewrite Eu in Hfirst. now injection Hfirst as <-.
  Qed.
End Leftmost.
