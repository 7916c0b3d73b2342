(* A stepping stone between the grammar and the procedures: an automaton that counts the open brackets. *)
From Arden Require Export Specification.

Inductive place := BeforeTerm (depth : nat) | InNumber (depth : nat) | AfterTerm (depth : nat) | Done | Dead.

Definition next (p : place) (x : character) : place :=
  match p, x with
  | (BeforeTerm d | InNumber d), Digit => InNumber d
  | BeforeTerm d, Open => BeforeTerm (S d)
  | (InNumber d | AfterTerm d), Operator => BeforeTerm d
  | (InNumber d | AfterTerm d), Close => match d with 0 => Dead | S outer => AfterTerm outer end
  | (InNumber d | AfterTerm d), Semi => match d with 0 => Done | S _ => Dead end
  | _, _ => Dead
  end.

Definition run (s : list character) (from : place) : place := fold_left next s from.
Definition live (p : place) : bool := match p with Done | Dead => false | _ => true end.
Definition is_done (p : place) : bool := match p with Done => true | _ => false end.

Lemma run_app s t p : run (s ++ t) p = run t (run s p).
Proof. apply fold_left_app. Qed.

Lemma run_dead s : run s Dead = Dead.
Proof. now induction s. Qed.

Scheme term_induction := Minimality for is_term Sort Prop with exp_induction := Minimality for is_exp Sort Prop.

Lemma exp_runs e : is_exp e -> forall d, run e (BeforeTerm d) = InNumber d \/ run e (BeforeTerm d) = AfterTerm d.
Proof.
  set (P := fun e => forall d, run e (BeforeTerm d) = InNumber d \/ run e (BeforeTerm d) = AfterTerm d).
  apply (exp_induction P P); unfold P; clear.
  - intros more d. left. simpl. now induction more.
  - intros e _ IH d. right. simpl. rewrite run_app. now destruct (IH (S d)) as [-> | ->].
  - auto.
  - intros t e _ IHt _ IHe d. rewrite run_app. destruct (IHt d) as [-> | ->]; apply IHe.
Qed.

(* s finishes a sentence from a place where a term is due and `depth` brackets are open. *)
Fixpoint completes (depth : nat) (s : list character) : Prop :=
  exists e rest, s = e ++ rest /\ is_exp e /\
    match depth with
    | 0 => rest = [Semi]
    | S outer => exists more, rest = Close :: more /\ forall t, is_term t -> completes outer (t ++ more)
    end.

Lemma after_term_completes s x d :
  (forall d, run s (BeforeTerm d) = Done -> completes d s) ->
  (forall d, run s (AfterTerm d) = Done -> forall t, is_term t -> completes d (t ++ s)) ->
  run s (next (AfterTerm d) x) = Done -> forall t, is_term t -> completes d (t ++ x :: s).
Proof.
  intros Hbefore Hafter Hrun t Ht. destruct x, d; simpl in Hrun; rewrite ?run_dead in Hrun; try discriminate.
  1, 2: apply Hbefore in Hrun as (e & rest & -> & ? & ?); exists (t ++ Operator :: e), rest;
    rewrite <- app_assoc; auto using exp_operator.
  - exists t, (Close :: s). eauto 7 using exp_term.
  - destruct s; [|simpl in Hrun; now rewrite run_dead in Hrun]. exists t, [Semi]. auto using exp_term.
Qed.

Lemma run_completes s :
  (forall d, run s (BeforeTerm d) = Done -> completes d s) /\
  (forall d, run s (AfterTerm d) = Done -> forall t, is_term t -> completes d (t ++ s)) /\
  (forall d, run s (InNumber d) = Done -> forall more, completes d ((Digit :: repeat Digit more) ++ s)).
Proof.
  induction s as [|x s (Hbefore & Hafter & Hnumber)]; [easy|].
  pose proof (fun x d => after_term_completes s x d Hbefore Hafter) as Hstep. repeat split; intros d Hrun.
  - destruct x; simpl in Hrun; rewrite ?run_dead in Hrun; try discriminate; [exact (Hnumber _ Hrun 0)|].
    apply Hbefore in Hrun as (e & ? & -> & He & more & -> & H).
    specialize (H _ (term_brackets e He)). simpl in H. now rewrite <- app_assoc in H.
  - now apply Hstep.
  - intros more. destruct x; try (apply Hstep; [now destruct d | constructor]).
    assert (H : run s (InNumber d) = Done) by now destruct d. specialize (Hnumber d H (S more)).
    cbn [repeat] in Hnumber. rewrite (repeat_cons more) in Hnumber. simpl in *. now rewrite <- app_assoc in Hnumber.
Qed.

Lemma is_sent_iff s : is_sent s <-> run s (BeforeTerm 0) = Done.
Proof.
  split.
  - intros (e & He & ->). rewrite run_app. now destruct (exp_runs e He 0) as [-> | ->].
  - intros (e & ? & -> & ? & ->)%(proj1 (run_completes s)). now exists e.
Qed.

Lemma live_can_finish p : live p = true -> exists more, run more p = Done.
Proof.
  assert (H : forall d, exists more, run more (AfterTerm d) = Done /\ run more (InNumber d) = Done).
  { induction d as [|d (more & ? & _)]; [now exists [Semi] | now exists (Close :: more)]. }
  destruct p as [d|d|d| |]; try easy; destruct (H d) as (more & ? & ?); eauto. now exists (Digit :: more).
Qed.

Lemma is_pbo_sent_iff s : is_pbo_sent s <-> live (run s (BeforeTerm 0)) = true.
Proof.
  unfold is_pbo_sent. setoid_rewrite is_sent_iff. setoid_rewrite run_app. generalize (run s (BeforeTerm 0)).
  intros p. split; [|split; [now destruct p | now apply live_can_finish]].
  intros (? & more & Hmore). destruct p; try easy. now rewrite run_dead in Hmore.
Qed.

(* Reads on until the automaton stops: its verdict, and the number of moves made by then. *)
Fixpoint finish (p : place) (moves : nat) (text : list character) : bool * nat :=
  if live p then match text with [] => (false, S moves) | x :: rest => finish (next p x) (S moves) rest end
  else (is_done p, moves).

Lemma finish_stopped p moves text : live p = false -> finish p moves text = (is_done p, moves).
Proof. destruct text; simpl; now intros ->. Qed.

Lemma next_foreign p : next p Foreign = Dead.
Proof. now destruct p as [|[]|[]| |]. Qed.

Lemma finish_meets_specification text : forall read correct moves,
  live (run read (BeforeTerm 0)) = true -> finish (run read (BeforeTerm 0)) (length read) text = (correct, moves) ->
  meets_specification (read ++ text) correct moves.
Proof.
  induction text as [|x text IH]; intros read correct moves Hlive; simpl; rewrite Hlive.
  - intros [= <- <-]. exists read, Foreign, [].
    rewrite !is_pbo_sent_iff, is_sent_iff, run_app, last_length, app_nil_r. simpl. now rewrite next_foreign.
  - destruct (live (next (run read (BeforeTerm 0)) x)) eqn:Hnext.
    + specialize (IH (read ++ [x]) correct moves). rewrite run_app, last_length, <- app_assoc in IH. auto.
    + rewrite finish_stopped by assumption. intros [= <- <-]. exists read, x, (text ++ [Foreign]).
      rewrite !is_pbo_sent_iff, is_sent_iff, run_app, last_length, <- app_assoc. simpl. now destruct (next _ x).
Qed.
