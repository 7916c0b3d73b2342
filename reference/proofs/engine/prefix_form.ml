(* Numbers and trees, as fuzz/engines/proved/prefix_form.h writes them: tokens, each with a space after it. *)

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

(* Reading. *)

let tokens text = String.split_on_char ' ' text |> List.to_seq |> Seq.filter (( <> ) "") |> Queue.of_seq
let number input = int_of_string (Queue.pop input)
let letter input = binary (number input)

let until_end read input =
  let rec more items = if Queue.is_empty input then List.rev items else more (read input :: items) in
  more []

let flag input = number input = 1

(* A count, and then that many. *)
let counted read input =
  let rec more n items = if n = 0 then List.rev items else more (n - 1) (read input :: items) in
  more (number input) []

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

let member_of read input =
  let members = counted read input in
  fun item -> List.mem item members

let flavor input =
  List.assoc (Queue.pop input)
    Flavors.
      [ ("re2", Re2); ("rust", Rust); ("pcre", Pcre); ("perl", Perl); ("python", Python); ("js", Js); ("java", Java);
        ("ruby", Ruby); ("posix", Posix) ]

let assertion flavor input =
  List.assoc (Queue.pop input)
    Assertions.
      [ ("A", TextStart); ("z", TextEnd); ("$", Flavors.dollar_in flavor); ("Z", Flavors.capital_z_in flavor);
        ("m^", LineStart); ("m$", LineEnd); ("b", WordBoundary); ("B", NotWordBoundary) ]

let rec pattern flavor input =
  let part = pattern flavor in
  match Queue.pop input with
  | "empty" -> Pattern.EmptyWord
  | "class" -> Pattern.Class (member_of letter input)
  | "assertion" -> Pattern.Assertion (assertion flavor input)
  | "sequence" -> two part input (fun x y -> Pattern.Sequence (x, y))
  | "choice" -> two part input (fun x y -> Pattern.Choice (x, y))
  | "group" ->
      let group = unary (number input) in
      Pattern.Group (group, part input)
  | "backreference" ->
      let group = unary (number input) in
      let equal = member_of (fun input -> two letter input (fun c d -> (c, d))) input in
      Pattern.Backreference (group, fun c d -> equal (c, d))
  | "atomic" -> Pattern.Atomic (part input)
  | "ahead" ->
      let positive = flag input in
      Pattern.LookAhead (positive, part input)
  | "behind" ->
      let positive = flag input in
      Pattern.LookBehind (positive, counted part input)
  | "repeat" ->
      let lo = unary (number input) in
      let hi = Option.map unary (int_of_string_opt (Queue.pop input)) in
      let greedy = flag input in
      Pattern.Repeat (lo, hi, greedy, part input)
  | token -> failwith ("no pattern starts with " ^ token)
