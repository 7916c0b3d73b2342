(* KAT terms, atoms and α ≤ b. Twin of term.h and atom.h. *)
From Arden Require Export Sets.

Definition test_id := nat.
Definition action_id := nat.

Inductive condition :=
| Constant (value : bool)
| Primitive (t : test_id)
| Not (b : condition)
| And (b c : condition)
| Or (b c : condition).

Inductive term :=
| Action (p : action_id)
| Test (b : condition)
| Sum (e f : term)
| Product (e f : term)
| Star (e : term).

Definition zero := Test (Constant false).
Definition one := Test (Constant true).

Definition conjunction_of : list condition -> condition := fold_right And (Constant true).
Definition sum_of : list term -> term := fold_right Sum zero.

Definition is_zero (e : term) : bool := match e with Test (Constant false) => true | _ => false end.
Definition is_one (e : term) : bool := match e with Test (Constant true) => true | _ => false end.

Fixpoint actions_of (e : term) : list action_id :=
  match e with
  | Action p => [p]
  | Test _ => []
  | Sum e f | Product e f => actions_of e ++ actions_of f
  | Star body => actions_of body
  end.

(* Indexed by test_id. *)
Definition atom := list bool.

(* At *)
Fixpoint all_atoms (tests : nat) : list atom :=
  match tests with
  | 0 => [[]]
  | S fewer => flat_map (fun rest => [false :: rest; true :: rest]) (all_atoms fewer)
  end.

(* α ≤ b *)
Fixpoint holds (b : condition) (α : atom) : bool :=
  match b with
  | Constant value => value
  | Primitive t => nth t α false
  | Not b => negb (holds b α)
  | And b c => holds b α && holds c α
  | Or b c => holds b α || holds c α
  end.
