(* arden-engine-proved: the extracted functions behind the engine protocol.

   fuzz/engines/proved sends cases whose fields hold numbers and trees in prefix form. Nothing in them needs escaping,
   so the quotes alone are enough to take a line apart. *)

open Prefix_form

exception Out_of_time

let quick_seconds = 0.05
let patient_seconds = 1.0

(* Figure 1 and the residuals are exponential, so only a word this short is put to them as well as to the automaton. *)
let longest_short_word = 6

let most_pairs = unary 20_000

let rec field name = function
  | key :: ":" :: value :: _ when key = name -> value
  | _ :: rest -> field name rest
  | [] -> failwith ("no field " ^ name)

let undecided why = Printf.sprintf {|{"undecided":"%s"}|} why

let verdict = function
  | Some answer -> Printf.sprintf {|{"answer":%b}|} answer
  | None -> undecided "the proved functions met too many pairs"

let has_assertions r = List.exists (fun c -> Assertions.marked_by c <> None) (Regexp.letters r)

(* These agree by proof, so a failed assertion here is a fault of the extraction or the compiler. *)
let is_member r word =
  let answer, others =
    if has_assertions r then (GuardedNfa.guarded_accepts r word, [ AssertionTests.is_guarded_member ])
    else (Nfa.accepts r word, [ Figure1.matches; Fun.flip Residuals.decide_mem ])
  in
  if List.length word <= longest_short_word then assert (List.for_all (fun other -> other r word = answer) others);
  answer

let compare left how right alphabet =
  if has_assertions left || has_assertions right then GuardedNfa.guarded_compare most_pairs alphabet left how right
  else Equivalence.compare most_pairs left how right

let json_list items = "[" ^ String.concat "," items ^ "]"

let json_match groups (start, (result : Results.state)) =
  let span = function None -> "null" | Some (i, j) -> Printf.sprintf "[%d,%d]" (of_unary i) (of_unary j) in
  let spans = Some (start, result.position) :: List.init groups (fun g -> result.span_of (unary (g + 1))) in
  json_list (List.map span spans)

(* The flavor, the letters of words, the pattern, the number of its groups, what is wanted, and where to start. *)
let find input text =
  let flavor = flavor input in
  let in_word = member_of letter input in
  let results_at = Flavors.results_in flavor in_word text (pattern flavor input) in
  let groups = number input in
  let wanted = Queue.pop input in
  let start = unary (number input) in
  let size = unary (List.length text) in
  let listed matches = Printf.sprintf {|{"matches":%s}|} (json_list (List.map (json_match groups) matches)) in
  match wanted with
  | "whole" -> verdict (Some (Search.matches_whole size results_at))
  | "any" -> verdict (Some (Option.is_some (Search.search size results_at start)))
  | "first" -> listed (Option.to_list (Search.search size results_at start))
  | _ -> listed (Search.all_matches size results_at (Flavors.going_on_in flavor) start)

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
  let text () = until_end letter (input "input") in
  let compare how =
    let left = input "left" in
    let alphabet = counted letter left in
    verdict (compare (regexp left) how (regexp (input "right")) alphabet)
  in
  match field "kind" pieces with
  | "match" -> verdict (Some (is_member (regexp (input "pattern")) (text ())))
  | "search" | "find" -> find (input "pattern") (text ())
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
