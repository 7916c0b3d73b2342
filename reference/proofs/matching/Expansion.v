(* The language of a regular pattern: its sugar written out in the papers' grammar, as regex/expansion.cpp does. *)
From Arden Require Export Pattern.

(* No look-around, backreference or atomic part, and no repeat with lo > hi. *)
Fixpoint regular (x : pattern) : Prop :=
  match x with
  | EmptyWord | Class _ | Assertion _ => True
  | Sequence x y | Choice x y => regular x /\ regular y
  | Group _ x => regular x
  | Repeat lo hi _ x => up_to hi lo = true /\ regular x
  | Backreference _ _ | Atomic _ | LookAhead _ _ | LookBehind _ _ => False
  end.

Fixpoint without_assertions (x : pattern) : Prop :=
  match x with
  | Assertion _ => False
  | Sequence x y | Choice x y => without_assertions x /\ without_assertions y
  | Group _ x | Repeat _ _ _ x => without_assertions x
  | _ => True
  end.

(* The alphabet has every letter of the text, and no marker. *)
Definition spells (alphabet : list letter) (text : word) : Prop :=
  incl text alphabet /\ forall c, In c alphabet -> marked_by c = None.

Fixpoint copies (n : nat) (r rest : regexp) : regexp :=
  match n with 0 => rest | S n => Concat r (copies n r rest) end.

Fixpoint at_most (n : nat) (r : regexp) : regexp :=
  match n with 0 => Epsilon | S n => Alt Epsilon (Concat r (at_most n r)) end.

Fixpoint expand (alphabet : list letter) (x : pattern) : regexp :=
  match x with
  | EmptyWord => Epsilon
  | Class fits => fold_right (fun c => Alt (Char c)) Empty (filter fits alphabet)
  | Assertion a => Char (marker a)
  | Sequence x y => Concat (expand alphabet x) (expand alphabet y)
  | Choice x y => Alt (expand alphabet x) (expand alphabet y)
  | Group _ x => expand alphabet x
  | Repeat lo hi _ x =>
      let r := expand alphabet x in copies lo r match hi with Some hi => at_most (hi - lo) r | None => Star r end
  | Backreference _ _ | Atomic _ | LookAhead _ _ | LookBehind _ _ => Empty
  end.
