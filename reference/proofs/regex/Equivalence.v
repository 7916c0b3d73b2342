(* Equality and inclusion, by walking two subset automata side by side. Twin of equivalence.cpp, which also keeps
   the path to each pair. *)
From Arden Require Export Nfa Bisimulation.

Definition allows (how : claimed) (in_left in_right : bool) : bool :=
  match how with Equal => eqb in_left in_right | Subset => implb in_left in_right end.

Fixpoint letters (r : regexp) : list letter :=
  match r with
  | Empty | Epsilon => []
  | Char c => [c]
  | Alt r1 r2 | Concat r1 r2 => letters r1 ++ letters r2
  | Star body => letters body
  end.

Definition states_agree (how : claimed) (p : list regexp * list regexp) : bool :=
  allows how (any_accepting (fst p)) (any_accepting (snd p)).

Definition next_states (alphabet : list letter) (p : list regexp * list regexp) :=
  map (fun c => (step (fst p) c, step (snd p) c)) alphabet.

Definition compare (budget : nat) (left : regexp) (how : claimed) (right : regexp) : option bool :=
  let alphabet := nodup N.eq_dec (letters left ++ letters right) in
  bisimulate (same_pair regexp_eq_dec) (states_agree how) (next_states alphabet) budget [([left], [right])] [].

Lemma allows_related how a b A B : (a = true <-> A) -> (b = true <-> B) -> allows how a b = true <-> related how A B.
Proof. destruct how, a, b; simpl; intuition congruence. Qed.

Lemma mem_letters w r : mem w r -> incl w (letters r).
Proof. induction 1; simpl in *; auto using incl_nil_l, incl_refl, incl_app, incl_appl, incl_appr. Qed.

Lemma walk_laws how alphabet :
  laws (same_pair regexp_eq_dec) (states_agree how) (next_states alphabet) (@length letter)
    (fun p w => incl w alphabet -> related how (some (mem w) (fst p)) (some (mem w) (snd p))).
Proof.
  pose proof (fun l r => allows_related how _ _ _ _ (any_accepting_correct l) (any_accepting_correct r)) as Hagree.
  split.
  - apply same_pair_refl.
  - intros p q w [? ?]%(same_pair_some _ (mem w)). destruct how; simpl; tauto.
  - intros p H. apply Hagree, H, incl_nil_l.
  - intros p q H (c & <- & Hc)%in_map_iff w Hw. specialize (H (c :: w) (incl_cons Hc Hw)).
    destruct how; simpl in *; now rewrite !step_correct.
  - intros p [|c w] Hp H Hw; [now apply Hagree|]. apply incl_cons_inv in Hw as [Hc Hw].
    specialize (H _ w (in_map _ _ _ Hc) (le_n _) Hw). destruct how; simpl in *; now rewrite <- !step_correct.
Qed.

Theorem compare_correct budget left how right verdict :
  compare budget left how right = Some verdict -> verdict = true <-> forall w, related how (mem w left) (mem w right).
Proof.
  intros ->%(bisimulate_correct _ _ _ _ _ (walk_laws _ _)). simpl.
  split; intros H w; specialize (H w); [|destruct how; simpl; now rewrite !some_one].
  assert (mem w left \/ mem w right -> incl w (nodup N.eq_dec (letters left ++ letters right))).
  { intros Hw c Hc. apply nodup_In, in_app_iff. destruct Hw as [Hw%mem_letters|Hw%mem_letters]; auto. }
  destruct how; simpl in *; rewrite !some_one in H; tauto.
Qed.
