(* The first match, every match, and a match of the whole text, given the results from each position. *)
From Arden Require Export Results.

(* Where it starts, and the result. *)
Definition found := (nat * state)%type.

(* After an empty match at e: results that end at e are passed over, or the search starts one letter later.
   StepApart also leaves out an empty match that touches the one before. *)
Inductive going_on := Retry | Step | StepApart.

Section Search.
  Context (size : nat) (results_at : nat -> list state).

  Fixpoint first_among (wanted : state -> bool) (starts : list nat) : option found :=
    match starts with
    | [] => None
    | i :: later => match find wanted (results_at i) with Some t => Some (i, t) | None => first_among wanted later end
    end.

  Definition first_from (wanted : state -> bool) (start : nat) : option found :=
    first_among wanted (seq start (S size - start)).

  Definition search : nat -> option found := first_from (fun _ => true).

  Definition matches_whole : bool := existsb (fun t => position t =? size) (results_at 0).

  Context (how : going_on).

  (* The match after one that ended at e. *)
  Definition next_match (e : nat) (was_empty : bool) : option found :=
    match was_empty, how with
    | false, _ => search e
    | true, Retry => first_from (fun t => negb (position t =? e)) e
    | true, _ => search (S e)
    end.

  (* SearchEnds.v shows that the fuel never runs out. *)
  Fixpoint matches_within (fuel e : nat) (was_empty : bool) : list found :=
    match fuel, next_match e was_empty with
    | S fuel, Some (i, t) => (i, t) :: matches_within fuel (position t) (position t =? i)
    | _, _ => []
    end.

  Definition matches_after : nat -> bool -> list found := matches_within (2 * size + 4).

  Fixpoint apart (last_end : option nat) (matches : list found) : list found :=
    match matches with
    | [] => []
    | (i, t) :: later =>
        let touches := match last_end with Some e => position t =? e | None => false end in
        (if touches then [] else [(i, t)]) ++ apart (Some (position t)) later
    end.

  Definition all_matches (start : nat) : list found :=
    match how with StepApart => apart None (matches_after start false) | _ => matches_after start false end.
End Search.
