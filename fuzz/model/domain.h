// The generator, the shrink moves and the oracle of one input language. Several kinds may share a domain.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "fuzz/base/random.h"
#include "fuzz/model/cause.h"
#include "fuzz/model/engine.h"
#include "fuzz/model/feature.h"
#include "fuzz/model/judgement.h"
#include "fuzz/model/ruling.h"
#include "reference/budget.h"
#include "reference/checks/check.h"

namespace arden::fuzz {

// Returns false to stop the walk.
using CaseVisitor = std::function<bool(const Case&)>;

// What generated cases keep to.
struct Allowed : Features {
  Allowed(Features features, Flavor written_in = Flavor::re2) : Features(features), flavor(written_in) {}

  Flavor flavor;
};

// A case whose answer is known by a law, with no oracle: it is `expected.expect` if that is set, and otherwise
// the same as the answer to `same_as`.
struct LawInstance {
  std::string law;
  Case expected;
  Case same_as;
};

// A domain needs `generate`, `visit_smaller` and `ask_reference`. Without one of the others, it lacks that check.
class Domain {
 public:
  virtual ~Domain() = default;

  // A few related cases, such as one pattern with several inputs, about as often true as false.
  virtual std::vector<Case> generate(Kind kind, Allowed allowed, Random& random) const = 0;
  // Other cases that cost little once these have been asked, such as more inputs for the pattern that they share.
  virtual std::vector<Case> more_like(const std::vector<Case>& /*alike*/, Allowed /*allowed*/,
                                      Random& /*random*/) const {
    return {};
  }
  // A neighbour of `question`, which may be any case of the domain, even an invalid one.
  virtual Case mutate(const Case& question, Allowed allowed, Random& random) const;
  // Every case of exactly this size, from 1 up, over a small fixed alphabet and in a fixed order. Returns false
  // if the visitor stopped the walk.
  virtual bool enumerate(Kind kind, Allowed allowed, std::size_t size, const CaseVisitor& visit) const;
  // What a size means, for reports: "patterns of up to 5 nodes over a, b, on inputs of up to 3 letters".
  virtual std::string describe_bound(Kind kind, std::size_t size) const;
  virtual std::optional<LawInstance> instantiate_law(Kind kind, Allowed allowed, Random& random) const;

  // The shrinker's moves, boldest first. Each result is smaller in a well-founded order, so shrinking ends.
  virtual void visit_smaller(const Case& question, const CaseVisitor& visit) const = 0;

  // What a fault may need of a case. Some are read off its `expect`. By default its features and its size.
  virtual Traits traits_of(const Case& question) const;
  // Cases near this one, the nearest first, of which many lack the trait.
  virtual void visit_without(const Case& /*question*/, const Trait& /*trait*/, const CaseVisitor& /*visit*/) const {}
  // The same question in kinds whose answers say more, where a smaller case may show the same fault.
  virtual std::vector<Case> fuller_views(const Case& /*question*/) const { return {}; }

  // Those that generated cases of a flavor can have.
  virtual Features features_in(Flavor /*flavor*/) const { return Features::all(); }
  virtual Features features_of(const Case& question) const;
  // Finer than features, such as "a star". An engine cannot declare these away, and must not skip most of one.
  virtual std::vector<std::string_view> details_of(const Case& question) const;

  virtual Ruling ask_reference(const Case& question, reference::Steps budget) const = 0;
  virtual Owed owed_by(const EngineEntry& engine, const Case& question) const;
  // Checks with the trusted base all the evidence that a decided answer carries. Valid means that the evidence
  // proves the verdict, invalid that some of it is wrong, and unknown that it proves nothing either way. Throws
  // reference::Contradiction if the reference disagrees with itself.
  virtual reference::Check examine(const Case& question, const Answer& answer, reference::Steps budget) const;
  // For a kind that transforms, where no one answer is the true one.
  virtual Judgement judge_output(const Case& question, const Answer& answer, const EngineEntry& engine,
                                 bool quick) const;
  // Whether an engine's table is right for every input. If it is not, `question` gets an input that shows it.
  virtual reference::Check examine_table(Case& question, const syntax::ByteTable& table) const;
};

}  // namespace arden::fuzz
