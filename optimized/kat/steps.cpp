#include "optimized/kat/steps.h"

namespace arden::optimized::kat {

Steps::Image Steps::constrained_image(ActionId action, Guard source) {
  const auto [entry, is_new] = images_.try_emplace(key_of(action, source));
  if (is_new) entry->second = compute_image(triples_of(action), source);
  return entry->second;
}

// Lists the sets of triples that apply together, leaving out the supersets of those listed, which allow no more. A
// proof in Hoare logic has one such set. Tests that commute with the action have 2^n, and a small diagram.
Steps::Image Steps::compute_image(std::span<const Triple> triples, Guard source) {
  Image listed{Guard::never, Guard::never};
  for (std::size_t cases = 0; atoms_.pick(circuit_.both(source, ~listed.before)); ++cases) {
    if (cases == tuning_.listed_cases) {
      if (const auto after = diagrams_.image(circuit_.both(source, atoms_.admitted()), triples)) {
        return {*after, *after == Guard::always ? Guard::always : source};
      }
    }
    Image applying;
    for (const Triple& triple : triples) {
      if (!atoms_.holds(triple.before)) continue;
      applying = {circuit_.both(applying.after, triple.after), circuit_.both(applying.before, triple.before)};
    }
    listed = {circuit_.either(listed.after, applying.after), circuit_.either(listed.before, applying.before)};
  }
  return listed;
}

Guard Steps::origins(ActionId action) {
  Guard allowed = Guard::always;
  for (const Triple& triple : triples_of(action)) {
    if (!atoms_.holds(triple.after)) allowed = circuit_.both(allowed, ~triple.before);
  }
  return allowed;
}

}  // namespace arden::optimized::kat
