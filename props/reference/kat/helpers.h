// What the tests of the KAT reference share.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "props/support/laws.h"
#include "props/support/support.h"
#include "reference/kat/decide.h"
#include "syntax/kat/parser.h"

namespace arden::reference::kat {

using Texts = std::vector<std::string>;

inline Problem problem_of(const std::string& claim, const Texts& assumptions = {}) {
  return read_problem(claim, assumptions).value();
}

// By the reduction, and expects equivA to agree where it applies.
inline bool follows(const std::string& claim, const Texts& assumptions = {}) {
  const Problem problem = problem_of(claim, assumptions);
  const bool verdict = decide_by_reduction(problem).equal();
  if (const std::optional<TermComparison> direct = decide_by_equiv_a(problem))
    EXPECT_EQ(direct->equal(), verdict) << claim;
  return verdict;
}

// Two actions and two tests: few enough to list guarded strings.
struct SmallWorld {
  static constexpr ActionId p{0}, q{1};

  Term term() const { return alphabet.term_of(syntax::parse_term(props::any::kat_term()).value()); }
  Condition condition() const {
    return alphabet.condition_of(syntax::parse_condition(props::any::kat_condition()).value());
  }
  Term anything() const { return star(sum(action(p), action(q))); }

  Alphabet alphabet{{.tests = {"a", "b"}, .actions = {"p", "q"}}};
  Atoms atoms = all_atoms(2);
};

}  // namespace arden::reference::kat
