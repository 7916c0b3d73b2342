(* Dijkstra's procedures sent, exp and term. Twin of characters.h and recognizer.cpp.

   None stands for a call that has not returned within `fuel` nested calls and turns of a loop. RecognizerCorrect.v
   proves that recognize never gives it. *)
From Coq Require Import BinNat Ascii.
From Arden Require Export Specification.

Definition character_of (byte : N) : character :=
  if (byte <? 128)%N then
    match ascii_of_N byte with
    | "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9" => Digit
    | "+" | "-" | "*" | "/" => Operator
    | "(" => Open
    | ")" => Close
    | ";" => Semi
    | _ => Foreign
    end%char
  else Foreign.

Definition digit x := match x with Digit => true | _ => false end.
Definition is_operator x := match x with Operator => true | _ => false end.
Definition open x := match x with Open => true | _ => false end.
Definition close x := match x with Close => true | _ => false end.
Definition semi x := match x with Semi => true | _ => false end.

Record state := { unread : list character; moves : nat; x : character; c : bool }.

Definition move (s : state) : state :=
  {| unread := tl (unread s); moves := S (moves s); x := hd Foreign (unread s); c := c s |}.

Definition set_c (value : bool) (s : state) : state := {| unread := unread s; moves := moves s; x := x s; c := value |}.

Local Notation "s <- call ;; rest" := (match call with Some s => rest | None => None end)
  (at level 60, call at next level, right associativity).

(* while digit(x) do move od *)
Fixpoint digit_loop (fuel : nat) (s : state) : option state :=
  match fuel with 0 => None | S fuel => if digit (x s) then digit_loop fuel (move s) else Some s end.

(* proc exp: term; while c and operator(x) do term od corp *)
Fixpoint exp (fuel : nat) (s : state) : option state :=
  match fuel with 0 => None | S fuel => s <- term fuel s ;; operator_loop fuel s end

with operator_loop (fuel : nat) (s : state) : option state :=
  match fuel with 0 => None | S fuel =>
    if c s && is_operator (x s) then s <- term fuel s ;; operator_loop fuel s else Some s
  end

with term (fuel : nat) (s : state) : option state :=
  match fuel with 0 => None | S fuel =>
    let s := move s in
    if open (x s) then
      s <- exp fuel s ;;
      if c s && close (x s) then Some (move s)  (* case C *)
      else Some (set_c false s)  (* case B *)
    else digit_loop fuel (set_c (digit (x s)) s)  (* case A *)
  end.

(* proc sent: exp; c := c and semi(x) corp *)
Definition sent (fuel : nat) (s : state) : option state := s <- exp fuel s ;; Some (set_c (c s && semi (x s)) s).

Definition recognize (text : list character) : option (bool * nat) :=
  s <- sent (3 + 2 * length text) {| unread := text; moves := 0; x := Foreign; c := false |} ;; Some (c s, moves s).
