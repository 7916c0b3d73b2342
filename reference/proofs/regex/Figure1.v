(* Yi's Figure 1, by well-founded recursion. Twin of figure1.cpp, with the same numbers for the equations.

   Each `_` after a recursive call is the proof that its arguments come earlier in Yi's order, so Coq accepts these
   definitions only because they terminate. † comes first here because ! calls it. *)
From Arden Require Export Order.

(* {r' rest | r' ∈ firsts} *)
Definition followed_by (firsts : list regexp) (rest : regexp) : list regexp := map (fun r' => Concat r' rest) firsts.

(* How to get r†c, given † on smaller expressions. *)
Definition dagger_case (r : regexp) := (forall r', smaller r' r -> list regexp) -> list regexp.

Definition dagger_cases (c : letter) (r : regexp) : dagger_case r.
Proof.
  refine (match r return dagger_case r with
  (* added *) | Empty => fun _ => []
  (* †1 *)    | Epsilon => fun _ => []
  (* †2, 3 *) | Char other => fun _ => if N.eqb other c then [Epsilon] else []
  (* †4 *)    | Alt r1 r2 => fun dagger => dagger r1 _ ++ dagger r2 _
  (* †5 *)    | Star body => fun dagger => followed_by (dagger body _) (Star body)
              | Concat r1 r2 => match r1 return dagger_case (Concat r1 r2) with
  (* added *)   | Empty => fun _ => []
  (* †6, 7 *)   | Char other => fun _ => if N.eqb other c then [r2] else []
  (* †8 *)      | Epsilon => fun dagger => dagger r2 _
  (* †9 *)      | Concat r11 r12 => fun dagger => dagger (Concat r11 (Concat r12 r2)) _
  (* †10 *)     | Alt r11 r12 => fun dagger => dagger (Concat r11 r2) _ ++ dagger (Concat r12 r2) _
  (* †11 *)     | Star body => fun dagger => dagger r2 _ ++ followed_by (dagger body _) (Concat (Star body) r2)
                end
              end); abstract decreases.
Defined.

(* r†c *)
Definition dagger (r : regexp) (c : letter) : list regexp := Fix smaller_well_founded _ (dagger_cases c) r.

(* How to get r!s, given ! on earlier arguments. *)
Definition matches_case (call : regexp * word) := (forall call', earlier call' call -> bool) -> bool.

Definition matches_cases (call : regexp * word) : matches_case call.
Proof.
  destruct call as [r s].
  refine (match r return matches_case (r, s) with
  (* added *) | Empty => fun _ => false
  (* !1 *)    | Epsilon => fun _ => match s with [] => true | _ => false end
  (* !2 *)    | Char c => fun _ => match s with [only] => N.eqb only c | _ => false end
  (* !3 *)    | Alt r1 r2 => fun matches => matches (r1, s) _ || matches (r2, s) _
              | Star body => match s return matches_case (Star body, s) with
  (* !4 *)      | [] => fun _ => true
  (* !5 *)      | c :: s => fun matches =>
                    existsb (fun r' => matches (r', s) _) (followed_by (dagger body c) (Star body))
                end
              | Concat r1 r2 => match s return matches_case (Concat r1 r2, s) with
  (* !6 *)      | [] => fun matches => matches (r1, []) _ && matches (r2, []) _
                | c :: s => match r1 return matches_case (Concat r1 r2, c :: s) with
  (* added *)     | Empty => fun _ => false
  (* !7 *)        | Epsilon => fun matches => matches (r2, c :: s) _
  (* !8, added *) | Char other => fun matches => if N.eqb other c then matches (r2, s) _ else false
  (* !9 *)        | Concat r11 r12 => fun matches => matches (Concat r11 (Concat r12 r2), c :: s) _
  (* !10 *)       | Alt r11 r12 => fun matches =>
                      matches (Concat r11 r2, c :: s) _ || matches (Concat r12 r2, c :: s) _
  (* !11 *)       | Star body => fun matches =>
                      matches (r2, c :: s) _ ||
                      existsb (fun r' => matches (r', s) _) (followed_by (dagger body c) (Concat (Star body) r2))
                  end
                end
              end); abstract decreases.
Defined.

(* r!s *)
Definition matches (r : regexp) (s : word) : bool := Fix earlier_well_founded _ matches_cases (r, s).

Lemma dagger_unfold r c : dagger r c = dagger_cases c r (fun r' _ => dagger r' c).
Proof.
  apply (Fix_eq smaller_well_founded _ (dagger_cases c)).
  intros [| | | |[]|] f g H; simpl; now rewrite ?H.
Qed.

Lemma matches_unfold r s : matches r s = matches_cases (r, s) (fun call _ => matches (fst call) (snd call)).
Proof.
  unfold matches at 1. rewrite Fix_eq; [now destruct r as [| | | |[]|], s|].
  intros [[| | | |[]|] []] f g H; simpl; rewrite ?H; try reflexivity; [f_equal|]; now apply existsb_agree.
Qed.
