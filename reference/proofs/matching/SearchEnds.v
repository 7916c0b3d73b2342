(* The list of all matches ends, in every flavor and for every pattern. *)
From Arden Require Export Flavors Terminates.

Lemma first_from_spec size results_at wanted start :
  match first_from size results_at wanted start with
  | Some (i, t) => start <= i <= size /\ find wanted (results_at i) = Some t /\
                   forall earlier, start <= earlier < i -> find wanted (results_at earlier) = None
  | None => forall i, start <= i <= size -> find wanted (results_at i) = None
  end.
Proof.
  unfold first_from. remember (S size - start) as count eqn:Ecount. revert start Ecount.
  induction count as [|count IH]; intros start Ecount; cbn [seq first_among]; [lia|].
  destruct (find _ (results_at start)) eqn:E; [repeat split; auto; lia|]. specialize (IH (S start) ltac:(lia)).
  destruct (first_among _ _ _) as [[i t]|]; [destruct IH as (? & ? & IH); repeat split; auto; try lia|].
  all: intros k ?; destruct (Nat.eq_dec k start); [congruence | apply IH; lia].
Qed.

Lemma follow_goes_right holds text steps i t fuel : forall pending reached,
  (forall path, In path pending -> i <= position (snd path)) ->
  In t (follow holds text steps fuel pending reached) -> i <= position t.
Proof.
  induction fuel as [|fuel IH]; intros [|[n s] later] reached H; try easy. pose proof (H _ (or_introl eq_refl)) as Hs.
  simpl in *. destruct (nth_error steps n) as [here|]; [destruct (in_dec _ _ _) | intros [<-|]]; eauto.
  apply IH. intros path [(to & <- & Hto)%in_map_iff|]%in_app_iff; [|auto].
  destruct here; simpl in Hto; try destruct (_ : bool) in Hto; simpl in *; intuition (subst; simpl; lia).
Qed.

Lemma results_go_right f in_word text x i t : In t (results_in f in_word text x i) -> i <= position t.
Proof.
  unfold results_in. destruct (rules_of f); [intros [H|H]%results_advance; simpl in H; lia|].
  apply follow_goes_right. now intros path [<-|[]].
Qed.

Section AllMatches.
  Context (f : flavor) (in_word : letter -> bool) (text : word) (x : pattern) (how : going_on).
  Local Notation results_at := (results_in f in_word text x).
  Local Notation size := (length text).

  Definition matches_left (e : nat) (was_empty : bool) : nat := 2 * (S size - e) + if was_empty then 0 else 1.

  Lemma fewer_matches_left e was_empty i t : next_match size results_at how e was_empty = Some (i, t) ->
    matches_left (position t) (position t =? i) < matches_left e was_empty.
  Proof.
    assert (Hfound : forall wanted start, first_from size results_at wanted start = Some (i, t) ->
      start <= i <= size /\ i <= position t /\ wanted t = true).
    { intros wanted start E. pose proof (first_from_spec size results_at wanted start) as H. rewrite E in H.
      now destruct H as (Hi & [Ht%results_go_right Hwanted]%find_some & _). }
    unfold next_match, matches_left. destruct was_empty, how; intros (? & ? & Ht)%Hfound;
      try apply negb_true_iff, Nat.eqb_neq in Ht; destruct (Nat.eqb_spec (position t) i); lia.
  Qed.

  Lemma enough_fuel_for_matches fuel : forall more e was_empty, matches_left e was_empty < Nat.min fuel more ->
    matches_within size results_at how fuel e was_empty = matches_within size results_at how more e was_empty.
  Proof.
    induction fuel as [|fuel IH]; intros [|more] e was_empty H; try lia. cbn [matches_within].
    destruct (next_match _ _ _ _ _) as [[i t]|] eqn:E; [|easy]. apply fewer_matches_left in E. f_equal. apply IH. lia.
  Qed.

  (* The equation for going on, with no fuel in it. *)
  Theorem all_matches_as_stated e was_empty :
    matches_after size results_at how e was_empty =
    match next_match size results_at how e was_empty with
    | Some (i, t) => (i, t) :: matches_after size results_at how (position t) (position t =? i)
    | None => []
    end.
  Proof. apply (enough_fuel_for_matches _ (S (2 * size + 4))). unfold matches_left. destruct was_empty; lia. Qed.
End AllMatches.
