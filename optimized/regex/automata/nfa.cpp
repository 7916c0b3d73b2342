#include "optimized/regex/automata/nfa.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace arden::regex {
namespace {

constexpr std::size_t max_nodes = 4'000'000;
// Sharing beginnings recurses once for each branching, so it stops at this depth.
constexpr std::size_t max_sharing_depth = 48;

// Builds from the end of the pattern to its start: each function takes the node that follows, and returns the entry.
class NodeBuilder {
 public:
  explicit NodeBuilder(std::vector<Node>& nodes) : nodes_(nodes) {}

  bool exhausted() const { return nodes_.size() > max_nodes; }

  NodeId build(const Expression& expression, NodeId next) {
    if (exhausted()) return next;
    switch (expression.kind) {
      case Expression::Kind::set:
        return add({.kind = Node::Kind::read, .set = expression.set, .next = next});
      case Expression::Kind::look:
        return add({.kind = Node::Kind::look, .look = expression.look, .next = next});
      case Expression::Kind::sequence:
        return sequence(expression.parts, next);
      case Expression::Kind::repeat:
        return repeat(expression, next);
      case Expression::Kind::choice:
        break;
    }
    std::vector<Branch> branches;
    branches.reserve(expression.parts.size());
    for (const Expression& part : expression.parts) {
      branches.push_back(part.kind == Expression::Kind::sequence ? Branch(part.parts) : Branch(&part, 1));
    }
    return choice(branches, next);
  }

  NodeId loop_over(SetId set, NodeId next) {
    return add(
        {.kind = Node::Kind::read_or_skip, .set = set, .next = static_cast<NodeId>(nodes_.size()), .other = next});
  }

 private:
  using Branch = std::span<const Expression>;

  NodeId add(const Node& node) {
    nodes_.push_back(node);
    return static_cast<NodeId>(nodes_.size() - 1);
  }

  NodeId fork(NodeId one, NodeId other) { return add({.kind = Node::Kind::fork, .next = one, .other = other}); }

  NodeId sequence(Branch parts, NodeId next) {
    for (auto part = parts.rbegin(); part != parts.rend(); ++part) next = build(*part, next);
    return next;
  }

  static std::optional<SetId> set_at(Branch branch, std::size_t index) {
    if (index >= branch.size() || branch[index].kind != Expression::Kind::set) return std::nullopt;
    return branch[index].set;
  }

  NodeId choice(std::span<Branch> branches, NodeId next) {
    std::sort(branches.begin(), branches.end(),
              [](Branch a, Branch b) { return std::pair(set_at(a, 0), a.data()) < std::pair(set_at(b, 0), b.data()); });
    std::optional<NodeId> entry;
    while (!branches.empty()) {
      const std::optional<SetId> first = set_at(branches.front(), 0);
      std::size_t alike = 1;
      while (first && depth_ < max_sharing_depth && alike < branches.size() && set_at(branches[alike], 0) == first)
        ++alike;
      const NodeId branch = alike == 1 ? sequence(branches.front(), next) : shared(branches.first(alike), next);
      entry = entry ? fork(branch, *entry) : branch;
      branches = branches.subspan(alike);
    }
    return *entry;
  }

  NodeId shared(std::span<Branch> branches, NodeId next) {
    const Branch model = branches.front();
    std::size_t common = 1;
    const auto agrees = [&](Branch branch) { return set_at(branch, common) == set_at(model, common); };
    while (set_at(model, common) && std::all_of(branches.begin(), branches.end(), agrees)) ++common;
    for (Branch& branch : branches) branch = branch.subspan(common);
    ++depth_;
    const NodeId rest = choice(branches, next);
    --depth_;
    return sequence(model.first(common), rest);
  }

  NodeId repeat(const Expression& expression, NodeId exit) {
    const Expression& body = expression.parts.front();
    const bool is_set = body.kind == Expression::Kind::set;
    std::uint32_t copies = expression.min;
    NodeId entry = exit;
    if (expression.max != unbounded) {
      for (std::uint32_t left = 0; left < expression.max - expression.min && !exhausted(); ++left) {
        entry =
            is_set ? add({Node::Kind::read_or_skip, {}, body.set, entry, exit, left}) : fork(build(body, entry), exit);
      }
    } else if (is_set) {
      entry = loop_over(body.set, exit);
    } else {
      const NodeId again = fork(exit, exit);
      const NodeId once = build(body, again);
      nodes_[static_cast<std::size_t>(again)].next = once;
      entry = copies == 0 ? again : once;
      if (copies > 0) --copies;
    }
    for (; copies > 0 && !exhausted(); --copies) entry = build(body, entry);
    return entry;
  }

  std::vector<Node>& nodes_;
  std::size_t depth_ = 0;
};

bool starts_at_text_start(const Expression& expression) {
  const std::vector<Expression>& parts = expression.parts;
  if (expression.kind == Expression::Kind::choice) return std::all_of(parts.begin(), parts.end(), starts_at_text_start);
  if (expression.kind == Expression::Kind::sequence) return !parts.empty() && starts_at_text_start(parts.front());
  return expression.look == look_of(syntax::Assertion::Kind::text_start);
}

// Notes what the assertions can tell apart, and returns the sets that the alphabet must respect for their sake.
std::vector<AsciiSet> study_looks(Nfa& nfa) {
  std::array<bool, 4> matters_before{};
  std::array<bool, 4> matters_after{};
  for (const Node& node : nfa.nodes) {
    if (node.kind != Node::Kind::look) continue;
    const bool between_others = holds(node.look, Neighbour::other, Neighbour::other);
    nfa.has_looks = true;
    nfa.counts_strays |= between_others;
    for (const Neighbour side : all_neighbours) {
      matters_before[static_cast<std::size_t>(side)] |= holds(node.look, side, Neighbour::other) != between_others;
      matters_after[static_cast<std::size_t>(side)] |= holds(node.look, Neighbour::other, side) != between_others;
    }
  }
  std::vector<AsciiSet> sets;
  for (const Neighbour side : all_neighbours) {
    const auto index = static_cast<std::size_t>(side);
    nfa.before_as[index] = matters_before[index] ? side : Neighbour::other;
    if (!matters_before[index] && !matters_after[index]) continue;
    if (side == Neighbour::word) sets.push_back(word_characters());
    if (side == Neighbour::newline) sets.push_back(AsciiSet{}.set('\n'));
  }
  return sets;
}

}  // namespace

Result<Nfa> Nfa::compile(std::span<const std::string_view> patterns, Scope scope) {
  Result<Expressions> expressions = read_expressions(patterns, scope);
  if (!expressions) return tl::unexpected(std::move(expressions.error()));
  Nfa nfa{.scope = scope, .source = std::move(*expressions)};
  std::vector<CharSet>& sets = nfa.source.sets;
  const auto anything = static_cast<SetId>(sets.size());

  nfa.nodes.reserve(32);
  nfa.nodes.emplace_back();
  NodeBuilder builder(nfa.nodes);
  for (const Expression& root : nfa.source.roots) {
    const bool repeats_first = !nfa.starts.empty() && root == nfa.source.roots.front();
    NodeId start = repeats_first ? nfa.starts.front() : builder.build(root, NodeId{});
    if (scope == Scope::search && !starts_at_text_start(root)) start = builder.loop_over(anything, start);
    nfa.starts.push_back(start);
  }
  if (builder.exhausted()) return too_large("its automaton has more than 4,000,000 nodes");

  Result<Alphabet> alphabet = Alphabet::separating(sets, study_looks(nfa));
  if (!alphabet) return tl::unexpected(std::move(alphabet.error()));
  nfa.alphabet = std::move(*alphabet);
  nfa.has_wide_sets = std::any_of(sets.begin(), sets.end(), [](const CharSet& set) { return !set.wide.empty(); });
  if (scope == Scope::search) sets.push_back({~AsciiSet{}, {{first_wide, stray_byte}}});
  return nfa;
}

std::size_t Closure::compute(std::span<const NodeId> from, Neighbour before, Neighbour after) {
  ++round_;
  readers_.clear();
  pending_.assign(from.begin(), from.end());
  std::size_t visited = 0;
  while (!pending_.empty()) {
    NodeId id = pending_.back();
    pending_.pop_back();
    for (; std::exchange(visits_[static_cast<std::size_t>(id)], round_) != round_; ++visited) {
      const Node& node = nfa_[id];
      if (node.kind == Node::Kind::read || node.kind == Node::Kind::read_or_skip) readers_.push_back(id);
      if (node.kind == Node::Kind::fork) pending_.push_back(node.next);
      if (node.kind == Node::Kind::fork || node.kind == Node::Kind::read_or_skip) id = node.other;
      if (node.kind == Node::Kind::look && holds(node.look, before, after)) id = node.next;
    }
  }
  return visited;
}

}  // namespace arden::regex
