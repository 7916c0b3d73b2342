(* Guarded strings and GS(e): what the theorems about KAT are stated against. Twin of guarded.h. *)
From Arden Require Export Term.

(* α0 p1 α1 ... pn αn *)
Inductive guarded :=
| Last (α : atom)
| Step (α : atom) (p : action_id) (rest : guarded).

Definition first (x : guarded) : atom := match x with Last α | Step α _ _ => α end.

(* fusion x y z: x ⋄ y exists and is z. *)
Inductive fusion : guarded -> guarded -> guarded -> Prop :=
| fusion_last y : fusion (Last (first y)) y y
| fusion_step α p x y z : fusion x y z -> fusion (Step α p x) y (Step α p z).

(* GS e x: x is in GS(e). *)
Inductive GS : term -> guarded -> Prop :=
| GS_action α p β : GS (Action p) (Step α p (Last β))
| GS_test b α : holds b α = true -> GS (Test b) (Last α)
| GS_left e f x : GS e x -> GS (Sum e f) x
| GS_right e f x : GS f x -> GS (Sum e f) x
| GS_product e f x y z : GS e x -> GS f y -> fusion x y z -> GS (Product e f) z
| GS_none e α : GS (Star e) (Last α)
| GS_more e x y z : GS e x -> GS (Star e) y -> fusion x y z -> GS (Star e) z.

(* x is in GS(E), for a set of terms. *)
Definition GS_set (E : list term) (x : guarded) : Prop := some (fun e => GS e x) E.

(* Every atom of x is among `atoms`. *)
Fixpoint over (atoms : list atom) (x : guarded) : Prop :=
  match x with Last α => In α atoms | Step α _ rest => In α atoms /\ over atoms rest end.

Definition equal_over (atoms : list atom) (X Y : guarded -> Prop) : Prop := forall x, over atoms x -> X x <-> Y x.

(* x is before ⋄ y ⋄ after. *)
Definition part (y x : guarded) : Prop := exists before after rest, fusion y after rest /\ fusion before rest x.

(* Under the assumptions r = 0, no part of x may be in any r. *)
Definition admissible (zeros : list term) (x : guarded) : Prop := forall y, part y x -> ~ GS_set zeros y.

Inductive claim := Equal (e f : term) | AtMost (e f : term).

Definition true_of (c : claim) (x : guarded) : Prop :=
  match c with Equal e f => GS e x <-> GS f x | AtMost e f => GS e x -> GS f x end.

(* What it means here for a claim to follow from assumptions r = 0. *)
Definition follows (atoms : list atom) (zeros : list term) (c : claim) : Prop :=
  forall x, over atoms x -> admissible zeros x -> true_of c x.
