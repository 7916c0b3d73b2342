(* Facts about `passes` that mention no algorithm. Without markers, it is membership. *)
From Arden Require Export Assertions Languages.

#[export] Hint Constructors passes : core.

Lemma marked_by_marker a : marked_by (marker a) = Some a.
Proof. now destruct a. Qed.

Lemma occurs_nil text i : occurs [] text i.
Proof. now exists (skipn i text). Qed.

Lemma occurs_cons c w i : forall text, occurs (c :: w) text i <-> nth_error text i = Some c /\ occurs w text (S i).
Proof.
  induction i as [|i IH]; intros [|d text]; try apply IH; unfold occurs; simpl; try (split; now intros []).
  split; [intros (rest & [= -> ->]); eauto | intros ([= ->] & rest & ->); eauto].
Qed.

Lemma occurs_app u v text : forall i, occurs (u ++ v) text i <-> occurs u text i /\ occurs v text (i + length u).
Proof.
  induction u as [|c u IH]; intros i; simpl.
  - rewrite Nat.add_0_r. pose proof (occurs_nil text i). tauto.
  - rewrite !occurs_cons, IH, Nat.add_succ_comm. tauto.
Qed.

Section Facts.
  Context {holds : assertion -> nat -> bool} {text : word}.
  Local Notation passes := (passes holds text).

  Lemma passes_epsilon_iff i j : passes Epsilon i j <-> i = j.
  Proof. split; inversion 1; auto. Qed.

  Lemma passes_alt_iff r1 r2 i j : passes (Alt r1 r2) i j <-> passes r1 i j \/ passes r2 i j.
  Proof. split; inversion 1; auto. Qed.

  Lemma passes_concat_iff r1 r2 i j : passes (Concat r1 r2) i j <-> exists m, passes r1 i m /\ passes r2 m j.
  Proof. split; [inversion 1 | intros (? & ? & ?)]; eauto. Qed.

  Lemma passes_marker_iff a i j : passes (Char (marker a)) i j <-> holds a i = true /\ i = j.
  Proof.
    pose proof (marked_by_marker a). split; [inversion 1; subst; split; congruence | intros [? <-]; eauto].
  Qed.

  Theorem passes_without_markers r i j : (forall c, In c (letters r) -> marked_by c = None) ->
    passes r i j <-> exists w, occurs w text i /\ j = i + length w /\ mem w r.
  Proof.
    intros Hplain. split.
    - induction 1 as [i|c i _ ?|c a i Hc _|? ? ? ? _ IH|? ? ? ? _ IH|? ? ? ? ? _ IH _ IH'|r i|? ? ? ? _ IH _ IH'];
        simpl in *; try solve [exists []; auto using occurs_nil].
      + exists [c]. rewrite occurs_cons, Nat.add_1_r. auto using occurs_nil.
      + rewrite Hplain in Hc; [discriminate | auto].
      + destruct IH as (w & ? & ? & ?); eauto 6 using in_or_app.
      + destruct IH as (w & ? & ? & ?); eauto 6 using in_or_app.
      + destruct IH as (u & ? & -> & ?), IH' as (v & ? & -> & ?); auto using in_or_app.
        exists (u ++ v). rewrite occurs_app, app_length, Nat.add_assoc. auto.
      + destruct IH as (u & ? & -> & ?), IH' as (v & ? & -> & ?); auto.
        exists (u ++ v). rewrite occurs_app, app_length, Nat.add_assoc. auto.
    - intros (w & Hw & -> & Hmem). revert i Hw.
      induction Hmem; intros i Hw; simpl in *; rewrite ?Nat.add_0_r, ?Nat.add_1_r, ?app_length, ?Nat.add_assoc;
        try apply occurs_app in Hw as []; try apply occurs_cons in Hw as []; eauto 6 using in_or_app.
      apply passes_concat with (i + length u); auto using in_or_app.
  Qed.
End Facts.
