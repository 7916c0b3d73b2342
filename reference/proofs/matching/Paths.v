(* The results in re2 and rust. Repeats are written out as a list of steps, and the paths through it are followed in
   order, each to its end before the next. A path dies at a step that has been reached at that position before.

   reference/matching lets a path die only at a choice. That gives the same first result for each end: a path that
   repeats any other step can only go on to repeat a choice, or a result. *)
From Arden Require Export Results.

Inductive offset := Ahead (n : nat) | Back (n : nat).

Inductive step :=
| Take (fits : letter -> bool)
| Check (a : assertion)
| Open (g : group_id)
| Close (g : group_id)
| Jump (to : offset)
| Fork (first second : offset).

Definition either (x y : list step) : list step :=
  [Fork (Ahead 1) (Ahead (2 + length x))] ++ x ++ [Jump (Ahead (1 + length y))] ++ y.

Definition fork (greedy : bool) (more fewer : offset) : step := if greedy then Fork more fewer else Fork fewer more.

(* x? and x+ *)
Definition optional (greedy : bool) (x : list step) : list step := [fork greedy (Ahead 1) (Ahead (1 + length x))] ++ x.
Definition plus (greedy : bool) (x : list step) : list step := x ++ [fork greedy (Back (length x)) (Ahead 1)].

(* (?:x+)? if x can be empty, and otherwise x+ entered at its choice. *)
Definition star (greedy can_be_empty : bool) (x : list step) : list step :=
  if can_be_empty then optional greedy (plus greedy x) else [Jump (Ahead (1 + length x))] ++ plus greedy x.

Fixpoint can_be_empty (x : pattern) : bool :=
  match x with
  | Class _ => false
  | Sequence x y => can_be_empty x && can_be_empty y
  | Choice x y => can_be_empty x || can_be_empty y
  | Group _ x => can_be_empty x
  | Repeat lo _ _ x => (lo =? 0) || can_be_empty x
  | _ => true
  end.

Fixpoint written_out (x : pattern) : list step :=
  match x with
  | EmptyWord => []
  | Class fits => [Take fits]
  | Assertion a => [Check a]
  | Sequence x y => written_out x ++ written_out y
  | Choice x y => either (written_out x) (written_out y)
  | Group g x => [Open g] ++ written_out x ++ [Close g]
  | Repeat lo hi greedy x =>
      let body := written_out x in
      match lo, hi with
      | _, Some hi => Nat.iter lo (app body) (Nat.iter (hi - lo) (fun rest => optional greedy (body ++ rest)) [])
      | 0, None => star greedy (can_be_empty x) body
      | S fewer, None => Nat.iter fewer (app body) (plus greedy body)
      end
  | Backreference _ _ | Atomic _ | LookAhead _ _ | LookBehind _ _ => [Take (fun _ => false)]  (* in neither flavor *)
  end.

(* The number of a step, and a position. *)
Definition place := (nat * nat)%type.

Definition place_eq_dec : decidable_equality place.
Proof. intros p q. decide equality; apply Nat.eq_dec. Defined.

Section Paths.
  Context (holds : assertion -> nat -> bool) (text : word) (steps : list step).

  Definition moves (here : step) (n i : nat) : list place :=
    let go to := (match to with Ahead k => n + k | Back k => n - k end, i) in
    match here with
    | Take fits => if is_a fits (nth_error text i) then [(n + 1, i + 1)] else []
    | Check a => if holds a i then [(n + 1, i)] else []
    | Open _ | Close _ => [(n + 1, i)]
    | Jump to => [go to]
    | Fork first second => [go first; go second]
    end.

  Definition recorded (here : step) (s : state) : state :=
    match here with
    | Open g => with_groups [g] (Some (position s, position s)) s
    | Close g => with_groups [g] (option_map (fun span => (fst span, position s)) (span_of s g)) s
    | _ => s
    end.

  (* A path that gets past the last step is a result. PathsEnd.v shows that the fuel never runs out. *)
  Fixpoint follow (fuel : nat) (pending : list (nat * state)) (reached : list place) : list state :=
    match fuel, pending with
    | S fuel, (n, s) :: later =>
        match nth_error steps n with
        | None => s :: follow fuel later reached
        | Some here =>
            if in_dec place_eq_dec (n, position s) reached then follow fuel later reached
            else
              let next := map (fun to => (fst to, moved (recorded here s) (snd to))) (moves here n (position s)) in
              follow fuel (next ++ later) ((n, position s) :: reached)
        end
    | _, _ => []
    end.

  Definition most_moves : nat := 2 * (length steps * S (length text)) + 1.

  Definition paths_from (s : state) : list state := follow most_moves [(0, s)] [].
End Paths.
