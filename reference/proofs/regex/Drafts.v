(* Yi's first drafts, each with one counterexample: both forget that the left factor may accept ε. *)
From Arden Require Export Figure1Correct.

(* r†c with equation (8) for a product. *)
Fixpoint draft_dagger (r : regexp) (c : letter) : list regexp :=
  match r with
  | Empty | Epsilon => []
  | Char other => if N.eqb other c then [Epsilon] else []
  | Alt r1 r2 => draft_dagger r1 c ++ draft_dagger r2 c
  | Concat r1 r2 => followed_by (draft_dagger r1 c) r2  (* (8) *)
  | Star body => followed_by (draft_dagger body c) r
  end.

(* r!s with equation (6) for a product, over the correct †. *)
Fixpoint draft_matches (s : word) : regexp -> bool :=
  fix on (r : regexp) : bool :=
    match r, s with
    | Empty, _ => false
    | Epsilon, _ => match s with [] => true | _ => false end
    | Char c, _ => match s with [only] => N.eqb only c | _ => false end
    | Alt r1 r2, _ => on r1 || on r2
    | Star _, [] => true
    | Star body, c :: rest => existsb (draft_matches rest) (followed_by (dagger body c) r)
    | Concat r1 r2, [] => on r1 && on r2
    | Concat r1 r2, c :: rest => existsb (draft_matches rest) (followed_by (dagger r1 c) r2)  (* (6) *)
    end.

Theorem draft_6_is_wrong c : let r := Concat Epsilon (Char c) in mem [c] r /\ draft_matches [c] r = false.
Proof. split; [now apply epsilon_concat | simpl; now rewrite dagger_unfold]. Qed.

Theorem draft_8_is_wrong c : let r := Concat Epsilon (Char c) in mem [c] r /\ ~ some (mem []) (draft_dagger r c).
Proof. split; [now apply epsilon_concat | now intros (? & [] & _)]. Qed.
