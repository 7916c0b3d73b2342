(* The linear form gives the derivatives by every action at once: Proposition 2. Twin of linear_form.cpp. *)
From Arden Require Export Derivative.

Definition form := list (action_id * term).

(* F·e *)
Definition concatenate_form (F : form) (suffix : term) : form :=
  if is_zero suffix then [] else if is_one suffix then F else map (fun '(p, s) => (p, followed_by s suffix)) F.

(* fα(e) *)
Fixpoint linear_form (e : term) (α : atom) : form :=
  match e with
  | Action p => [(p, one)]
  | Test _ => []
  | Sum e f => linear_form e α ++ linear_form f α
  | Product e f => concatenate_form (linear_form e α) f ++ (if accepts_atom e α then linear_form f α else [])
  | Star body => concatenate_form (linear_form body α) e
  end.

Definition set_linear_form (E : list term) (α : atom) : form := flat_map (fun e => linear_form e α) E.

Definition hd (F : form) : list action_id := map fst F.
Definition der (F : form) (p : action_id) : list term := flat_map (fun '(q, s) => if q =? p then [s] else []) F.

Lemma der_app F G p : der (F ++ G) p = der F p ++ der G p.
Proof. apply flat_map_app. Qed.

Lemma der_concatenate F e p : der (concatenate_form F e) p = concatenate (der F p) e.
Proof.
  unfold concatenate_form, concatenate. destruct (is_zero e), (is_one e); try reflexivity.
  induction F as [|[q s] F IH]; simpl; [reflexivity|]. destruct (q =? p); simpl; now rewrite IH.
Qed.

Theorem linear_form_correct e α p : der (linear_form e α) p = derivative e α p one.
Proof.
  induction e; simpl; rewrite ?app_nil_r, ?der_app, ?der_concatenate; try congruence.
  destruct (accepts_atom e1 α); simpl; congruence.
Qed.

Lemma der_correct E α p x : GS_set (der (set_linear_form E α) p) x <-> GS_set E (Step α p x).
Proof.
  induction E as [|e E IH]; simpl; [unfold GS_set; now rewrite !some_nil|].
  pose proof (derivative_correct e α p x) as He. unfold GS_set in *.
  now rewrite der_app, some_app, some_cons, linear_form_correct, IH, He.
Qed.

Lemma hd_complete E α p x : GS_set E (Step α p x) -> In p (hd (set_linear_form E α)).
Proof.
  intros (s & ([q t] & Hin & Hs)%in_flat_map & _)%der_correct.
  destruct (Nat.eqb_spec q p) as [<-|]; [exact (in_map fst _ _ Hin) | easy].
Qed.
