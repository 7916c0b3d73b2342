(* Assertions by way of KAT: a marker is a test, a letter is an action, and a word is the guarded string whose atoms
   say which assertions hold between its letters. Twin of is_guarded_member in guarded.cpp. *)
From Arden Require Export Derivative Passes.

Inductive neighbour := Nothing | Newline | WordCharacter | Other.

Definition neighbour_of (c : letter) : neighbour :=
  if N.eqb c LF then Newline else if ascii_word c then WordCharacter else Other.

(* RE2 has no LastLineEnd, which would have to see two letters ahead. *)
Definition atom_between (before after : neighbour) : atom :=
  let is_edge n := match n with Nothing => true | _ => false end in
  let ends_line n := match n with Nothing | Newline => true | _ => false end in
  let is_word n := match n with WordCharacter => true | _ => false end in
  let boundary := xorb (is_word before) (is_word after) in
  [is_edge before; is_edge after; ends_line before; ends_line after; boundary; negb boundary].

(* An action is a letter's place in the alphabet, since Coq's own numbers are unary. *)
Fixpoint action_of (alphabet : list letter) (c : letter) : action_id :=
  match alphabet with [] => 0 | d :: rest => if N.eqb d c then 0 else S (action_of rest c) end.

Fixpoint term_of (alphabet : list letter) (r : regexp) : term :=
  match r with
  | Empty => zero
  | Epsilon => one
  | Char c =>
      match marked_by c with Some a => Test (Primitive (number_of a)) | None => Action (action_of alphabet c) end
  | Alt r1 r2 => Sum (term_of alphabet r1) (term_of alphabet r2)
  | Concat r1 r2 => Product (term_of alphabet r1) (term_of alphabet r2)
  | Star body => Term.Star (term_of alphabet body)
  end.

Fixpoint guarded_of (alphabet : list letter) (before : neighbour) (w : word) : guarded :=
  match w with
  | [] => Last (atom_between before Nothing)
  | c :: rest =>
      Step (atom_between before (neighbour_of c)) (action_of alphabet c) (guarded_of alphabet (neighbour_of c) rest)
  end.

Definition is_guarded_member (r : regexp) (w : word) : bool := is_member (guarded_of w Nothing w) [term_of w r].

Lemma action_of_injective alphabet c d : In c alphabet -> action_of alphabet c = action_of alphabet d -> c = d.
Proof.
  induction alphabet as [|e rest IH]; simpl; [easy|].
  destruct (N.eqb_spec e c), (N.eqb_spec e d); try congruence. intros [|] [=]; [congruence | auto].
Qed.

Section Translation.
  Context (alphabet : list letter) (text : word) (spelled : incl text alphabet).
  Local Notation passes := (passes (holds_in_re2 text) text).

  Definition seen (c : option letter) : neighbour := match c with Some c => neighbour_of c | None => Nothing end.
  Definition atom_at (i : nat) : atom := atom_between (seen (letter_before text i)) (seen (nth_error text i)).

  Lemma atom_at_holds c a i : i <= length text -> marked_by c = Some a -> c <> marker LastLineEnd ->
    nth (number_of a) (atom_at i) false = holds_in_re2 text a i.
  Proof.
    intros Hi [_ <-%N.eqb_eq]%find_some Ha.
    assert (Hstart : (i =? 0) = negb (is_a (fun _ => true) (letter_before text i))).
    { destruct i; simpl; [easy|]. destruct (nth_error text i) eqn:E; [easy | apply nth_error_None in E; lia]. }
    assert (Hend : (i =? length text) = negb (is_a (fun _ => true) (nth_error text i))).
    { pose proof (nth_error_None text i) as E.
      destruct (nth_error text i), (Nat.eqb_spec i (length text)); try easy; [|intuition lia].
      destruct E as [_ E]. discriminate E. lia. }
    assert (Hline : forall c,
      is_a (fun c => (c =? LF)%N || false) c = match seen c with Newline => true | _ => false end).
    { intros [c|]; [simpl; unfold neighbour_of; now destruct (c =? LF)%N, (ascii_word c) | easy]. }
    assert (Hword : forall c, is_a ascii_word c = match seen c with WordCharacter => true | _ => false end).
    { intros [c|]; [cbn [is_a seen]; unfold neighbour_of | easy].
      destruct (N.eqb_spec c LF) as [->|]; [easy | now destruct (ascii_word c)]. }
    assert (Hedge : forall c, is_a (fun _ => true) c = match seen c with Nothing => false | _ => true end).
    { intros [c|]; [simpl; unfold neighbour_of; now destruct (c =? LF)%N, (ascii_word c) | easy]. }
    unfold holds_in_re2, holds_at, atom_at. cbn [lf_lines at_end terminators joins_cr_lf existsb andb].
    rewrite Hstart, Hend, !Hline, !Hword, !Hedge.
    now destruct a, (seen (letter_before text i)), (seen (nth_error text i)).
  Qed.

  (* The guarded string of the n letters from i. *)
  Fixpoint segment (i n : nat) : guarded :=
    match n with
    | 0 => Last (atom_at i)
    | S n => Step (atom_at i) (action_of alphabet (nth i text LF)) (segment (S i) n)
    end.

  Lemma first_of_segment i n : first (segment i n) = atom_at i.
  Proof. now destruct n. Qed.

  Lemma segments_fuse m n : forall i, fusion (segment i m) (segment (i + m) n) (segment i (m + n)).
  Proof.
    induction m as [|m IH]; intros i; simpl.
    - rewrite Nat.add_0_r. now apply fusion_last_iff; rewrite first_of_segment.
    - rewrite <- Nat.add_succ_comm. auto.
  Qed.

  Lemma segment_splits x : forall y i k,
    fusion x y (segment i k) -> exists m n, k = m + n /\ x = segment i m /\ y = segment (i + m) n.
  Proof.
    induction x as [α|α p x IH]; intros y i k.
    - intros [-> <-]%fusion_last_iff. exists 0, k. now rewrite Nat.add_0_r, first_of_segment.
    - destruct k; inversion 1; subst. destruct (IH y (S i) k) as (m & n & -> & -> & ->); [easy|].
      exists (S m), n. now rewrite <- Nat.add_succ_comm.
  Qed.

  Lemma whole_segment w : forall i, skipn i text = w ->
    guarded_of alphabet (seen (letter_before text i)) w = segment i (length w).
  Proof.
    assert (Hskip : forall i (t : word), nth_error t i = hd_error (skipn i t) /\ skipn (S i) t = tl (skipn i t)).
    { induction i; intros [|c t]; try easy. apply IHi. }
    induction w as [|c w IH]; intros i E; destruct (Hskip i text) as [Hc Hw]; rewrite E in *;
      cbn [guarded_of segment length]; unfold atom_at; rewrite Hc; [easy|].
    rewrite <- (IH _ Hw), (nth_error_nth _ _ _ Hc). cbn [letter_before]. now rewrite Hc.
  Qed.

  Lemma passes_to_GS r i j : passes r i j -> ~ In (marker LastLineEnd) (letters r) -> i <= length text ->
    exists n, j = i + n /\ j <= length text /\ GS (term_of alphabet r) (segment i n).
  Proof.
    induction 1 as [i|c i Hc Hi|c a i Hc ?|? ? ? ? _ IH|? ? ? ? _ IH|? ? ? ? ? _ IH _ IH'|r i|? ? ? ? _ IH _ IH'];
      cbn [letters term_of In]; rewrite ?in_app_iff, ?Hc; intros Hr Hlength.
    1, 7: exists 0; repeat split; auto; now constructor.
    3, 4: destruct IH as (n & ? & ? & ?); eauto 6.
    3, 4: destruct IH as (k & -> & ? & ?); auto; destruct IH' as (n & -> & ? & ?); auto.
    3, 4: exists (k + n); rewrite Nat.add_assoc; eauto using segments_fuse.
    - exists 1. simpl. rewrite (nth_error_nth _ _ _ Hi). repeat split; [lia | apply nth_error_Some; congruence | auto].
    - exists 0. repeat split; auto. constructor. cbn [holds]. rewrite (atom_at_holds c); auto.
  Qed.

  Lemma GS_to_passes r : ~ In (marker LastLineEnd) (letters r) ->
    forall i n, i + n <= length text -> GS (term_of alphabet r) (segment i n) -> passes r i (i + n).
  Proof.
    induction r as [| |c|r1 IH1 r2 IH2|r1 IH1 r2 IH2|r IH]; cbn [letters term_of In]; rewrite ?in_app_iff;
      intros Hr i n Hn.
    - now intros ?%GS_zero_iff.
    - intros ?%GS_test_iff. destruct n; [now rewrite Nat.add_0_r | easy].
    - destruct (marked_by c) as [a|] eqn:Hc.
      + intros H%GS_test_iff. destruct n; [|easy]. cbn [segment holds] in H. rewrite Nat.add_0_r in *.
        rewrite (atom_at_holds c) in H; eauto.
      + intros (α & β & E)%GS_action_iff. destruct n as [|[|]]; try discriminate. injection E as _ E _.
        apply action_of_injective in E as <-; [|apply spelled, nth_In; lia].
        rewrite Nat.add_1_r in *. auto using nth_error_nth'.
    - intros [|]%GS_sum_iff; auto 6.
    - intros (x & y & ? & ? & (m & k & -> & -> & ->)%segment_splits)%GS_product_iff. rewrite Nat.add_assoc in *.
      apply passes_concat with (i + m); [apply IH1 | apply IH2]; auto; lia.
    - remember (Term.Star _) as star eqn:Estar. remember (segment i n) as z eqn:Ez. intros H. revert i n Hn Ez.
      induction H as [| | | | |e α|e x y z Hx _ _ IHy Hz]; try discriminate; injection Estar as ->; intros i n Hn E.
      + destruct n; [now rewrite Nat.add_0_r | discriminate].
      + subst z. apply segment_splits in Hz as (m & k & -> & -> & ->). rewrite Nat.add_assoc in *.
        apply passes_more with (i + m); [apply IH; auto; lia | auto].
  Qed.

  Theorem translation_correct r : ~ In (marker LastLineEnd) (letters r) ->
    GS (term_of alphabet r) (guarded_of alphabet Nothing text) <-> mem_asserting text r.
  Proof.
    intros Hr. rewrite (whole_segment text 0 eq_refl : guarded_of _ Nothing _ = _).
    split; [now apply (GS_to_passes r Hr 0)|].
    intros (n & -> & _ & ?)%passes_to_GS; auto with arith.
  Qed.
End Translation.

Theorem is_guarded_member_correct r w : ~ In (marker LastLineEnd) (letters r) ->
  is_guarded_member r w = true <-> mem_asserting w r.
Proof.
  intros Hr. unfold is_guarded_member. rewrite is_member_correct. unfold GS_set. rewrite some_one.
  now apply translation_correct.
Qed.
