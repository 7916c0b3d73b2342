(* Dijkstra's grammar (1) and his specification (6): what the theorem about his procedures is stated against.
   specification.cpp has (6) as a predicate that cuts the string at operators. *)
From Arden Require Export Sets.

(* His five types of character, and one for any other character and for the end of the input. *)
Inductive character := Digit | Operator | Open | Close | Semi | Foreign.

Inductive is_term : list character -> Prop :=
| term_digits more : is_term (Digit :: repeat Digit more)
| term_brackets e : is_exp e -> is_term (Open :: e ++ [Close])
with is_exp : list character -> Prop :=
| exp_term t : is_term t -> is_exp t
| exp_operator t e : is_term t -> is_exp e -> is_exp (t ++ Operator :: e).

Definition is_sent (s : list character) : Prop := exists e, is_exp e /\ s = e ++ [Semi].

(* Not a sentence, but it can be extended to one. *)
Definition is_pbo_sent (s : list character) : Prop := ~ is_sent s /\ exists more, is_sent (s ++ more).

(* (6), where S = before ++ [x] is the first `moves` characters. *)
Definition meets_specification (text : list character) (correct : bool) (moves : nat) : Prop :=
  exists before x unread,
    text ++ [Foreign] = before ++ x :: unread /\ moves = length (before ++ [x]) /\
    is_pbo_sent before /\ ~ is_pbo_sent (before ++ [x]) /\ (correct = true <-> is_sent (before ++ [x])).
