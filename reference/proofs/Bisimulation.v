(* The search that both kat/equiv.cpp and regex/equivalence.cpp make: visit pairs until one disagrees or none is new. *)
From Arden Require Export Sets.

Section Search.
  Context {pair : Type} (same : pair -> pair -> bool) (agrees : pair -> bool) (successors : pair -> list pair).

  (* The pairs that are not yet in `seen`, each once. *)
  Fixpoint unseen (seen pairs : list pair) : list pair :=
    match pairs with
    | [] => []
    | p :: rest => if existsb (same p) seen then unseen seen rest else p :: unseen (p :: seen) rest
    end.

  (* equiv(S, H), with S pending and H done. It gives None rather than visit `budget` pairs. *)
  Fixpoint bisimulate (budget : nat) (pending done : list pair) : option bool :=
    match budget, pending with
    | 0, _ => None
    | _, [] => Some true
    | S budget, p :: rest =>
        if agrees p then bisimulate budget (rest ++ unseen (pending ++ done) (successors p)) (p :: done)
        else Some false
    end.

  (* What H is when equiv says true. *)
  Definition closed (H : pair -> Prop) : Prop :=
    forall p, H p -> agrees p = true /\ forall q, In q (successors p) -> exists q', H q' /\ same q q' = true.

  Inductive reachable (start : pair) : pair -> Prop :=
  | reachable_start : reachable start start
  | reachable_step p q : reachable start p -> In q (successors p) -> reachable start q.

  Context {string : Type} (size : string -> nat) (agree_on : pair -> string -> Prop).

  (* How the three functions must relate to what a pair means. *)
  Record laws : Prop := {
    same_refl : forall p, same p p = true;
    same_sound : forall p q w, same p q = true -> agree_on q w -> agree_on p w;
    agrees_needed : forall p, (forall w, agree_on p w) -> agrees p = true;
    successors_needed : forall p q, (forall w, agree_on p w) -> In q (successors p) -> forall w, agree_on q w;
    both_suffice : forall p w, agrees p = true ->
      (forall q v, In q (successors p) -> size v < size w -> agree_on q v) -> agree_on p w }.

  Context (lawful : laws).

  Lemma closed_agrees H : closed H -> forall w p, H p -> agree_on p w.
  Proof.
    intros Hclosed w. induction w as [w IH] using (well_founded_ind (Wf_nat.well_founded_ltof _ size)).
    intros p [Hagrees Hnext]%Hclosed. apply (both_suffice lawful); [assumption|].
    intros q v (q' & Hq' & Hsame)%Hnext Hv. eapply (same_sound lawful); eauto.
  Qed.

  Lemma reachable_agrees p q : (forall w, agree_on p w) -> reachable p q -> forall w, agree_on q w.
  Proof. induction 2; [assumption | eapply (successors_needed lawful); eauto]. Qed.

  Lemma reachable_closed p : (forall q, reachable p q -> agrees q = true) -> closed (reachable p).
  Proof. intros H q Hq. split; eauto using reachable_step, (same_refl lawful). Qed.

  Lemma agree_iff_no_mismatch p : (forall w, agree_on p w) <-> (forall q, reachable p q -> agrees q = true).
  Proof.
    split; intros H.
    - eauto using (agrees_needed lawful), reachable_agrees.
    - eauto using closed_agrees, reachable_closed, reachable_start.
  Qed.

  Lemma agree_iff_closed p : (forall w, agree_on p w) <-> exists H, closed H /\ H p.
  Proof.
    split; [|intros (H & ? & ?); eauto using closed_agrees].
    rewrite agree_iff_no_mismatch. eauto using reachable_closed, reachable_start.
  Qed.

  Lemma unseen_included pairs : forall seen, incl (unseen seen pairs) pairs.
  Proof.
    induction pairs as [|p rest IH]; intros seen q; simpl; [tauto|].
    destruct (existsb _ _); simpl; intuition (right; eapply IH; eauto).
  Qed.

  Lemma unseen_covers pairs : forall seen q,
    In q pairs -> exists q', (In q' seen \/ In q' (unseen seen pairs)) /\ same q q' = true.
  Proof.
    induction pairs as [|p rest IH]; intros seen q; simpl; [tauto|].
    destruct (existsb _ _) eqn:Hseen; intros [<-|Hq]; auto.
    - apply existsb_exists in Hseen as (q' & ? & ?). eauto.
    - exists p. simpl. auto using (same_refl lawful).
    - destruct (IH (p :: seen) q Hq) as (q' & ? & ?). exists q'. simpl in *. tauto.
  Qed.

  Lemma bisimulate_true budget : forall pending done,
    bisimulate budget pending done = Some true ->
    (forall p, In p done -> agrees p = true /\
       forall q, In q (successors p) -> exists q', In q' (pending ++ done) /\ same q q' = true) ->
    exists H, closed H /\ forall p, In p (pending ++ done) -> H p.
  Proof.
    induction budget as [|budget IH]; intros [|p rest] done Hrun Hdone; try discriminate.
    { exists (fun p => In p done). auto. }
    cbn [bisimulate] in Hrun. destruct (agrees p) eqn:Hp; [|discriminate].
    set (new := unseen _ _) in Hrun.
    assert (Hall : forall q, In q ((p :: rest) ++ done) \/ In q new -> In q ((rest ++ new) ++ p :: done)).
    { intros q. rewrite !in_app_iff. simpl. tauto. }
    destruct (IH _ _ Hrun) as (H & ? & ?); [|eauto 6].
    intros p' [<-|[? Hnext]%Hdone]; (split; [assumption|]).
    - intros q (q' & ? & ?)%(unseen_covers _ ((p :: rest) ++ done)). eauto.
    - intros q (q' & ? & ?)%Hnext. eauto.
  Qed.

  Lemma bisimulate_false start budget : forall pending done,
    bisimulate budget pending done = Some false -> (forall p, In p pending -> reachable start p) ->
    exists q, reachable start q /\ agrees q = false.
  Proof.
    induction budget as [|budget IH]; intros [|p rest] done Hrun Hpending; try discriminate.
    cbn [bisimulate] in Hrun. simpl in Hpending. destruct (agrees p) eqn:Hp; [|eauto].
    apply (IH _ _ Hrun). intros q [Hq|Hq%unseen_included]%in_app_iff; eauto using reachable_step.
  Qed.

  Lemma bisimulate_correct budget p verdict :
    bisimulate budget [p] [] = Some verdict -> verdict = true <-> forall w, agree_on p w.
  Proof.
    destruct verdict; intros Hrun.
    - apply bisimulate_true in Hrun as (H & ? & ?); [|easy]. rewrite agree_iff_closed. simpl in *. split; eauto.
    - apply (bisimulate_false p) in Hrun as (q & Hq & Hdiffers); [|intros q [<-|[]]; constructor].
      rewrite agree_iff_no_mismatch. split; [easy|]. intros H. now rewrite H in Hdiffers.
  Qed.
End Search.
