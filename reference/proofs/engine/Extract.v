(* The proved functions as OCaml. Only Booleans, options, lists and pairs become OCaml's own; numbers stay Coq's. *)
From Coq Require Import Extraction ExtrOcamlBasic.
From Arden Require Residuals Equivalence Decide Recognizer.

Extraction Blacklist List Bool.
Separate Extraction
  Figure1.matches Residuals.decide_mem Nfa.accepts Equivalence.compare
  Decide.decide
  Recognizer.character_of Recognizer.recognize.
