(* Facts about L(r) that mention no algorithm. *)
From Arden Require Export Regexp.

#[export] Hint Constructors mem : core.

Definition regexp_eq_dec : decidable_equality regexp.
Proof. intros x y. decide equality. apply N.eq_dec. Defined.

Lemma mem_empty_iff w : mem w Empty <-> False.
Proof. split; inversion 1. Qed.

Lemma mem_epsilon_iff w : mem w Epsilon <-> w = [].
Proof. split; inversion 1; auto. Qed.

Lemma mem_char_iff w c : mem w (Char c) <-> w = [c].
Proof. split; inversion 1; auto. Qed.

Lemma mem_alt_iff w r1 r2 : mem w (Alt r1 r2) <-> mem w r1 \/ mem w r2.
Proof. split; inversion 1; auto. Qed.

#[export] Hint Rewrite mem_empty_iff mem_epsilon_iff mem_char_iff mem_alt_iff orb_true_iff andb_true_iff : sets.

Lemma mem_concat_iff w r1 r2 : mem w (Concat r1 r2) <-> exists u v, w = u ++ v /\ mem u r1 /\ mem v r2.
Proof. split; [inversion 1; eauto | intros (u & v & -> & ? & ?); auto]. Qed.

Lemma mem_concat_nil r1 r2 : mem [] (Concat r1 r2) <-> mem [] r1 /\ mem [] r2.
Proof.
  rewrite mem_concat_iff. split; [|now exists [], []].
  now intros (u & v & [-> ->]%eq_sym%app_eq_nil & ?).
Qed.

(* c·w is a word of r that is not empty, and then a word of k. *)
Definition starts_in (c : letter) (w : word) (r k : regexp) : Prop :=
  exists u v, w = u ++ v /\ mem (c :: u) r /\ mem v k.

Lemma mem_concat_cons c w r1 r2 :
  mem (c :: w) (Concat r1 r2) <-> starts_in c w r1 r2 \/ mem [] r1 /\ mem (c :: w) r2.
Proof.
  rewrite mem_concat_iff. unfold starts_in. split.
  - intros ([|d u] & v & E & ? & ?); simpl in E; inversion E; subst; eauto 6.
  - intros [(u & v & -> & ?)|?]; [exists (c :: u), v | exists [], (c :: w)]; auto.
Qed.

Lemma mem_star_cons c w r : mem (c :: w) (Star r) <-> starts_in c w r (Star r).
Proof.
  split; [|intros (u & v & -> & ? & ?); now apply (mem_more (c :: u))].
  remember (c :: w) as cw eqn:Ew. remember (Star r) as star eqn:Er.
  induction 1; try discriminate. injection Er as ->.
  destruct u; [auto|]. injection Ew as -> <-. unfold starts_in. eauto.
Qed.

(* A product, by cases on its left factor. *)

Lemma empty_concat w k : mem w (Concat Empty k) <-> False.
Proof. rewrite mem_concat_iff. setoid_rewrite mem_empty_iff. firstorder. Qed.

Lemma epsilon_concat w k : mem w (Concat Epsilon k) <-> mem w k.
Proof. split; [|now apply (mem_concat [])]. now intros (u & v & -> & ->%mem_epsilon_iff & ?)%mem_concat_iff. Qed.

Lemma char_concat c d w k : mem (c :: w) (Concat (Char d) k) <-> d = c /\ mem w k.
Proof.
  split; [|intros [-> ?]; now apply (mem_concat [c])].
  intros (u & v & E & ->%mem_char_iff & ?)%mem_concat_iff. now injection E as -> ->.
Qed.

Lemma concat_concat w r1 r2 k : mem w (Concat (Concat r1 r2) k) <-> mem w (Concat r1 (Concat r2 k)).
Proof.
  split.
  - intros (? & ? & -> & (? & ? & -> & ? & ?)%mem_concat_iff & ?)%mem_concat_iff. rewrite <- app_assoc. auto.
  - intros (? & ? & -> & ? & (? & ? & -> & ? & ?)%mem_concat_iff)%mem_concat_iff. rewrite app_assoc. auto.
Qed.

Lemma alt_concat w r1 r2 k : mem w (Concat (Alt r1 r2) k) <-> mem w (Concat r1 k) \/ mem w (Concat r2 k).
Proof. rewrite !mem_concat_iff. setoid_rewrite mem_alt_iff. firstorder. Qed.

Lemma star_concat c w r k :
  mem (c :: w) (Concat (Star r) k) <-> mem (c :: w) k \/ starts_in c w r (Concat (Star r) k).
Proof.
  rewrite mem_concat_cons. unfold starts_in. split.
  - intros [(? & v & -> & (u1 & u2 & -> & ? & ?)%mem_star_cons & ?)|[_ ?]]; [right|auto].
    exists u1, (u2 ++ v). rewrite app_assoc. auto.
  - intros [?|(u1 & ? & -> & ? & (u2 & v & -> & ? & ?)%mem_concat_iff)]; [auto|left].
    exists (u1 ++ u2), v. rewrite app_assoc. repeat split; auto. now apply (mem_more (c :: u1)).
Qed.
