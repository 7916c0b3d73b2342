// The stock from which the generator writes programs: pieces of text, each with what is known to be true of it.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "fuzz/model/feature.h"

namespace arden::fuzz::hoare {

struct LibraryFunction {
  std::string name;
  std::string rest;   // of its definition
  std::string reads;  // a variable of the program
};

inline const LibraryFunction function_library[] = {
    {"twice", "(p) = p + p"},
    {"seven", "() = 7"},
    {"shifted", "(p) = p + w", "w"},
    {"within", "(p, q) = -q <= p & p <= q"},
    {"halved", "(p) = p / 2 + p % 0"},
    {"positive", "(c, p) = forall k. 0 <= k & k < p -> c[k] > 0"},
    {"triangle", "(p) = if p <= 0 then 0 else p + triangle(p - 1)"},
    {"total", "(p) = if p > 0 then total(p - 1) + a[p - 1] else 0", "a"},
    {"steps", "(p, q) = if p <= 0 then 0 else if q <= 0 then steps(p - 1, 1) else 1 + steps(p, q - 1)"},
};

// With @ for the counter, $ for a variable and # for a number.
struct LoopPattern {
  Features needs;
  std::string start;
  std::string invariant;
  std::string step;
};

inline const LoopPattern loop_patterns[] = {
    {{}, "$ := m", "$ = m + # * @", "$ := $ + #"},
    {{}, "$ := n", "$ + @ = n", "$ := $ - 1"},
    {{Feature::program_branch}, "$ := 0", "0 <= $ & $ <= @", "if @ > # then $ := $ + 1 fi"},
    {{Feature::program_division}, "$ := 0", "$ = @ % 2", "$ := 1 - $"},
    {{Feature::program_function}, "$ := 0", "$ = triangle(@)", "$ := $ + @ + 1"},
    {{Feature::program_function, Feature::program_array}, "$ := 0", "$ = total(@)", "$ := $ + a[@]"},
    {{Feature::program_array, Feature::program_quantifier},
     "skip",
     "(forall k. 0 <= k & k < @ -> a[k] = #)",
     "a[@] := #"},
    {{Feature::program_array, Feature::program_quantifier, Feature::program_branch},
     "skip",
     "(forall k. 0 <= k & k < @ -> a[k] <= $)",
     "if a[@] > $ then $ := a[@] fi"},
    {{Feature::program_array, Feature::program_quantifier, Feature::program_branch},
     "$ := 0",
     "($ = 0 | exists k. 0 <= k & k < @ & a[k] = #)",
     "if a[@] = # then $ := 1 fi"},
};

// Formats, with {0} for a variable, {1} and {2} for its values before and after a step, and {3} for what a cut keeps.
struct CountingStep {
  Features needs;
  std::size_t most;
  std::string_view start;
  std::string_view each;
  std::string_view end;
  std::string_view closing;  // once for each step
};

inline const CountingStep counting_steps[] = {
    {{}, 256, "{0} := 0", "; {0} := {0} + 1"},
    {{}, 64, "u0 := 0", "; u{2} := u{1} + 1", "; {0} := u{1}"},
    {{}, 32, "{0} := 0", " {{{3} & {0} = {1}}} {0} := {0} + 1"},
    {{}, 64, "{0} := ", "1 + (", "0", ")"},
    {{Feature::program_branch}, 16, "{0} := 0", "; if {0} = {1} then {0} := {0} + 1", "", " fi"},
    {{Feature::program_branch}, 16, "{0} := 0", "; if {0} <= {1} then {0} := {0} + 1 fi"},
    {{Feature::program_loop}, 8, "{0} := 0", "; while {0} < {2} invariant {3} & {0} <= {2} do {0} := {0} + 1 od"},
};

// A value computed from {1}, and what is then true of {0} in other words. A fact that repeats its assignment would hold
// even for a verifier that misreads both in the same way.
struct Paraphrase {
  Features needs;
  std::string value;
  std::string fact;
};

inline const Paraphrase paraphrases[] = {
    {{}, "(if {1} < 0 then -{1} else {1})", "({0} >= 0 & ({0} = {1} | {0} + {1} = 0))"},
    {{Feature::program_division}, "{1} / 3", "(3 * {0} <= {1} & {1} < 3 * {0} + 3)"},
    {{Feature::program_division}, "{1} / -2", "(0 <= {1} + 2 * {0} & {1} + 2 * {0} < 2)"},
    {{Feature::program_division}, "{1} % -3", "(0 <= {0} & {0} < 3)"},
    {{Feature::program_array}, "a[-1] - a[0 - 1] + a[a[{1}]]", "{0} = a[0 + a[{1}]]"},
    {{Feature::program_quantifier}, "2 * {1}", "((exists k. {0} = k + k) & !(forall k. {0} != 2 * k))"},
    {{Feature::program_function}, "twice({1})", "{0} = 2 * {1}"},
    {{Feature::program_function}, "shifted({1})", "{0} = {1} + w"},
    {{Feature::program_function, Feature::program_array}, "total(2)", "{0} = a[0] + a[1]"},
};

}  // namespace arden::fuzz::hoare
