#include "optimized/flow/diagrams.h"

#include <algorithm>

namespace arden::optimized::flow {
namespace {

// The leaves of conditions. They are no caller's leaves.
constexpr Diagram never{0};
constexpr Diagram always{1};

constexpr std::size_t max_choice_depth = 5000;

}  // namespace

Diagrams::Diagrams(Allowance& allowance) : allowance_(allowance), nodes_(2) {}

Diagram Diagrams::intern(Node node) {
  const auto [entry, is_new] = unique_.try_emplace({node.question.subject, node.question.cut, node.low, node.high},
                                                   static_cast<Diagram>(nodes_.size()));
  if (is_new) {
    allowance_.use();
    nodes_.push_back(node);
  }
  return entry->second;
}

Diagram Diagrams::leaf(LeafId leaf) { return intern({.low = static_cast<Diagram>(leaf)}); }

Diagram Diagrams::below(Diagram diagram, Question question) const {
  return question_of(diagram).subject == question.subject ? node_of(diagram).low : diagram;
}

Diagram Diagrams::not_below(Diagram diagram, Question question) const {
  return question_of(diagram) == question ? node_of(diagram).high : diagram;
}

Diagram Diagrams::join(Question question, Diagram low, Diagram high) {
  return below(high, question) == low ? high : intern({question, low, high});
}

Diagram Diagrams::choose(Diagram condition, Diagram yes, Diagram no, std::size_t depth) {
  if (condition == always || yes == no) return yes;
  if (condition == never) return no;
  if (const auto known = choices_.find({condition, yes, no}); known != choices_.end()) return known->second;
  if (depth > max_choice_depth) throw TooLarge{};
  allowance_.use();
  const Question first = std::min({question_of(condition), question_of(yes), question_of(no)});
  const Diagram low = choose(below(condition, first), below(yes, first), below(no, first), depth + 1);
  const Diagram high = choose(not_below(condition, first), not_below(yes, first), not_below(no, first), depth + 1);
  const Diagram chosen = join(first, low, high);
  choices_.emplace(std::array{condition, yes, no}, chosen);
  return chosen;
}

Diagram Diagrams::branch(SubjectId subject, std::span<const syntax::flow::Range> values, Diagram inside,
                         Diagram outside) {
  constexpr syntax::flow::Range all;
  Diagram condition = never;
  for (const auto [low, high] : values) {
    Diagram range = high == all.high ? always : join({subject, high + 1}, always, never);
    if (low != all.low) range = join({subject, low}, never, range);
    condition = choose(range, always, condition, 0);
  }
  return choose(condition, inside, outside, 0);
}

}  // namespace arden::optimized::flow
