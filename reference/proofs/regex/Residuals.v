(* Marché's residuals. Twin of residuals.cpp. *)
From Arden Require Export Languages.

Fixpoint accepts_epsilon (r : regexp) : bool :=
  match r with
  | Empty => false
  | Epsilon => true
  | Char _ => false
  | Alt r1 r2 => accepts_epsilon r1 || accepts_epsilon r2
  | Concat r1 r2 => accepts_epsilon r1 && accepts_epsilon r2
  | Star _ => true
  end.

Fixpoint residual (r : regexp) (c : letter) : regexp :=
  match r with
  | Empty => Empty
  | Epsilon => Empty
  | Char other => if N.eqb other c then Epsilon else Empty
  | Alt r1 r2 => Alt (residual r1 c) (residual r2 c)
  | Concat r1 r2 =>
      if accepts_epsilon r1 then Alt (Concat (residual r1 c) r2) (residual r2 c) else Concat (residual r1 c) r2
  | Star body => Concat (residual body c) r
  end.

Fixpoint decide_mem (w : word) (r : regexp) : bool :=
  match w with
  | [] => accepts_epsilon r
  | c :: rest => decide_mem rest (residual r c)
  end.

Theorem accepts_epsilon_correct r : accepts_epsilon r = true <-> mem [] r.
Proof. induction r; simpl; rewrite ?mem_concat_nil; autorewrite with sets; intuition (auto; congruence). Qed.

Lemma concat_starts_in c w r' r k :
  (forall u, mem u r' <-> mem (c :: u) r) -> mem w (Concat r' k) <-> starts_in c w r k.
Proof. intros H. rewrite mem_concat_iff. now setoid_rewrite H. Qed.

Theorem residual_correct r c : forall w, mem w (residual r c) <-> mem (c :: w) r.
Proof.
  induction r as [| |other|r1 IH1 r2 IH2|r1 IH1 r2 IH2|r IH]; intros w; simpl.
  - now autorewrite with sets.
  - now autorewrite with sets.
  - destruct (N.eqb_spec other c); autorewrite with sets; intuition congruence.
  - now rewrite !mem_alt_iff, IH1, IH2.
  - rewrite mem_concat_cons, <- accepts_epsilon_correct, <- IH2, <- (concat_starts_in _ _ _ _ _ IH1).
    destruct (accepts_epsilon r1); autorewrite with sets; intuition congruence.
  - rewrite mem_star_cons. now apply concat_starts_in.
Qed.

Theorem decide_mem_correct w : forall r, decide_mem w r = true <-> mem w r.
Proof.
  induction w as [|c w IH]; intros r; simpl; [apply accepts_epsilon_correct | now rewrite IH, residual_correct].
Qed.
