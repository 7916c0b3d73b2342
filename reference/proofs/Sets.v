(* Finite sets as lists. Order and repeats mean nothing, and ++ is union. *)
From Coq Require Export Bool List Lia PeanoNat Setoid.
Export ListNotations.

Definition decidable_equality A := forall x y : A, {x = y} + {x <> y}.

(* Some member of the set has the property. *)
Definition some {A} (P : A -> Prop) (set : list A) : Prop := exists x, In x set /\ P x.

Section Sets.
  Context {A : Type}.
  Implicit Types (P Q : A -> Prop) (l r : list A).

  Lemma some_nil P : some P [] <-> False.
  Proof. firstorder. Qed.

  Lemma some_cons P x l : some P (x :: l) <-> P x \/ some P l.
  Proof. unfold some; simpl. firstorder (subst; eauto). Qed.

  Lemma some_one P x : some P [x] <-> P x.
  Proof. rewrite some_cons, some_nil. tauto. Qed.

  Lemma some_app P l r : some P (l ++ r) <-> some P l \/ some P r.
  Proof. unfold some. setoid_rewrite in_app_iff. firstorder. Qed.

  Lemma some_iff P Q l : (forall x, P x <-> Q x) -> some P l <-> some Q l.
  Proof. firstorder. Qed.

  Lemma some_map {B} P (f : B -> A) (l : list B) : some P (map f l) <-> some (fun x => P (f x)) l.
  Proof. induction l; simpl; [firstorder|]. unfold some in *. simpl. firstorder (subst; eauto). Qed.

  Lemma some_flat_map {B} P (f : B -> list A) (l : list B) : some P (flat_map f l) <-> some (fun x => some P (f x)) l.
  Proof. unfold some. setoid_rewrite in_flat_map. firstorder. Qed.

  Lemma some_existsb P f l : (forall x, f x = true <-> P x) -> existsb f l = true <-> some P l.
  Proof. intros H. rewrite existsb_exists. firstorder. Qed.

  Lemma existsb_agree (f g : A -> bool) l : (forall x, f x = g x) -> existsb f l = existsb g l.
  Proof. induction l; simpl; intros; f_equal; auto. Qed.

  Context (eq_dec : decidable_equality A).

  Lemma some_nodup P l : some P (nodup eq_dec l) <-> some P l.
  Proof. unfold some. now setoid_rewrite nodup_In. Qed.

  Definition included l r : bool := forallb (fun x => if in_dec eq_dec x r then true else false) l.
  Definition same_set l r : bool := included l r && included r l.
  Definition same_pair (p q : list A * list A) : bool := same_set (fst p) (fst q) && same_set (snd p) (snd q).

  Lemma included_spec l r : included l r = true <-> incl l r.
  Proof.
    unfold included. rewrite forallb_forall.
    split; intros H x Hx; specialize (H x Hx); now destruct (in_dec eq_dec x r).
  Qed.

  Lemma same_pair_spec p q :
    same_pair p q = true <-> (forall x, In x (fst p) <-> In x (fst q)) /\ (forall x, In x (snd p) <-> In x (snd q)).
  Proof. unfold same_pair, same_set. rewrite !andb_true_iff, !included_spec. unfold incl. firstorder. Qed.

  Lemma same_pair_refl p : same_pair p p = true.
  Proof. now apply same_pair_spec. Qed.

  Lemma same_pair_some P p q :
    same_pair p q = true -> (some P (fst p) <-> some P (fst q)) /\ (some P (snd p) <-> some P (snd q)).
  Proof. intros [Hl Hr]%same_pair_spec. unfold some. setoid_rewrite Hl. now setoid_rewrite Hr. Qed.
End Sets.

#[export] Hint Rewrite @some_nil @some_one @some_app : sets.
