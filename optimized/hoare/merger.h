// Merges the values of two branches so that Z3 need not try every path through a long run of `if`s.
//
// After n times `if c then y := y + 1 else y := y + 2 fi`, the formula is small, but it has no atom that says how far
// y has come, so Z3 can only learn y >= n path by path. What it lacks is a bound on each step that holds on both
// branches. Such bounds are guessed here, and each is proved by Z3 from its one `if` before it is used.
//
// A choice between two arrays is as bad. There the writes of both branches are made one after the other, each
// putting back the old value unless its branch was taken.
#pragma once

#include <gmpxx.h>

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "optimized/hoare/definitions.h"
#include "optimized/hoare/prover.h"
#include "optimized/hoare/smt.h"

namespace arden::optimized::hoare {

// The terms that a variable holds before an `if` and after each of its branches.
struct Merge {
  std::string before;
  std::string condition;
  std::string then;
  std::string otherwise;
};

class Merger {
 public:
  Merger(Definitions& definitions, Prover& prover) : definitions_(definitions), prover_(prover) {}

  // These give names to values, and remember how each came about.
  std::string choice(syntax::Sort sort, const Merge& merge);
  std::string choice_in_a_run(syntax::Sort sort, const Merge& merge);
  std::string written(const std::string& array, const std::string& index, const std::string& value);

  // `name` stands for the expression, as read in `store`.
  void note_value(const std::string& name, const syntax::Expression& value, const Store& store);

 private:
  // A value lies between base + least and base + most.
  struct Offset {
    std::string base;
    mpz_class least;
    mpz_class most;
  };

  struct Write {
    std::string array;
    std::string index;
    std::string value;
  };

  std::optional<Offset> offset_from(const std::string& base, const std::string& name) const;
  bool add_offsets(const Merge& merge, const std::string& after, const std::string& base);
  bool add_if_proved(const Merge& merge, const std::string& after, const std::string& lemma);
  std::optional<std::vector<Write>> writes_since(const std::string& base, std::string name) const;

  Definitions& definitions_;
  Prover& prover_;
  std::map<std::string, Write> writes_;
  std::map<std::string, Offset> offsets_;
  std::map<std::string, std::string> indicators_;  // for a condition, the integer that is 1 if it holds and else 0
  bool too_hard_ = false;                          // Once Z3 has used up its time on one lemma, no more are tried.
};

}  // namespace arden::optimized::hoare
