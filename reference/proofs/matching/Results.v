(* The ordered list of states that a pattern gives from a state, one equation to a case. *)
From Arden Require Export Pattern.

Record state := { position : nat; span_of : group_id -> option (nat * nat) }.

Inductive direction := Rightwards | Leftwards.

Definition fresh_at (i : nat) : state := {| position := i; span_of _ := None |}.

Definition moved (s : state) (i : nat) : state := {| position := i; span_of := span_of s |}.

Definition with_groups (changed : list group_id) (span : option (nat * nat)) (s : state) : state :=
  {| position := position s; span_of g := if existsb (Nat.eqb g) changed then span else span_of s g |}.

(* The list is farthest first, and t replaces a later result at its position. *)
Fixpoint insert (t : state) (later : list state) : list state :=
  match later with
  | [] => [t]
  | u :: rest => match position t ?= position u with Gt => t :: later | Eq => t :: rest | Lt => u :: insert t rest end
  end.

Section Results.
  Context (r : rules) (holds : assertion -> nat -> bool) (text : word).

  Definition arranged (found : list state) : list state :=
    if longest_first r then fold_right insert [] found else found.

  Definition over_letter (d : direction) (fits : letter -> bool) (s : state) : list state :=
    match d with
    | Rightwards => if is_a fits (nth_error text (position s)) then [moved s (position s + 1)] else []
    | Leftwards => if is_a fits (letter_before text (position s)) then [moved s (position s - 1)] else []
    end.

  Fixpoint over_word (d : direction) (same : letter -> letter -> bool) (w : word) (s : state) : list state :=
    match w with [] => [s] | c :: rest => flat_map (over_word d same rest) (over_letter d (same c) s) end.

  Definition over_group (d : direction) (g : group_id) (same : letter -> letter -> bool) (s : state) : list state :=
    match span_of s g with
    | None => if unset_group_is_empty r then [s] else []
    | Some (i, j) =>
        let w := skipn i (firstn j text) in over_word d same match d with Rightwards => w | Leftwards => rev w end s
    end.

  Definition looked (positive : bool) (s : state) (found : list state) : list state :=
    match found with
    | [] => if positive then [] else [s]
    | t :: _ => if positive then [moved t (position s)] else []
    end.

  (* From every start, the farthest first, the results that end at s. *)
  Definition ending_at (s : state) (results_from : state -> list state) : list state :=
    filter (fun t => position t =? position s) (flat_map (fun i => results_from (moved s i)) (seq 0 (S (position s)))).

  (* The letters that are left in a direction. *)
  Definition room (d : direction) (s : state) : nat :=
    match d with Rightwards => length text - position s | Leftwards => position s end.

  Section Rounds.
    Context (d : direction) (lo : nat) (hi : limit) (greedy : bool) (body : state -> list state).

    Definition outcome_of (n : nat) (s t : state) : outcome :=
      if position t =? position s then empty_round r n lo hi else GoesOn.

    (* R(n, s), given R(n + 1, ·). *)
    Definition round (n : nat) (next : state -> list state) (s : state) : list state :=
      if up_to hi n then
        let after t := match outcome_of n s t with GoesOn => next t | Leaves => [t] | Fails => [] end in
        let M := flat_map after (body s) in
        arranged (if n <=? lo then M else if greedy then M ++ [s] else s :: M)
      else [s].

    (* Coq wants a count that falls. Terminates.v shows that this one never reaches 0. *)
    Fixpoint rounds_within (fuel n : nat) (s : state) : list state :=
      match fuel with 0 => [] | S fuel => round n (rounds_within fuel (S n)) s end.

    Definition rounds_left (n : nat) (s : state) : nat :=
      S (lo + match hi with Some hi => hi | None => 0 end) - n + room d s.

    Definition R (n : nat) (s : state) : list state := rounds_within (S (rounds_left n s)) n s.
  End Rounds.

  Definition entering (g : group_id) (s : state) : state :=
    match unsets r with OnEntry => with_groups [g] None s | _ => s end.

  Definition beginning_round (x : pattern) (s : state) : state :=
    match unsets r with EachRound => with_groups (groups_in x) None s | _ => s end.

  Definition closing (g : group_id) (s t : state) : state :=
    with_groups [g] (Some (Nat.min (position s) (position t), Nat.max (position s) (position t))) t.

  Fixpoint results (d : direction) (x : pattern) (s : state) : list state :=
    arranged match x with
    | EmptyWord => [s]
    | Class fits => over_letter d fits s
    | Assertion a => if holds a (position s) then [s] else []
    | Sequence x y =>
        match d with
        | Rightwards => flat_map (results d y) (results d x s)
        | Leftwards => flat_map (results d x) (results d y s)
        end
    | Choice x y => results d x s ++ results d y s
    | Group g x => map (closing g s) (results d x (entering g s))
    | Backreference g same => over_group d g same s
    | Atomic x => firstn 1 (results d x s)
    | LookAhead positive x => looked positive s (results Rightwards x s)
    | LookBehind positive branches =>
        let behind x :=
          if looks_behind_leftwards r then results Leftwards x s else ending_at s (results Rightwards x) in
        looked positive s (flat_map behind branches)
    | Repeat lo hi greedy x => R d lo hi greedy (fun s => results d x (beginning_round x s)) 1 s
    end.
End Results.
