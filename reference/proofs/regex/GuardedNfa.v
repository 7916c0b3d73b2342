(* KAT's derivatives as an automaton over letters, and comparison by it. Twin of GuardedNfa in guarded.cpp. *)
From Arden Require Export Termination Equivalence AssertionTests.

(* A term, and what kind of letter came last. *)
Definition guarded_state := (term * neighbour)%type.

Definition guarded_eq_dec : decidable_equality guarded_state.
Proof. intros x y. decide equality; [decide equality | apply term_eq_dec]. Defined.

Definition guarded_start (alphabet : list letter) (r : regexp) : guarded_state := (term_of alphabet r, Nothing).

Definition guarded_edges (alphabet : list letter) (c : letter) (from : guarded_state) : list guarded_state :=
  map (fun rest => (rest, neighbour_of c))
    (derivative (fst from) (atom_between (snd from) (neighbour_of c)) (action_of alphabet c) one).

Definition guarded_step (alphabet : list letter) (states : list guarded_state) (c : letter) : list guarded_state :=
  nodup guarded_eq_dec (flat_map (guarded_edges alphabet c) states).

Definition guarded_accepting (states : list guarded_state) : bool :=
  existsb (fun state => accepts_atom (fst state) (atom_between (snd state) Nothing)) states.

Definition guarded_accepts (r : regexp) (w : word) : bool :=
  guarded_accepting (fold_left (guarded_step w) w [guarded_start w r]).

Definition guarded_compare (budget : nat) (alphabet : list letter) (left : regexp) (how : claimed) (right : regexp) :=
  walk guarded_eq_dec (guarded_step alphabet) guarded_accepting budget alphabet
    (guarded_start alphabet left) how (guarded_start alphabet right).

Definition accepted_from (alphabet : list letter) (w : word) (state : guarded_state) : Prop :=
  GS (fst state) (guarded_of alphabet (snd state) w).

Lemma guarded_step_correct alphabet states c w :
  some (accepted_from alphabet w) (guarded_step alphabet states c) <-> some (accepted_from alphabet (c :: w)) states.
Proof.
  unfold guarded_step, guarded_edges. rewrite some_nodup, some_flat_map. apply some_iff. intros state.
  rewrite some_map. exact (derivative_correct _ _ _ (guarded_of alphabet (neighbour_of c) w)).
Qed.

Lemma guarded_accepting_correct alphabet states :
  guarded_accepting states = true <-> some (accepted_from alphabet []) states.
Proof. apply some_existsb. intros state. apply accepts_atom_correct. Qed.

Theorem guarded_accepts_correct r w : ~ In (marker LastLineEnd) (letters r) ->
  guarded_accepts r w = true <-> mem_asserting w r.
Proof.
  intros Hr. unfold guarded_accepts.
  rewrite (run_correct _ _ _ (guarded_step_correct w) (guarded_accepting_correct w)), some_one.
  now apply translation_correct.
Qed.

Theorem guarded_compare_correct budget alphabet left how right verdict :
  ~ In (marker LastLineEnd) (letters left) -> ~ In (marker LastLineEnd) (letters right) ->
  guarded_compare budget alphabet left how right = Some verdict ->
  verdict = true <-> forall w, incl w alphabet -> related how (mem_asserting w left) (mem_asserting w right).
Proof.
  intros Hleft Hright ->%(walk_correct _ _ _ _ (guarded_step_correct alphabet) (guarded_accepting_correct alphabet)).
  split; intros H w Hw; specialize (H w Hw);
    pose proof (translation_correct _ _ Hw _ Hleft); pose proof (translation_correct _ _ Hw _ Hright);
    unfold accepted_from in *; destruct how; simpl in *; tauto.
Qed.

Theorem guarded_compare_terminates alphabet left how right :
  exists budget verdict, guarded_compare budget alphabet left how right = Some verdict.
Proof.
  set (e := term_of alphabet left). set (f := term_of alphabet right).
  set (universe :=
    list_prod (e :: f :: all_derivatives [Constant true] (Sum e f)) [Nothing; Newline; WordCharacter; Other]).
  assert (Hstays : forall states c, incl states universe -> incl (guarded_step alphabet states c) universe).
  { intros states c H state ((t & before) & [Ht _]%H%in_prod_iff & (s & <- & Hs)%in_map_iff)%nodup_In%in_flat_map.
    apply in_prod; [do 2 right | destruct (neighbour_of c); simpl; auto].
    apply (derivative_among_all [Constant true]) in Hs; [|now left].
    destruct Ht as [<-|[<-|Ht%all_derivatives_closed]]; simpl; auto using in_or_app. }
  apply (bisimulate_ends _ universe).
  - intros p q [? ?] (c & <- & _)%in_map_iff. split; now apply Hstays.
  - split; intros state [<-|[]]; apply in_prod; simpl; auto.
Qed.
