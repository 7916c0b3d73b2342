#include "optimized/kat/sweep.h"

#include <queue>
#include <utility>
#include <vector>

namespace arden::optimized::kat {
namespace {

class Sweep {
 public:
  explicit Sweep(Workspace& space) : space_(space) {}

  std::optional<std::size_t> run(TermId start) {
    arrive(start, Guard::always);
    while (!queue_.empty()) {
      space_.meter.tick();
      const TermId term = queue_.top().second;
      queue_.pop();
      Flow& flow = flows_[index_of(term)];
      const Guard context = std::exchange(flow.waiting, Guard::never);
      if (space_.atoms.implies(context, flow.passed)) continue;
      if (term == TermId::one) return std::nullopt;
      flow.passed = space_.circuit.either(flow.passed, context);
      pass(term, context);
    }
    return derivatives_;
  }

 private:
  // The atoms with which a term has been reached.
  struct Flow {
    Guard waiting = Guard::never;
    Guard passed = Guard::never;
  };

  void pass(TermId term, Guard context) {
    Terms& terms = space_.terms;
    const Terms::Factor& first = terms.factor(terms.head(term));
    if (first.kind == Terms::Factor::Kind::action) {
      ++derivatives_;
      arrive(terms.tail(term), space_.steps.image(first.action, context).after);
      return;
    }
    for (std::size_t i = 0; i < terms.branch_count(term); ++i) arrive(terms.branch(term, i), context);
    if (first.kind != Terms::Factor::Kind::sum) arrive(terms.tail(term), space_.circuit.both(context, first.accepts));
  }

  // A context that implies another is dropped, or the guards would grow with every join.
  void arrive(TermId term, Guard context) {
    if (context == Guard::never) return;
    flows_.resize(space_.terms.size());
    Guard& waiting = flows_[index_of(term)].waiting;
    if (waiting == Guard::never) {
      waiting = context;
      queue_.emplace(space_.terms.measure(term).longest, term);
    } else if (space_.atoms.implies(waiting, context)) {
      waiting = context;
    } else if (!space_.atoms.implies(context, waiting)) {
      waiting = space_.circuit.either(waiting, context);
    }
  }

  Workspace& space_;
  std::vector<Flow> flows_;                                      // by term
  std::priority_queue<std::pair<std::uint32_t, TermId>> queue_;  // The term with the most still to come is first.
  std::size_t derivatives_ = 1;
};

}  // namespace

std::optional<std::size_t> prove_empty(Workspace& space, TermId term) { return Sweep(space).run(term); }

}  // namespace arden::optimized::kat
