(* Facts about the expansion of classes and repeats that mention no result. *)
From Arden Require Export Expansion Passes.

(* k steps of P lead from i to j. *)
Fixpoint times (P : nat -> nat -> Prop) (k i j : nat) : Prop :=
  match k with 0 => i = j | S k => exists m, P i m /\ times P k m j end.

Lemma times_plus P k l j : forall i, times P (k + l) i j <-> exists m, times P k i m /\ times P l m j.
Proof.
  induction k as [|k IH]; intros i; simpl; [split; [eauto | now intros (? & -> & ?)]|].
  setoid_rewrite IH. split; [intros (? & ? & ? & ? & ?) | intros (? & (? & ? & ?) & ?)]; eauto.
Qed.

(* After `done` rounds, some allowed number more lead from i to j. *)
Definition repeats (P : nat -> nat -> Prop) (lo : nat) (hi : limit) (done i j : nat) : Prop :=
  exists k, lo <= done + k /\ up_to hi (done + k) = true /\ times P k i j.

Lemma up_to_less hi m n : up_to hi n = true -> m <= n -> up_to hi m = true.
Proof. destruct hi; simpl; [rewrite !Nat.leb_le; lia | easy]. Qed.

Lemma expansion_has_no_marker alphabet x c :
  without_assertions x -> In c (letters (expand alphabet x)) -> In c alphabet.
Proof.
  induction x as [|fits| | | | | | | | |lo hi ? x IH]; simpl; rewrite ?in_app_iff; try tauto.
  - intros _. induction alphabet as [|d rest IH]; simpl; [easy|]. destruct (fits d); simpl; tauto.
  - intros Hx H. apply (IH Hx). revert H. generalize (expand alphabet x). intros e.
    assert (Hmost : forall n, In c (letters (at_most n e)) -> In c (letters e)).
    { induction n; simpl; rewrite ?in_app_iff; tauto. }
    assert (Hcopies : forall n k, In c (letters (copies n e k)) -> In c (letters e) \/ In c (letters k)).
    { induction n as [|n IHn]; intros k; simpl; rewrite ?in_app_iff; [|specialize (IHn k)]; tauto. }
    intros [|]%Hcopies; destruct hi; eauto.
Qed.

Section Expansion.
  Context {holds : assertion -> nat -> bool} {text : word}.
  Local Notation passes := (passes holds text).

  Lemma passes_class alphabet fits i j : spells alphabet text ->
    passes (expand alphabet (Class fits)) i j <-> is_a fits (nth_error text i) = true /\ i + 1 = j.
  Proof.
    intros [Hall Hplain]. rewrite Nat.add_1_r.
    transitivity (some (fun c => passes (Char c) i j) (filter fits alphabet)).
    { simpl. induction (filter fits alphabet) as [|c rest IH]; simpl; [|now rewrite passes_alt_iff, some_cons, IH].
      rewrite some_nil. split; inversion 1. }
    split.
    - intros (c & [?%Hplain ?]%filter_In & Hc).
      inversion Hc as [|? ? _ E| | | | | |]; subst; [now rewrite E | congruence].
    - destruct (nth_error text i) as [c|] eqn:E; [|easy]. intros [? <-]. exists c. rewrite filter_In.
      pose proof (Hall _ (nth_error_In _ _ E)). auto.
  Qed.

  Lemma passes_copies r rest n j : forall i,
    passes (copies n r rest) i j <-> exists m, times (passes r) n i m /\ passes rest m j.
  Proof.
    induction n as [|n IH]; intros i; simpl; [split; [eauto | now intros (? & -> & ?)]|].
    rewrite passes_concat_iff. setoid_rewrite IH.
    split; [intros (? & ? & ? & ? & ?) | intros (? & (? & ? & ?) & ?)]; eauto.
  Qed.

  Lemma passes_star r i j : passes (Star r) i j <-> exists k, times (passes r) k i j.
  Proof.
    split.
    - remember (Star r) as star eqn:E.
      induction 1 as [| | | | | | |? ? m ? ? _ _ IH]; inversion E; subst; [now exists 0|].
      destruct IH as [k ?]; [easy|]. now exists (S k), m.
    - intros [k H]. revert i H. induction k; simpl; [now intros ? -> | intros i (m & ? & ?); eauto].
  Qed.

  Lemma passes_at_most r n j : forall i, passes (at_most n r) i j <-> exists k, k <= n /\ times (passes r) k i j.
  Proof.
    induction n as [|n IH]; intros i; simpl; rewrite ?passes_alt_iff, ?passes_concat_iff, passes_epsilon_iff.
    - split; [now exists 0 | now intros ([|k] & ? & ?)].
    - setoid_rewrite IH. split.
      + intros [|(m & ? & k & ? & ?)]; [exists 0 | exists (S k)]; simpl; eauto with arith.
      + intros ([|k] & ?%Nat.pred_le_mono & H'); [auto | destruct H' as (m & ? & ?); eauto 6].
  Qed.

  Lemma passes_repeat alphabet lo hi greedy x i j : up_to hi lo = true ->
    passes (expand alphabet (Repeat lo hi greedy x)) i j <-> repeats (passes (expand alphabet x)) lo hi 0 i j.
  Proof.
    intros Hlo. simpl. generalize (expand alphabet x). intros r. rewrite passes_copies.
    assert (Hrest : forall m, passes match hi with Some hi => at_most (hi - lo) r | None => Star r end m j <->
                              exists k, up_to hi (lo + k) = true /\ times (passes r) k m j).
    { intros m. destruct hi as [hi|]; [rewrite passes_at_most | rewrite passes_star; firstorder].
      apply Nat.leb_le in Hlo. simpl. setoid_rewrite Nat.leb_le. split; intros (k & ? & ?); exists k; intuition lia. }
    setoid_rewrite Hrest. split.
    - intros (m & ? & k & ? & ?). exists (lo + k). rewrite times_plus. repeat split; eauto. lia.
    - intros (k & ? & ? & Hk). simpl in *. replace k with (lo + (k - lo)) in * by lia.
      apply times_plus in Hk as (m & ? & ?). eauto.
  Qed.
End Expansion.
