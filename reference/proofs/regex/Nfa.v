(* Matching by sets of † states. Twin of nfa.cpp, without its numbering of states and its cache of edges. *)
From Arden Require Export Figure1Correct.

Definition step (states : list regexp) (c : letter) : list regexp :=
  nodup regexp_eq_dec (flat_map (fun r => dagger r c) states).

Definition any_accepting (states : list regexp) : bool := existsb (fun r => matches r []) states.

Definition accepts (r : regexp) (w : word) : bool := any_accepting (fold_left step w [r]).

Lemma step_correct states c w : some (mem w) (step states c) <-> some (mem (c :: w)) states.
Proof. unfold step. rewrite some_nodup, some_flat_map. apply some_iff. intros r. apply dagger_correct. Qed.

Lemma any_accepting_correct states : any_accepting states = true <-> some (mem []) states.
Proof. apply some_existsb. intros r. apply matches_correct. Qed.

Lemma run_correct {state} (step : list state -> letter -> list state) accepting (accepted : word -> state -> Prop) :
  (forall states c w, some (accepted w) (step states c) <-> some (accepted (c :: w)) states) ->
  (forall states, accepting states = true <-> some (accepted []) states) ->
  forall w states, accepting (fold_left step w states) = true <-> some (accepted w) states.
Proof. intros Hstep Hend. induction w as [|c w IH]; intros states; simpl; [apply Hend | now rewrite IH, Hstep]. Qed.

Theorem accepts_correct r w : accepts r w = true <-> mem w r.
Proof. unfold accepts. now rewrite (run_correct _ _ mem step_correct any_accepting_correct), some_one. Qed.
