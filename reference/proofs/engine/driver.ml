(* arden-engine-proved: the extracted functions behind the engine protocol.

   fuzz/engines/proved_engines.cpp sends cases whose fields hold numbers and trees in prefix form, with a space after
   each token. Nothing in them needs escaping, so the quotes alone are enough to take a line apart. *)

exception Out_of_time

let quick_seconds = 0.05
let patient_seconds = 1.0

(* Figure 1 and the residuals are exponential, so only a word this short is put to them as well as to the automaton. *)
let longest_short_word = 6

(* Coq's numbers. *)

let unary n =
  let rec up sum n = if n = 0 then sum else up (Datatypes.S sum) (n - 1) in
  up Datatypes.O n

let of_unary n =
  let rec down sum = function Datatypes.O -> sum | Datatypes.S n -> down (sum + 1) n in
  down 0 n

let binary n =
  let open BinNums in
  let rec digits n =
    if n = 1 then Coq_xH else if n mod 2 = 0 then Coq_xO (digits (n / 2)) else Coq_xI (digits (n / 2))
  in
  if n = 0 then N0 else Npos (digits n)

let most_pairs = unary 20_000

(* Reading. *)

let rec field name = function
  | key :: ":" :: value :: _ when key = name -> value
  | _ :: rest -> field name rest
  | [] -> failwith ("no field " ^ name)

let tokens text = String.split_on_char ' ' text |> List.to_seq |> Seq.filter (( <> ) "") |> Queue.of_seq
let number input = int_of_string (Queue.pop input)
let letter input = binary (number input)

let until_end read input =
  let rec more items = if Queue.is_empty input then List.rev items else more (read input :: items) in
  more []

(* OCaml may evaluate the arguments of a constructor in any order. *)
let two read input make =
  let left = read input in
  make left (read input)

let rec regexp input =
  match Queue.pop input with
  | "empty" -> Regexp.Empty
  | "epsilon" -> Regexp.Epsilon
  | "alt" -> two regexp input (fun r1 r2 -> Regexp.Alt (r1, r2))
  | "concat" -> two regexp input (fun r1 r2 -> Regexp.Concat (r1, r2))
  | "star" -> Regexp.Star (regexp input)
  | c -> Regexp.Char (binary (int_of_string c))

let rec condition input =
  match Queue.pop input with
  | ("false" | "true") as value -> Term.Constant (bool_of_string value)
  | "not" -> Term.Not (condition input)
  | "and" -> two condition input (fun b c -> Term.And (b, c))
  | "or" -> two condition input (fun b c -> Term.Or (b, c))
  | test -> Term.Primitive (unary (int_of_string test))

let rec term input =
  match Queue.pop input with
  | "test" -> Term.Test (condition input)
  | "sum" -> two term input (fun e f -> Term.Sum (e, f))
  | "product" -> two term input (fun e f -> Term.Product (e, f))
  | "star" -> Term.Star (term input)
  | action -> Term.Action (unary (int_of_string action))

(* Answering. *)

let undecided why = Printf.sprintf {|{"undecided":"%s"}|} why

let verdict = function
  | Some answer -> Printf.sprintf {|{"answer":%b}|} answer
  | None -> undecided "the proved functions met too many pairs"

(* These agree by proof, so a failed assertion here is a fault of the extraction or the compiler. *)
let is_member r word =
  let answer = Nfa.accepts r word in
  if List.length word <= longest_short_word then
    assert (Figure1.matches r word = answer && Residuals.decide_mem word r = answer);
  answer

(* The number of tests, the relation, both sides, and then the r of each r = 0. *)
let kat input =
  let tests = unary (number input) in
  let is_equation = Queue.pop input = "equal" in
  let claim = two term input (fun e f -> if is_equation then Guarded.Equal (e, f) else Guarded.AtMost (e, f)) in
  verdict (Decide.decide most_pairs tests (until_end term input) claim)

let sentence input =
  let text = until_end (fun input -> Recognizer.character_of (letter input)) input in
  let correct, moves = Option.get (Recognizer.recognize text) in
  Printf.sprintf {|{"answer":%b,"read":%d}|} correct (min (of_unary moves) (List.length text))

let answer pieces =
  let input name = tokens (field name pieces) in
  let compare how = verdict (Equivalence.compare most_pairs (regexp (input "left")) how (regexp (input "right"))) in
  match field "kind" pieces with
  | "match" -> verdict (Some (is_member (regexp (input "pattern")) (until_end letter (input "input"))))
  | "equiv" -> compare Regexp.Equal
  | "subset" -> compare Regexp.Subset
  | "kat" -> kat (input "claim")
  | "sentence" -> sentence (input "input")
  | kind -> failwith ("no kind " ^ kind)

let running = ref false
let set_timer seconds = ignore (Unix.setitimer ITIMER_VIRTUAL { it_interval = 0.0; it_value = seconds })

let answer_in_time line =
  let pieces = String.split_on_char '"' line in
  let attempt () =
    running := true;
    set_timer (if List.mem "quick" pieces then quick_seconds else patient_seconds);
    let reply = try answer pieces with Stack_overflow -> undecided "the proved functions ran out of stack" in
    running := false;
    reply
  in
  try attempt () with Out_of_time -> undecided "the proved functions ran out of time"

let () =
  Sys.set_signal Sys.sigvtalrm (Signal_handle (fun _ -> if !running then raise Out_of_time));
  try
    while true do
      print_endline (answer_in_time (read_line ()))
    done
  with End_of_file -> ()
