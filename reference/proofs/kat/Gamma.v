(* Hoare assumptions Γ, and the paper's GS^Γ(e) (section 6.1). With Modulo.v, the twin of gamma.cpp. *)
From Arden Require Export Guarded.

Inductive assumption :=
| Implication (c c' : condition)  (* c ≤ c' *)
| Triple (b : condition) (p : action_id) (b' : condition).  (* b p !b' = 0 *)

Definition gamma := list assumption.

(* The r of r = 0. *)
Definition zero_of (a : assumption) : term :=
  match a with
  | Implication c c' => Test (And c (Not c'))
  | Triple b p b' => Product (Test b) (Product (Action p) (Test (Not b')))
  end.

(* α is in At^Γ. *)
Definition allowed (Γ : gamma) (α : atom) : Prop :=
  forall c c', In (Implication c c') Γ -> holds c α = true -> holds c' α = true.

(* α p β breaks no triple. *)
Definition kept (Γ : gamma) (α : atom) (p : action_id) (β : atom) : Prop :=
  forall b b', In (Triple b p b') Γ -> holds b α = true -> holds b' β = true.

(* GS_modulo Γ e x: x is in GS^Γ(e). *)
Inductive GS_modulo (Γ : gamma) : term -> guarded -> Prop :=
| modulo_action α p β : allowed Γ α -> allowed Γ β -> kept Γ α p β -> GS_modulo Γ (Action p) (Step α p (Last β))
| modulo_test b α : allowed Γ α -> holds b α = true -> GS_modulo Γ (Test b) (Last α)
| modulo_left e f x : GS_modulo Γ e x -> GS_modulo Γ (Sum e f) x
| modulo_right e f x : GS_modulo Γ f x -> GS_modulo Γ (Sum e f) x
| modulo_product e f x y z : GS_modulo Γ e x -> GS_modulo Γ f y -> fusion x y z -> GS_modulo Γ (Product e f) z
| modulo_none e α : allowed Γ α -> GS_modulo Γ (Star e) (Last α)
| modulo_more e x y z : GS_modulo Γ e x -> GS_modulo Γ (Star e) y -> fusion x y z -> GS_modulo Γ (Star e) z.
