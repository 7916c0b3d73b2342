#include "reference/rewrites/suffix.h"

#include <algorithm>
#include <functional>

#include "reference/budget.h"
#include "reference/matching/meaning.h"
#include "reference/matching/results.h"

namespace arden::reference::rewrites {
namespace {

using matching::Order;
using matching::Term;

constexpr Rank here = 0;

Stack inside(Stack stack, Frame frame) {
  stack.push_back(frame);
  return stack;
}

// Later rounds of an endless repeat are all alike.
std::uint32_t last_round_of(const matching::Repeat& repeat) { return repeat.hi.value_or(std::max(repeat.lo, 1U) + 1); }

}  // namespace

// All that happens at one position.
class SuffixRules::Walk {
 public:
  Walk(const SuffixRules& owner, const Summary& rest, matching::WordView near, matching::Position at)
      : owner_(owner), rules_(owner.rules_), rest_(rest), subject_{near}, at_(at) {}

  // clang-format off
  Fate enter(const Term& x, const Stack& stack) {
    spend(1 + stack.size());
    Fate fate = matching::visit(x,
        [&](const matching::Character&) { return after_character(inside(stack, {&x})); },
        [&](const matching::Assertion& a) { return a.holds(subject_, at_) ? resume(stack) : Fate{}; },
        [&](const matching::Sequence&) { return part(x, 0, stack); },
        [&](const matching::Alternation&) { return may_choose(x) ? branch(x, 0, stack) : Fate{}; },
        [&](const matching::Group& g) { return with_tag(enter(x.body(), inside(stack, {&x})), 2 * index_of(g.id), here); },
        [&](const matching::Atomic&) { return enter(x.body(), inside(stack, {&x})); },
        [&](const matching::Look& l) { return l.behind ? look_behind(x, stack) : look_ahead(x, l, stack); },
        [&](const matching::Repeat&) { return round(x, 1, stack); },
        [&](const matching::Backreference&) { return Fate{}; });
    fate.returns.resize(stack.size());
    return fate;
  }
  // clang-format on

  // A path comes back to the innermost frame.
  Fate resume(Stack stack) {
    spend(1 + stack.size());
    const Frame frame = stack.back();
    stack.pop_back();
    if (frame.term == nullptr && owner_.whole_ && at_ < subject_.text.size()) return {};
    Fate fate = stack.empty() ? Fate{} : after(frame, stack);
    fate.returns.resize(stack.size());
    const bool matters =
        stack.empty() || frame.term->is<matching::Atomic>() || (rules_.order == Order::longest && fate.reaches(0));
    fate.returns.push_back(matters ? std::optional(here) : std::nullopt);
    return fate;
  }

 private:
  Fate after_character(Stack stack) const {
    for (Frame& frame : stack) frame.idle = false;
    return rest_[owner_.places_.at(stack)];
  }

  Fate after(const Frame& frame, const Stack& stack) {
    const Term& x = *frame.term;
    if (x.is<matching::Sequence>()) return part(x, frame.count + 1, stack);
    if (const auto* group = x.as<matching::Group>()) return with_tag(resume(stack), 2 * index_of(group->id) + 1, here);
    const auto* repeat = x.as<matching::Repeat>();
    if (repeat == nullptr) return resume(stack);
    const matching::EmptyRound if_empty = empty_round(rules_, frame.count, repeat->lo, repeat->hi);
    if (!frame.idle || if_empty == matching::EmptyRound::goes_on) return round(x, frame.count + 1, stack);
    return if_empty == matching::EmptyRound::leaves ? resume(stack) : Fate{};
  }

  Fate part(const Term& sequence, std::uint32_t n, const Stack& stack) {
    return n == sequence.parts.size() ? resume(stack) : enter(sequence.parts[n], inside(stack, {&sequence, n}));
  }

  Fate branch(const Term& choice, std::size_t n, const Stack& stack) {
    if (n == choice.parts.size()) return {};
    return preferred([&] { return enter(choice.parts[n], stack); }, [&] { return branch(choice, n + 1, stack); },
                     stack);
  }

  Fate round(const Term& loop, std::uint32_t n, const Stack& stack) {
    const matching::Repeat& repeat = *loop.as<matching::Repeat>();
    const auto leave = [&] { return resume(stack); };
    const auto more = [&] {
      Fate fate = enter(loop.body(), inside(stack, {&loop, std::min(n, last_round_of(repeat)), true}));
      if (rules_.unsetting != matching::Unsetting::each_round) return fate;
      for (std::size_t group = loop.first_group; group < loop.end_of_groups; ++group) {
        fate = with_tag(with_tag(std::move(fate), 2 * group, std::nullopt), 2 * group + 1, std::nullopt);
      }
      return fate;
    };
    if (repeat.hi && n > *repeat.hi) return leave();
    if (n <= repeat.lo) return more();
    if (!may_choose(loop)) return {};
    return repeat.lazy ? preferred(leave, more, stack) : preferred(more, leave, stack);
  }

  // It sets no group and sees only what is near, so the definition can be asked.
  Fate look_behind(const Term& around, const Stack& stack) {
    const auto found = matching::search_by_definition({around, rules_, 1, subject_.text}, {.from = at_});
    return found && found->front()->start == at_ ? resume(stack) : Fate{};
  }

  Fate look_ahead(const Term& around, const matching::Look& form, const Stack& stack) {
    const Fate found = enter(around.body(), {{&around}});
    if (found.reaches(0) == form.negated) return {};
    Fate fate = resume(stack);
    for (const auto& [tag, rank] : found.tags) fate = with_tag(std::move(fate), tag, rank);
    return fate;
  }

  // The first, if it gets out of the innermost atomic part or else to the end. For POSIX, the one that comes back
  // latest to the outermost frame where they differ.
  Fate preferred(const std::function<Fate()>& one, const std::function<Fate()>& other, const Stack& stack) const {
    Fate first = one();
    first.returns.resize(stack.size());
    if (rules_.order == Order::longest) {
      Fate second = other();
      second.returns.resize(stack.size());
      return second.returns > first.returns ? second : first;
    }
    std::size_t goal = stack.size() - 1;
    while (goal > 0 && !stack[goal].term->is<matching::Atomic>()) --goal;
    return first.reaches(goal) ? first : other();
  }

  // What the rest of the path does to the tag comes later, and so prevails.
  static Fate with_tag(Fate fate, std::size_t tag, std::optional<Rank> rank) {
    if (fate.reaches(0)) fate.tags.try_emplace(tag, rank);
    return fate;
  }

  bool may_choose(const Term& choice) { return rules_.order != Order::choices || chosen_.insert(&choice).second; }

  const SuffixRules& owner_;
  const matching::Rules& rules_;
  const Summary& rest_;
  matching::Subject subject_;
  matching::Position at_;
  std::set<const Term*> chosen_;
};

SuffixRules::SuffixRules(Term term, const matching::Rules& rules, bool whole)
    : term_(rules.order == Order::choices ? written_out(term) : std::move(term)), rules_(rules), whole_(whole) {
  list_places(term_, {Frame{}});
}

void SuffixRules::list_places(const Term& term, Stack stack) {
  spend(1 + stack.size());
  if (term.is<matching::Look>() && term.as<matching::Look>()->behind) return;
  if (term.is<matching::Look>()) stack.clear();
  if (!term.is<matching::Alternation>()) stack.push_back({&term});
  if (term.is<matching::Character>()) places_.emplace(stack, places_.size());
  if (const auto* repeat = term.as<matching::Repeat>()) {
    while (++stack.back().count <= last_round_of(*repeat)) list_places(term.body(), stack);
    return;
  }
  for (const Term& part : term.parts) {
    list_places(part, stack);
    if (term.is<matching::Sequence>()) ++stack.back().count;
  }
}

SuffixRules::Summary SuffixRules::with_letter_before(const Summary& rest, matching::WordView near,
                                                     matching::Position at) const {
  Summary summary = of_empty_text();
  for (const auto& [stack, number] : places_) {
    spend();
    if (!stack.back().term->as<matching::Character>()->fits(near[at - 1])) continue;
    summary[number] = Walk(*this, rest, near, at).resume({stack.begin(), stack.end() - 1});
  }
  return summary;
}

Fate SuffixRules::attempt(const Summary& rest, matching::WordView near, matching::Position at) const {
  return Walk(*this, rest, near, at).enter(term_, {Frame{}});
}

}  // namespace arden::reference::rewrites
