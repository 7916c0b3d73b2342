(* Regular expressions and their languages: what the theorems about them are stated against. Twin of regexp.h. *)
From Coq Require Export BinNat.
From Arden Require Export Sets.

Definition letter := N.
Definition word := list letter.

Inductive regexp :=
| Empty
| Epsilon
| Char (c : letter)
| Alt (r1 r2 : regexp)
| Concat (r1 r2 : regexp)
| Star (r : regexp).

Fixpoint letters (r : regexp) : list letter :=
  match r with
  | Empty | Epsilon => []
  | Char c => [c]
  | Alt r1 r2 | Concat r1 r2 => letters r1 ++ letters r2
  | Star body => letters body
  end.

(* mem w r: w is in L(r). *)
Inductive mem : word -> regexp -> Prop :=
| mem_epsilon : mem [] Epsilon
| mem_char c : mem [c] (Char c)
| mem_left w r1 r2 : mem w r1 -> mem w (Alt r1 r2)
| mem_right w r1 r2 : mem w r2 -> mem w (Alt r1 r2)
| mem_concat u v r1 r2 : mem u r1 -> mem v r2 -> mem (u ++ v) (Concat r1 r2)
| mem_none r : mem [] (Star r)
| mem_more u v r : mem u r -> mem v (Star r) -> mem (u ++ v) (Star r).

Inductive claimed := Equal | Subset.

Definition related (how : claimed) (in_left in_right : Prop) : Prop :=
  match how with Equal => in_left <-> in_right | Subset => in_left -> in_right end.
