#include "fuzz/kinds/matching/oracle.h"

#include <algorithm>
#include <set>

#include "fuzz/kinds/matching/forms.h"
#include "fuzz/kinds/regex/parsed.h"
#include "reference/contradiction.h"
#include "reference/matching/owed.h"

namespace arden::fuzz::spans {
namespace {

namespace matching = reference::matching;
using matching::Method;

constexpr std::size_t most_checked_patterns = 16;
constexpr std::uint64_t backtracking_steps = 100'000;
constexpr std::uint64_t backtracking_steps_for_a_byte = 30;

Value value_of(const Case& question, const std::vector<syntax::ParsedPattern>& parsed, Method method) {
  const auto oracle = [&](std::size_t i) { return matching::Oracle(parsed[i].tree, question.flavor, method); };
  if (question.kind == kinds::find) return oracle(0).find(question.input, {question.start, question.all});
  if (question.kind != kinds::set) return oracle(0).is_member(patterns::scope_of(question.kind), question.input);
  syntax::PatternNumbers matched;
  for (std::size_t i = 0; i < parsed.size(); ++i) {
    if (oracle(i).is_member(syntax::Scope::search, question.input)) matched.push_back(i);
  }
  return matched;
}

reference::Steps budget_for(const Case& question, reference::Steps steps) {
  const std::size_t bytes = question.input.size() + 16;
  return matching::with_allowance(steps, bytes * std::max<std::size_t>(question.patterns.size(), 1));
}

// What is left out of a comparison.
struct Unowed {
  bool all_but_yes_or_no = false;
  bool every_group = false;
  std::set<matching::GroupId> groups;
  std::set<std::size_t> patterns;

  Value taken_from(const Value& value) const {
    if (value.pattern_numbers() != nullptr) {
      syntax::PatternNumbers numbers = *value.pattern_numbers();
      std::erase_if(numbers, [&](std::size_t number) { return patterns.contains(number); });
      return numbers;
    }
    if (value.matches() == nullptr || all_but_yes_or_no) return value.is_yes();
    syntax::Matches matches = *value.matches();
    for (Match& match : matches) {
      if (every_group) match.resize(1);
      for (const matching::GroupId group : groups) {
        if (index_of(group) < match.size()) match[index_of(group)].reset();
      }
    }
    return matches;
  }
};

}  // namespace

Ruling reference_answer(const Case& question, reference::Steps steps) {
  const auto& parsed = patterns::parsed_patterns_of(question);
  if (!parsed) return Answer::refusal(parsed.error(), question);
  if (const Result<void> start = matching::check_start(question.input, question.start); !start) {
    return Answer{.status = Answer::Status::error, .reason = start.error().message};
  }
  try {
    const reference::Budget budget(budget_for(question, steps));
    return Answer::of(
        value_of(question, *parsed, parsed->size() > most_checked_patterns ? Method::memoised : Method::checked));
  } catch (const reference::OutOfBudget& limit) {
    return Answer::undecided(limit.what());
  } catch (const reference::Contradiction& contradiction) {
    return Answer::broken(contradiction.what());
  }
}

Owed owed_by_outsider(const Case& question, bool gives_groups) {
  const auto& parsed = patterns::parsed_patterns_of(question);
  if (!parsed || !matching::check_start(question.input, question.start)) return {};
  Owed owed;
  Unowed unowed{.every_group = !gives_groups};
  const bool is_find = question.kind == kinds::find;
  try {
    const reference::Budget budget(budget_for(question, reference::patient_budget));
    for (std::size_t i = 0; i < parsed->size(); ++i) {
      for (matching::Waiver& waiver :
           matching::waivers_for({(*parsed)[i], question.input, {question.start, question.all}})) {
        using enum matching::Owed;
        if (waiver.owed == all_but_loose_groups && !(is_find && gives_groups)) continue;
        if (waiver.owed == yes_or_no && !is_find) continue;
        if (owed.rule.empty()) owed.rule = waiver.rule;
        owed.may_refuse |= waiver.owed == everything_or_refusal || waiver.owed == nothing;
        unowed.all_but_yes_or_no |= waiver.owed == yes_or_no;
        unowed.groups.merge(waiver.loose);
        if (waiver.owed == nothing) unowed.patterns.insert(i);
      }
    }
  } catch (const reference::OutOfBudget& limit) {
    return {.rule = limit.what(), .anything = false};
  }
  owed.anything = parsed->empty() || unowed.patterns.size() < parsed->size();
  owed.part = [unowed = std::move(unowed)](const Value& value) { return unowed.taken_from(value); };
  return owed;
}

bool is_fair(const Case& question) {
  if (matching::rules_of(question.flavor).order != matching::Order::written) return true;
  const std::size_t bytes = question.input.size() * std::max<std::size_t>(question.patterns.size(), 1);
  try {
    const reference::Budget budget(reference::Steps{backtracking_steps + backtracking_steps_for_a_byte * bytes});
    value_of(question, patterns::parsed_patterns_of(question).value(), Method::backtracking);
    return true;
  } catch (const reference::OutOfBudget&) {
    return false;
  }
}

namespace {

double size_written_out(const syntax::Pattern& tree) {
  double size = 1;
  for (const syntax::Pattern& child : syntax::children_of(tree)) size += size_written_out(child);
  const auto* repeat = tree.as<syntax::Repeat>();
  return repeat == nullptr ? size : size * std::max(repeat->max.value_or(repeat->min), 1U);
}

// Even a linear engine takes a step for each node and byte. And each search for a further match may read to the end, as
// may an adapter that counts offsets.
bool is_bulky(const Case& question) {
  constexpr double most_steps = 2e7, steps_to_compile_a_node = 1000;
  double nodes = 0;
  const Result<patterns::Patterns> trees = patterns::patterns_of(question);
  for (const syntax::Pattern& tree : *trees) nodes += size_written_out(tree);
  const auto bytes = static_cast<double>(question.input.size());
  return nodes * (bytes + steps_to_compile_a_node) + (question.all ? bytes * bytes : 0) > most_steps;
}

}  // namespace

// An engine that takes another path than the definition, by right or by a wrong answer, may meet an exponential search
// that the definition does not. In ruby an empty round even goes on, if it changed a group.
bool may_take_long(const Case& question) {
  if (is_bulky(question) || !is_fair(question)) return true;
  const std::size_t longest_quick_input = question.flavor == Flavor::ruby ? 3 : 16;
  if (matching::rules_of(question.flavor).order != matching::Order::written) return false;
  const auto has_choices = [](const syntax::Pattern& x) {
    return x.is<syntax::Repeat>() || x.is<syntax::Alternation>();
  };
  const auto multiplies_choices = [&](const syntax::Pattern& node) {
    const auto* loop = node.as<syntax::Repeat>();
    return loop != nullptr && loop->max != 1U && std::ranges::any_of(patterns::nodes_of(loop->body), has_choices);
  };
  return question.input.size() > longest_quick_input &&
         std::ranges::any_of(patterns::patterns_of(question).value(), [&](const syntax::Pattern& tree) {
           return std::ranges::any_of(patterns::nodes_of(tree), multiplies_choices);
         });
}

}  // namespace arden::fuzz::spans
