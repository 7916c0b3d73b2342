(* The † automaton is finite, so the walk that compares two expressions ends: no state is larger than a bound that
   depends on the start alone, and none has a new letter. *)
From Arden Require Export BisimulationEnds Equivalence.

(* The size that repeated † can reach. *)
Fixpoint growth (r : regexp) : nat :=
  match r with
  | Empty | Epsilon | Char _ => 1
  | Alt r1 r2 => growth r1 + growth r2 + 1
  | Concat r1 r2 => Nat.max (growth r1 + size r2 + 1) (growth r2)
  | Star body => growth body + size r + 1
  end.

Definition bounded (most : nat) (alphabet : list letter) (r : regexp) : Prop :=
  growth r <= most /\ forall c, In c (letters r) -> In c alphabet.

Lemma dagger_bounded r c : forall r', In r' (dagger r c) -> bounded (growth r) (letters r) r'.
Proof.
  induction r as [r IH] using (well_founded_ind smaller_well_founded). intros r'. rewrite dagger_unfold.
  destruct r as [| |other|r1 r2|[| |other|r11 r12|r11 r12|body] r2|body]; cbn [dagger_cases];
    try destruct (N.eqb other c); unfold followed_by; rewrite ?in_app_iff, ?in_map_iff; cbn [In].
  all: intros H; repeat match type of H with
                        | False => destruct H
                        | _ \/ _ => destruct H as [H|H]
                        | ex _ => destruct H as (? & <- & H)
                        end; subst.
  all: try (apply IH in H as [Hgrowth Hletters]; [|decreases]).
  all: split; [cbn [growth size] in *; lia|].
  all: intros d; try specialize (Hletters d); simpl in *; rewrite ?in_app_iff in *; tauto.
Qed.

(* Every expression over the alphabet of at most this height. *)
Fixpoint expressions (alphabet : list letter) (height : nat) : list regexp :=
  match height with
  | 0 => []
  | S height =>
      let lower := expressions alphabet height in
      Empty :: Epsilon :: map Char alphabet ++ map Star lower ++
      flat_map (fun '(r1, r2) => [Alt r1 r2; Concat r1 r2]) (list_prod lower lower)
  end.

Lemma size_within_growth r : size r <= growth r.
Proof. induction r; simpl; lia. Qed.

Lemma among_expressions alphabet height : forall r,
  size r <= height -> incl (letters r) alphabet -> In r (expressions alphabet height).
Proof.
  induction height as [|height IH]; intros r Hsize Hletters; [destruct r; simpl in Hsize; lia|].
  simpl. rewrite !in_app_iff, in_flat_map. destruct r as [| |c|r1 r2|r1 r2|body]; simpl in *; auto; do 2 right.
  2, 3: do 2 right; apply incl_app_inv in Hletters as []; exists (r1, r2);
    split; [apply in_prod; apply IH; auto; lia | simpl; auto].
  - left. apply in_map, Hletters. now left.
  - right. left. apply in_map, IH; [lia | assumption].
Qed.

Theorem compare_terminates left how right : exists budget verdict, compare budget left how right = Some verdict.
Proof.
  set (most := growth left + growth right). set (alphabet := letters left ++ letters right).
  set (fits := fun r => (growth r <=? most) && included N.eq_dec (letters r) alphabet).
  set (universe := filter fits (expressions alphabet most)).
  assert (Huniverse : forall r, In r universe <-> bounded most alphabet r).
  { intros r. unfold universe, fits. rewrite filter_In, andb_true_iff, Nat.leb_le, included_spec.
    split; [now intros [_ ?]|]. intros [? ?]. pose proof (size_within_growth r).
    repeat split; auto. apply among_expressions; [lia | assumption]. }
  assert (Hstep : forall states c, incl states universe -> incl (step states c) universe).
  { intros states c H r' (r & [? ?]%H%Huniverse & [? ?]%dagger_bounded)%nodup_In%in_flat_map.
    apply Huniverse. split; [lia | auto]. }
  apply (bisimulate_ends _ universe).
  - intros p q [? ?] (c & <- & _)%in_map_iff. split; now apply Hstep.
  - split; intros r [<-|[]]; apply Huniverse; (split; [unfold most; lia | intros c Hc; apply in_or_app; auto]).
Qed.
