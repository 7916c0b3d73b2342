(* The nine flavors: a row of rules for each, and so its results. *)
From Arden Require Export Paths Search.

Inductive flavor := Re2 | Rust | Pcre | Perl | Python | Js | Java | Ruby | Posix.

Definition endless (hi : limit) : bool := match hi with None => true | Some _ => false end.

Definition backtracking (empty_round : nat -> nat -> limit -> outcome) (unsets : unsetting) : rules :=
  {| empty_round := empty_round; unsets := unsets;
     unset_group_is_empty := false; looks_behind_leftwards := false; longest_first := false |}.

Definition posix_rules : rules :=
  {| empty_round n lo _ := if lo <? n then if n =? 1 then Leaves else Fails else GoesOn; unsets := EachRound;
     unset_group_is_empty := false; looks_behind_leftwards := false; longest_first := true |}.

(* re2 and rust have none, since they follow paths. *)
Definition rules_of (f : flavor) : option rules :=
  match f with
  | Re2 | Rust => None
  | Pcre => Some (backtracking (fun n lo hi => if (lo <=? n) && endless hi then Leaves else GoesOn) Never)
  | Perl | Java => Some (backtracking (fun n lo _ => if lo <=? n then Leaves else GoesOn) Never)
  | Python => Some (backtracking (fun n lo _ => if lo <? n then Leaves else GoesOn) Never)
  | Ruby => Some (backtracking (fun n lo hi => if (lo <? n) && endless hi then Leaves else GoesOn) OnEntry)
  | Js => Some {| empty_round n lo _ := if lo <? n then Fails else GoesOn; unsets := EachRound;
                  unset_group_is_empty := true; looks_behind_leftwards := true; longest_first := false |}
  | Posix => Some posix_rules
  end.

Definition going_on_in (f : flavor) : going_on :=
  match f with Pcre | Perl | Python => Retry | Js | Java | Ruby | Posix => Step | Re2 | Rust => StepApart end.

Definition lines_in (f : flavor) : lines :=
  match f with
  | Re2 | Rust | Python | Posix => lf_lines
  | Pcre | Perl | Ruby => {| terminators := [LF]; joins_cr_lf := false; at_end := StartsOnlyInEmptyText |}
  | Js => {| terminators := [LF; CR; 0x2028; 0x2029]%N; joins_cr_lf := false; at_end := Starts |}
  | Java => {| terminators := [LF; CR; 0x2028; 0x2029; 0x85]%N; joins_cr_lf := true; at_end := NeverStarts |}
  end.

(* $ without the flag m, and \Z *)
Definition dollar_in (f : flavor) : assertion := match f with Re2 | Rust | Js | Posix => TextEnd | _ => LastLineEnd end.
Definition capital_z_in (f : flavor) : assertion := match f with Python => TextEnd | _ => LastLineEnd end.

(* The results from i, with every group unset. `in_word` says which letters \b takes for part of a word. *)
Definition results_in (f : flavor) (in_word : letter -> bool) (text : word) (x : pattern) : nat -> list state :=
  let holds := holds_at (lines_in f) in_word text in
  match rules_of f with
  | Some r => fun i => results r holds text Rightwards x (fresh_at i)
  | None => let steps := written_out x in fun i => paths_from holds text steps (fresh_at i)
  end.

Theorem every_flavor_is_lawful f r : rules_of f = Some r -> lawful (empty_round r).
Proof.
  destruct f; intros [= <-] n lo hi; cbn [empty_round backtracking posix_rules];
    destruct (Nat.leb_spec lo n), (Nat.ltb_spec lo n), hi, (n =? 1); simpl; try lia; now right.
Qed.
