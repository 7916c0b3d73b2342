// What the harness must know about one input language: how to make its cases, judge them and shrink them.
// Everything else in fuzz/ is the same for every kind.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "fuzz/feature.h"
#include "fuzz/random.h"
#include "reference/budget.h"
#include "reference/checks/check.h"
#include "syntax/cases/answer.h"
#include "syntax/cases/case.h"

namespace arden::fuzz {

using syntax::Answer;
using syntax::Case;
using syntax::Kind;

// Returns false to stop the walk.
using CaseVisitor = std::function<bool(const Case&)>;

// A case whose answer is known by a law, with no oracle: it is `expected.expect` if that is set, and otherwise
// the same as the answer to `same_as`.
struct LawInstance {
  std::string law;
  Case expected;
  Case same_as;
};

class Domain {
 public:
  virtual ~Domain() = default;

  // A few related cases, such as one pattern with several inputs, about as often true as false.
  virtual std::vector<Case> generate(Kind kind, Features allowed, Random& random) const = 0;
  // A neighbour of `question`, which may be any case of the domain, even an invalid one.
  virtual Case mutate(const Case& question, Features allowed, Random& random) const = 0;
  // Every case of exactly this size, from 1 up, over a small fixed alphabet and in a fixed order. Returns false
  // if the visitor stopped the walk.
  virtual bool enumerate(Kind kind, Features allowed, std::size_t size, const CaseVisitor& visit) const = 0;
  // What a size means, for reports: "patterns of up to 5 nodes over a, b, on inputs of up to 3 letters".
  virtual std::string describe_bound(Kind kind, std::size_t size) const = 0;
  virtual LawInstance instantiate_law(Kind kind, Features allowed, Random& random) const = 0;

  // The shrinker's moves, boldest first. Each result is smaller in a well-founded order, so shrinking ends.
  virtual void visit_smaller(const Case& question, const CaseVisitor& visit) const = 0;
  virtual Features features_of(const Case& question) const = 0;

  // The reference's answer. Where it has two ways to get one it takes both, and is `broken` if they differ.
  virtual Answer ask_reference(const Case& question, reference::Steps budget) const = 0;
  // Checks with the trusted base all the evidence that a decided answer carries. Valid means that the evidence
  // proves the verdict, invalid that some of it is wrong, and unknown that it proves nothing either way.
  virtual reference::Check examine(const Case& question, const Answer& answer, reference::Steps budget) const = 0;
};

const Domain& regex_domain();
const Domain& kat_domain();
const Domain& hoare_domain();
const Domain& sentence_domain();

const Domain& domain_of(Kind kind);

}  // namespace arden::fuzz
