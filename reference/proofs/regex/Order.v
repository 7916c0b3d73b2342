(* The orders by which Yi argues that Figure 1 terminates (sections 3.2.1 and 3.2.2). *)
From Coq Require Import Wf_nat Inverse_Image.
From Arden Require Export Regexp.

(* |r| *)
Fixpoint size (r : regexp) : nat :=
  match r with
  | Empty | Epsilon | Char _ => 1
  | Alt r1 r2 | Concat r1 r2 => size r1 + size r2 + 1
  | Star body => size body + 1
  end.

(* |Left(r)| *)
Definition left_size (r : regexp) : nat := match r with Concat r1 _ => size r1 | _ => 0 end.

(* For r†c. *)
Definition smaller (r' r : regexp) : Prop := size r' < size r \/ size r' = size r /\ left_size r' < left_size r.

(* For r!s. *)
Definition earlier (call' call : regexp * word) : Prop :=
  length (snd call') < length (snd call) \/ length (snd call') = length (snd call) /\ smaller (fst call') (fst call).

Lemma lexical_well_founded {A} (measure : A -> nat) (R : A -> A -> Prop) :
  well_founded R -> well_founded (fun x y => measure x < measure y \/ measure x = measure y /\ R x y).
Proof.
  intros HR x. remember (measure x) as n eqn:E. revert x E.
  induction n as [n IHn] using lt_wf_ind. intros x. induction (HR x) as [x _ IHx].
  intros ->. constructor. intros y [?|[? ?]]; eauto.
Qed.

Lemma smaller_well_founded : well_founded smaller.
Proof. apply lexical_well_founded, well_founded_ltof. Qed.

Lemma earlier_well_founded : well_founded earlier.
Proof. apply (lexical_well_founded (fun call => length (snd call))), wf_inverse_image, smaller_well_founded. Qed.

Ltac decreases := unfold earlier, smaller; simpl; lia.
