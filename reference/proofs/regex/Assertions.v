(* What an assertion means, and what an expression with assertions matches: what the theorems about them are stated
   against. A position counts the letters before it. *)
From Arden Require Export Regexp.

(* LastLineEnd holds at the end, and before a terminator that ends the text. *)
Inductive assertion := TextStart | TextEnd | LineStart | LineEnd | WordBoundary | NotWordBoundary | LastLineEnd.

Inductive line_at_end := Starts | StartsOnlyInEmptyText | NeverStarts.

Record lines := {
  terminators : list letter;
  joins_cr_lf : bool;  (* CR LF is one terminator, and no anchor holds inside it. *)
  at_end : line_at_end }.

Definition LF : letter := 10%N.
Definition CR : letter := 13%N.

Definition is_a (class : letter -> bool) (c : option letter) : bool :=
  match c with Some c => class c | None => false end.

Definition letter_before (text : word) (i : nat) : option letter :=
  match i with 0 => None | S i => nth_error text i end.

Definition holds_at (l : lines) (in_word : letter -> bool) (text : word) (a : assertion) (i : nat) : bool :=
  let (before, after) := (letter_before text i, nth_error text i) in
  let is_end i := i =? length text in
  let cr_lf_around i :=
    joins_cr_lf l && is_a (N.eqb CR) (letter_before text i) && is_a (N.eqb LF) (nth_error text i) in
  let terminates c := is_a (fun c => existsb (N.eqb c) (terminators l)) c && negb (cr_lf_around i) in
  match a with
  | TextStart => i =? 0
  | TextEnd => is_end i
  | LineStart =>
      match at_end l with
      | Starts => (i =? 0) || terminates before
      | StartsOnlyInEmptyText => (i =? 0) || terminates before && negb (is_end i)
      | NeverStarts => ((i =? 0) || terminates before) && negb (is_end i)
      end
  | LineEnd => is_end i || terminates after
  | LastLineEnd => is_end i || terminates after && is_end (if cr_lf_around (1 + i) then 2 + i else 1 + i)
  | WordBoundary => xorb (is_a in_word before) (is_a in_word after)
  | NotWordBoundary => eqb (is_a in_word before) (is_a in_word after)
  end.

Definition lf_lines := {| terminators := [LF]; joins_cr_lf := false; at_end := Starts |}.

Definition ascii_word (c : letter) : bool :=
  existsb (fun '(low, high) => (low <=? c) && (c <=? high))%N [(48, 57); (65, 90); (95, 95); (97, 122)]%N.

Definition holds_in_re2 := holds_at lf_lines ascii_word.

(* In an expression, an assertion is a marker: a letter beyond all characters. *)
Definition assertions := [TextStart; TextEnd; LineStart; LineEnd; WordBoundary; NotWordBoundary; LastLineEnd].

Definition number_of (a : assertion) : nat :=
  match a with
  | TextStart => 0 | TextEnd => 1 | LineStart => 2 | LineEnd => 3 | WordBoundary => 4 | NotWordBoundary => 5
  | LastLineEnd => 6
  end.

Definition marker (a : assertion) : letter := (0x110001 + N.of_nat (number_of a))%N.
Definition marked_by (c : letter) : option assertion := find (fun a => N.eqb (marker a) c) assertions.

(* passes holds text r i j: r matches the text from i to j, given which assertions hold where. *)
Inductive passes (holds : assertion -> nat -> bool) (text : word) : regexp -> nat -> nat -> Prop :=
| passes_epsilon i : passes holds text Epsilon i i
| passes_char c i : marked_by c = None -> nth_error text i = Some c -> passes holds text (Char c) i (S i)
| passes_marker c a i : marked_by c = Some a -> holds a i = true -> passes holds text (Char c) i i
| passes_left r1 r2 i j : passes holds text r1 i j -> passes holds text (Alt r1 r2) i j
| passes_right r1 r2 i j : passes holds text r2 i j -> passes holds text (Alt r1 r2) i j
| passes_concat r1 r2 i m j :
    passes holds text r1 i m -> passes holds text r2 m j -> passes holds text (Concat r1 r2) i j
| passes_none r i : passes holds text (Star r) i i
| passes_more r i m j : passes holds text r i m -> passes holds text (Star r) m j -> passes holds text (Star r) i j.

(* The whole word matches r, with RE2's assertions. *)
Definition mem_asserting (w : word) (r : regexp) : Prop := passes (holds_in_re2 w) w r 0 (length w).

(* The text has w at i. *)
Definition occurs (w text : word) (i : nat) : Prop := exists rest, skipn i text = w ++ rest.
