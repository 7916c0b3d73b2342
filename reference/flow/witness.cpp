#include "reference/flow/witness.h"

namespace arden::reference::flow {

std::optional<std::vector<Both<Leg>>> parting_path(const Both<Graph>& graphs,
                                                   std::span<const syntax::flow::Atom> witness) {
  std::vector<Both<Leg>> path;
  Both<State> states;
  for (const syntax::flow::Atom& atom : witness) {
    const Knowledge known = [&](const std::string& subject) {
      const std::int64_t value = atom.contains(subject) ? atom.at(subject) : 0;
      return syntax::flow::Range{value, value};
    };
    path.push_back({run_leg(graphs.before, states.before, known), run_leg(graphs.after, states.after, known)});
    const Both<Leg>& legs = path.back();
    if (legs.before.halt == Leg::Halt::unset || legs.after.halt == Leg::Halt::unset) break;
    if (!halt_alike(graphs, legs)) return path;
    if (legs.before.halt != Leg::Halt::action) break;
    states = {after_action(graphs.before, legs.before), after_action(graphs.after, legs.after)};
  }
  return std::nullopt;
}

}  // namespace arden::reference::flow
