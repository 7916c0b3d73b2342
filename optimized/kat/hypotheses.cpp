#include "optimized/kat/hypotheses.h"

namespace arden::optimized::kat {

Hypotheses hypotheses_of(const std::vector<syntax::Term>& zeros, Terms& terms) {
  Hypotheses found;
  for (const syntax::Term& zero : zeros) {
    const TermId term = terms.build(zero);
    if (terms.accepts(term) != Guard::never) found.constraints.push_back(~terms.accepts(term));
    found.triples.resize(terms.action_count());
    bool is_long = false;
    for (const Transition& transition : terms.linear_form(term)) {
      const Guard forbidden = terms.accepts(transition.target);
      if (forbidden != Guard::never)
        found.triples[index_of(transition.action)].push_back({transition.guard, ~forbidden});
      is_long = is_long || terms.has_action(transition.target);
    }
    if (is_long)
      found.monitors.push_back(terms.anything_then(terms.concatenate(term, terms.anything_then(TermId::one))));
  }
  return found;
}

}  // namespace arden::optimized::kat
