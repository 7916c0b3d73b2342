#include "optimized/regex/program/graph.h"

#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <optional>
#include <utility>

namespace arden::regex::find {
namespace {

// Sharing beginnings recurses once for each branching, so it stops at this depth.
constexpr std::size_t max_shared_depth = 48;
// A branch is moved up past at most so many others.
constexpr std::size_t max_overtaken = 128;

// Builds from the end of the reading to its start: each function takes the vertex that follows, and returns the entry.
class GraphBuilder {
 public:
  GraphBuilder(const Source& source, Form form, Graph& graph) : source_(source), form_(form), graph_(graph) {}

  VertexId build(const Term& term, VertexId next) {
    switch (term.kind) {
      case Term::Kind::set:
        return add({.kind = Vertex::Kind::read, .number = term.number, .next = next});
      case Term::Kind::look:
        return add({.kind = Vertex::Kind::look, .number = term.number, .next = next});
      case Term::Kind::sequence:
        return sequence(term.parts, next);
      case Term::Kind::group:
        if (!has_groups()) return build(term.body(), next);
        return save(2 * term.number, build(term.body(), save(2 * term.number + 1, next)));
      default:
        break;
    }
    const bool was_certain = std::exchange(is_certain_, false);
    const VertexId entry = term.kind == Term::Kind::repeat ? repeat(term, next) : choice(term, next);
    is_certain_ = was_certain;
    return entry;
  }

  // Each branch of the choice ends in a vertex of its own.
  VertexId build_apart(const Term& choice) {
    std::optional<VertexId> entry;
    for (std::uint32_t number = choice.parts.size(); number-- > 0;) {
      const VertexId branch = build(choice.parts[number], add({.number = number}));
      entry = entry ? add(fork(branch, *entry)) : branch;
    }
    return *entry;
  }

 private:
  using Branch = std::span<const Term>;

  bool has_groups() const { return form_ == Form::groups || form_ == Form::counted; }

  VertexId add(const Vertex& vertex) {
    graph_.vertices.push_back(vertex);
    return static_cast<VertexId>(graph_.vertices.size() - 1);
  }

  VertexId save(std::uint32_t slot, VertexId next) { return add({Vertex::Kind::save, is_certain_, slot, next}); }

  static Vertex fork(VertexId first, VertexId second, bool swapped = false) {
    return {.kind = Vertex::Kind::fork, .next = swapped ? second : first, .other = swapped ? first : second};
  }

  VertexId sequence(Branch parts, VertexId next) {
    for (std::size_t i = parts.size(); i-- > 0;) next = build(part_read(parts, i), next);
    return next;
  }

  const Term& part_read(Branch parts, std::size_t index) const {
    return parts[form_ == Form::backward ? parts.size() - 1 - index : index];
  }

  std::optional<std::uint32_t> set_read(Branch branch, std::size_t index) const {
    if (index >= branch.size() || part_read(branch, index).kind != Term::Kind::set) return std::nullopt;
    return part_read(branch, index).number;
  }

  VertexId choice(const Term& term, VertexId next) {
    std::vector<Branch> branches;
    branches.reserve(term.parts.size());
    for (const Term& part : term.parts) branches.push_back((has_groups() ? part : part.without_groups()).as_sequence());
    return choice(branches, next);
  }

  // Puts together the branches that begin with the same set. One may overtake only those that cannot begin as it does.
  void gather(std::span<Branch> branches) const {
    absl::InlinedVector<std::optional<std::uint32_t>, 32> firsts;
    absl::InlinedVector<std::pair<std::size_t, std::size_t>, 32> ranks;
    for (const Branch branch : branches) {
      const std::optional<std::uint32_t> first = set_read(branch, 0);
      std::size_t rank = firsts.size();
      for (std::size_t i = firsts.size(); first && i-- > 0 && firsts[i] && firsts.size() - i <= max_overtaken;) {
        if (firsts[i] == first) rank = i;
        if (firsts[i] == first || source_.sets[*first].meets(source_.sets[*firsts[i]])) break;
      }
      if (rank == firsts.size()) firsts.push_back(first);
      ranks.emplace_back(rank, ranks.size());
    }
    if (std::ranges::is_sorted(ranks)) return;
    const absl::InlinedVector<Branch, 32> written(branches.begin(), branches.end());
    std::ranges::sort(ranks);
    for (std::size_t i = 0; i < branches.size(); ++i) branches[i] = written[ranks[i].second];
  }

  VertexId choice(std::span<Branch> branches, VertexId next) {
    const bool shares = depth_ < max_shared_depth;
    if (shares && branches.size() > 2) gather(branches);
    std::optional<VertexId> entry;
    while (!branches.empty()) {
      const std::optional<std::uint32_t> first = set_read(branches.back(), 0);
      std::size_t alike = 1;
      while (first && shares && alike < branches.size() && set_read(branches[branches.size() - 1 - alike], 0) == first)
        ++alike;
      const VertexId branch = alike == 1 ? sequence(branches.back(), next) : shared(branches.last(alike), next);
      entry = entry ? add(fork(branch, *entry)) : branch;
      branches = branches.first(branches.size() - alike);
    }
    return *entry;
  }

  VertexId shared(std::span<Branch> branches, VertexId next) {
    const Branch model = branches.front();
    std::size_t common = 1;
    const auto agrees = [&](Branch branch) { return set_read(branch, common) == set_read(model, common); };
    while (set_read(model, common) && std::ranges::all_of(branches, agrees)) ++common;
    const bool backward = form_ == Form::backward;
    for (Branch& branch : branches) branch = branch.subspan(backward ? 0 : common, branch.size() - common);
    ++depth_;
    const VertexId rest = choice(branches, next);
    --depth_;
    return sequence(backward ? model.last(common) : model.first(common), rest);
  }

  VertexId run(SetRepeat repeat, VertexId next) {
    graph_.runs.push_back(repeat);
    return add({.kind = Vertex::Kind::run, .number = static_cast<std::uint32_t>(graph_.runs.size() - 1), .next = next});
  }

  // The set A of a greedy (?:A|x)*, if no x can begin with a member of it.
  const Term* plain_branch(const Term& loop) const {
    if (loop.lazy || loop.max != unbounded || loop.min > 1 || loop.body().kind != Term::Kind::choice) return nullptr;
    const std::vector<Term>& parts = loop.body().parts;
    const auto plain = std::ranges::find(parts, Term::Kind::set, &Term::kind);
    const auto is_apart = [&](const Term& part) {
      const std::optional<std::uint32_t> first = set_read(part.as_sequence(), 0);
      return &part == &*plain || (first && !source_.sets[*first].meets(source_.sets[plain->number]));
    };
    return plain != parts.end() && std::ranges::all_of(parts, is_apart) ? &*plain : nullptr;
  }

  // (?:A|x)* as A*(?:xA*)*, so that the inside of a quoted string is read in runs.
  VertexId unrolled(const Term& loop, const Term& plain, VertexId exit) {
    const VertexId again = add({});
    const VertexId stretch = run({plain.number, 0, unbounded}, again);
    std::vector<Branch> others;
    for (const Term& part : loop.body().parts) {
      if (&part != &plain) others.push_back(part.as_sequence());
    }
    const VertexId other = choice(others, stretch);
    graph_.vertices[static_cast<std::size_t>(again)] = fork(other, exit);
    return loop.min == 0 ? stretch : add(fork(build(plain, stretch), other));
  }

  VertexId repeat(const Term& term, VertexId exit) {
    const Term& body = term.body();
    if (form_ == Form::counted && body.kind == Term::Kind::set && (!term.lazy || term.max == unbounded)) {
      return run({body.number, term.min, term.max, term.lazy}, exit);
    }
    if (const Term* plain = form_ == Form::counted ? plain_branch(term) : nullptr) return unrolled(term, *plain, exit);
    std::uint32_t copies = term.min;
    VertexId entry = exit;
    if (term.max != unbounded) {
      for (std::uint32_t left = term.max - term.min; left > 0; --left)
        entry = add(fork(build(body, entry), exit, term.lazy));
    } else {
      const VertexId again = add({});
      entry = build(body, again);
      graph_.vertices[static_cast<std::size_t>(again)] = fork(entry, exit, term.lazy);
      if (copies > 0) {
        --copies;
      } else {
        entry = body.nullable ? add(fork(entry, exit, term.lazy)) : again;
      }
    }
    for (; copies > 0; --copies) entry = build(body, entry);
    return entry;
  }

  const Source& source_;
  Form form_;
  Graph& graph_;
  bool is_certain_ = true;
  std::size_t depth_ = 0;
};

}  // namespace

Graph::Graph(const Source& source, Form form) : conditions(source.conditions) {
  vertices.reserve(64);
  vertices.emplace_back();
  GraphBuilder builder(source, form, *this);
  const bool names_branches = form == Form::forward && !source.branch_groups.empty();
  start = names_branches ? builder.build_apart(source.root) : builder.build(source.root, VertexId::accept);
  if (form != Form::backward) return;
  for (Condition& condition : conditions) condition = condition.mirrored();
}

}  // namespace arden::regex::find
