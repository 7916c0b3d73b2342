// "Under every atom" is checked by cases: both graphs run as far as what is known decides their tests, and at a test
// that is open the range of its subject is cut in two.
//
// What is known of a subject is forgotten once neither graph can test it again before an action, so that cases meet and
// are looked at once. No case leads back to itself: the subjects ahead only become fewer, and their ranges narrower.
#include "reference/flow/certificate.h"

#include <fmt/core.h>

#include <map>
#include <set>

#include "reference/budget.h"
#include "reference/flow/run.h"

namespace arden::reference::flow {
namespace {

using syntax::flow::Node;
using syntax::flow::NodeId;
using syntax::flow::Range;

// Tells whether a test of a subject can be reached from a node without an action.
class Lookahead {
 public:
  explicit Lookahead(const Graph& graph) : sources_(graph.nodes.size()) {
    for (std::size_t number = 0; number < graph.nodes.size(); ++number) {
      const Node& node = graph.nodes[number];
      if (node.kind == Node::Kind::test) tests_[node.name].push_back(number);
      if (node.kind == Node::Kind::action) continue;
      for (const NodeId next : node.successors()) sources_[index_of(next)].push_back(number);
    }
  }

  bool reaches(NodeId node, const std::string& subject) {
    const auto [entry, is_new] = reaching_.try_emplace(subject, sources_.size());
    std::vector<bool>& reaching = entry->second;
    if (!is_new) return reaching[index_of(node)];
    spend(sources_.size() / 64);
    for (std::vector<std::size_t> pending = tests_[subject]; !pending.empty();) {
      const std::size_t number = pending.back();
      pending.pop_back();
      if (reaching[number]) continue;
      spend();
      reaching[number] = true;
      pending.insert(pending.end(), sources_[number].begin(), sources_[number].end());
    }
    return reaching[index_of(node)];
  }

 private:
  std::vector<std::vector<std::size_t>> sources_;
  std::map<std::string, std::vector<std::size_t>> tests_;
  std::map<std::string, std::vector<bool>> reaching_;
};

// The range in two parts, cut at an end of one of the test's own ranges. The test must be open for it.
std::pair<Range, Range> cut_at_test(Range range, const Node& test) {
  for (const Range it : test.values) {
    if (range.low < it.low && it.low <= range.high) return {{range.low, it.low - 1}, {it.low, range.high}};
    if (range.low <= it.high && it.high < range.high) return {{range.low, it.high}, {it.high + 1, range.high}};
  }
  throw std::logic_error("the test is not open");
}

class StepRule {
 public:
  StepRule(const Both<Graph>& graphs, const std::set<Both<State>>& pairs)
      : graphs_(graphs), pairs_(pairs), ahead_{Lookahead(graphs.before), Lookahead(graphs.after)} {}

  Check check(const Both<State>& pair) {
    for (pending_ = {{pair, {}}}; !pending_.empty();) {
      Case next = std::move(pending_.back());
      pending_.pop_back();
      if (Check outcome = check_case(std::move(next)); !outcome.is_valid()) return outcome;
    }
    return Check::valid();
  }

 private:
  struct Case {
    Both<State> states;
    std::map<std::string, Range> known;
    auto operator<=>(const Case&) const = default;
  };

  Check check_case(Case now) {
    const Knowledge known = [&](const std::string& it) { return now.known.contains(it) ? now.known.at(it) : Range{}; };
    const Both<Leg> legs{run_leg(graphs_.before, now.states.before, known),
                         run_leg(graphs_.after, now.states.after, known)};
    now.states = {legs.before.last, legs.after.last};
    const Both<NodeId> at{legs.before.last.node, legs.after.last.node};
    if (legs.before.halt == Leg::Halt::open || legs.after.halt == Leg::Halt::open) {
      // Either open test would do. One that only the new graph has goes first, which keeps the two in step.
      const bool use_after =
          legs.after.halt == Leg::Halt::open &&
          (legs.before.halt != Leg::Halt::open || !ahead_.before.reaches(at.before, graphs_.after[at.after].name));
      split(std::move(now), use_after ? graphs_.after[at.after] : graphs_.before[at.before]);
      return Check::valid();
    }
    if (!halt_alike(graphs_, legs)) {
      return Check::invalid(fmt::format("the graphs can come to N{} and N{}, where they do not run alike",
                                        index_of(at.before), index_of(at.after)));
    }
    if (legs.before.halt != Leg::Halt::action) return Check::valid();
    const Both<State> next{after_action(graphs_.before, legs.before), after_action(graphs_.after, legs.after)};
    if (pairs_.contains(next)) return Check::valid();
    return Check::invalid(
        fmt::format("an action leads to {} = {}, which is no pair", to_text(next.before), to_text(next.after)));
  }

  void split(Case now, const Node& test) {
    std::erase_if(now.known, [&](const auto& it) {
      return !ahead_.before.reaches(now.states.before.node, it.first) &&
             !ahead_.after.reaches(now.states.after.node, it.first);
    });
    spend(20 + now.states.before.flags.size() + now.states.after.flags.size());
    for (const auto& it : now.known) spend(10 + it.first.size() / 8);
    if (!seen_.insert(now).second) return;
    const auto [lower, upper] = cut_at_test(now.known[test.name], test);
    for (const Range part : {lower, upper}) {
      now.known[test.name] = part;
      pending_.push_back(now);
    }
  }

  const Both<Graph>& graphs_;
  const std::set<Both<State>>& pairs_;
  Both<Lookahead> ahead_;
  std::vector<Case> pending_;
  std::set<Case> seen_;
};

}  // namespace

Check check_certificate(const syntax::flow::Certificate& certificate) {
  const std::set<Both<State>> pairs(certificate.pairs.begin(), certificate.pairs.end());
  if (!pairs.contains(Both<State>{})) return Check::invalid("the two starts are no pair");
  StepRule step(certificate.graphs, pairs);
  for (const Both<State>& pair : pairs) {
    if (const Check outcome = step.check(pair); !outcome.is_valid()) {
      return Check::invalid(fmt::format("from {} = {}, {}", to_text(pair.before), to_text(pair.after), outcome.reason));
    }
  }
  return Check::valid();
}

}  // namespace arden::reference::flow
