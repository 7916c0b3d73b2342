(* Equality and inclusion, by walking two subset automata side by side. Twin of equivalence.cpp, which also keeps
   the path to each pair. *)
From Arden Require Export Nfa Bisimulation.

Definition allows (how : claimed) (in_left in_right : bool) : bool :=
  match how with Equal => eqb in_left in_right | Subset => implb in_left in_right end.

Lemma allows_related how a b A B : (a = true <-> A) -> (b = true <-> B) -> allows how a b = true <-> related how A B.
Proof. destruct how, a, b; simpl; intuition congruence. Qed.

Section Walk.
  Context {state : Type} (eq_dec : decidable_equality state).
  Context (step : list state -> letter -> list state) (accepting : list state -> bool).

  Definition states_agree (how : claimed) (p : list state * list state) : bool :=
    allows how (accepting (fst p)) (accepting (snd p)).

  Definition next_states (alphabet : list letter) (p : list state * list state) :=
    map (fun c => (step (fst p) c, step (snd p) c)) alphabet.

  Definition walk (budget : nat) (alphabet : list letter) (left : state) (how : claimed) (right : state) :=
    bisimulate (same_pair eq_dec) (states_agree how) (next_states alphabet) budget [([left], [right])] [].

  Context (accepted : word -> state -> Prop).
  Context (steps : forall states c w, some (accepted w) (step states c) <-> some (accepted (c :: w)) states).
  Context (ends : forall states, accepting states = true <-> some (accepted []) states).

  Lemma walk_laws how alphabet :
    laws (same_pair eq_dec) (states_agree how) (next_states alphabet) (@length letter)
      (fun p w => incl w alphabet -> related how (some (accepted w) (fst p)) (some (accepted w) (snd p))).
  Proof.
    pose proof (fun l r => allows_related how _ _ _ _ (ends l) (ends r)) as Hagree.
    split.
    - apply same_pair_refl.
    - intros p q w [? ?]%(same_pair_some _ (accepted w)). destruct how; simpl; tauto.
    - intros p H. apply Hagree, H, incl_nil_l.
    - intros p q H (c & <- & Hc)%in_map_iff w Hw. specialize (H (c :: w) (incl_cons Hc Hw)).
      destruct how; simpl in *; now rewrite !steps.
    - intros p [|c w] Hp H Hw; [now apply Hagree|]. apply incl_cons_inv in Hw as [Hc Hw].
      specialize (H _ w (in_map _ _ _ Hc) (le_n _) Hw). destruct how; simpl in *; now rewrite <- !steps.
  Qed.

  Lemma walk_correct budget alphabet left how right verdict :
    walk budget alphabet left how right = Some verdict ->
    verdict = true <-> forall w, incl w alphabet -> related how (accepted w left) (accepted w right).
  Proof.
    intros ->%(bisimulate_correct _ _ _ _ _ (walk_laws _ _)). simpl.
    split; intros H w Hw; specialize (H w Hw); destruct how; simpl in *; now rewrite !some_one in *.
  Qed.
End Walk.

Definition compare (budget : nat) (left : regexp) (how : claimed) (right : regexp) : option bool :=
  walk regexp_eq_dec step any_accepting budget (nodup N.eq_dec (letters left ++ letters right)) left how right.

Lemma mem_letters w r : mem w r -> incl w (letters r).
Proof. induction 1; simpl in *; auto using incl_nil_l, incl_refl, incl_app, incl_appl, incl_appr. Qed.

Theorem compare_correct budget left how right verdict :
  compare budget left how right = Some verdict -> verdict = true <-> forall w, related how (mem w left) (mem w right).
Proof.
  intros ->%(walk_correct _ _ _ mem step_correct any_accepting_correct). split; intros H w; specialize (H w); [|auto].
  assert (mem w left \/ mem w right -> incl w (nodup N.eq_dec (letters left ++ letters right))).
  { intros Hw c Hc. apply nodup_In, in_app_iff. destruct Hw as [Hw%mem_letters|Hw%mem_letters]; auto. }
  destruct how; simpl in *; tauto.
Qed.
