(* The proved functions as OCaml. Only Booleans, options, lists and pairs become OCaml's own; numbers stay Coq's. *)
From Coq Require Import Extraction ExtrOcamlBasic.
From Arden Require Residuals GuardedNfa Flavors Decide Recognizer.

Extraction Blacklist List Bool.
Separate Extraction
  Figure1.matches Residuals.decide_mem Nfa.accepts Equivalence.compare
  AssertionTests.is_guarded_member GuardedNfa.guarded_accepts GuardedNfa.guarded_compare
  Flavors.results_in Flavors.going_on_in Flavors.dollar_in Flavors.capital_z_in
  Search.search Search.all_matches Search.matches_whole
  Decide.decide
  Recognizer.character_of Recognizer.recognize.
