(* Patterns with groups, and the rules in which the flavors differ. *)
From Arden Require Export Assertions.

Definition group_id := nat.

(* A repeat's upper bound. None is ∞. *)
Definition limit := option nat.

Definition up_to (hi : limit) (n : nat) : bool := match hi with Some hi => n <=? hi | None => true end.

Inductive pattern :=
| EmptyWord
| Class (fits : letter -> bool)  (* A character, a class or the dot *)
| Assertion (a : assertion)
| Sequence (x y : pattern)
| Choice (x y : pattern)
| Group (g : group_id) (x : pattern)
| Backreference (g : group_id) (same : letter -> letter -> bool)
| Atomic (x : pattern)
| LookAhead (positive : bool) (x : pattern)
| LookBehind (positive : bool) (branches : list pattern)
| Repeat (lo : nat) (hi : limit) (greedy : bool) (x : pattern).

Fixpoint groups_in (x : pattern) : list group_id :=
  match x with
  | EmptyWord | Class _ | Assertion _ | Backreference _ _ => []
  | Sequence x y | Choice x y => groups_in x ++ groups_in y
  | Group g x => g :: groups_in x
  | Atomic x | LookAhead _ x | Repeat _ _ _ x => groups_in x
  | LookBehind _ branches => flat_map groups_in branches
  end.

(* What becomes of a round that takes no text. *)
Inductive outcome := GoesOn | Leaves | Fails.

Inductive unsetting := Never | OnEntry | EachRound.

Record rules := {
  empty_round : nat -> nat -> limit -> outcome;  (* of n, lo and hi *)
  unsets : unsetting;
  unset_group_is_empty : bool;  (* to a backreference *)
  looks_behind_leftwards : bool;
  longest_first : bool }.

(* All that the theorems ask of a rule for empty rounds. *)
Definition lawful (rule : nat -> nat -> limit -> outcome) : Prop :=
  forall n lo hi, match rule n lo hi with GoesOn => n <= lo \/ hi <> None | Leaves => lo <= n | Fails => lo < n end.
