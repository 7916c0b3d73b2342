#include "reference/matching/oracle.h"

#include <algorithm>
#include <limits>
#include <stdexcept>
#include <string>

#include "reference/matching/confirm.h"
#include "reference/matching/going_on.h"
#include "reference/matching/meaning.h"
#include "reference/matching/memo/searcher.h"
#include "reference/matching/results.h"
#include "reference/regex/decide.h"
#include "reference/regex/text.h"

namespace arden::reference::matching {
namespace {

constexpr std::size_t longest_for_the_definition = 256;
constexpr std::size_t longest_for_figure_1 = 16;
constexpr Steps share_of_the_definition{20'000};
constexpr Steps share_of_figure_1{6'000};
constexpr std::uint64_t allowance_for_a_byte = 200;
constexpr std::size_t longest_input = std::size_t{1} << 27;
// A Budget is what guards the stack, so there is always one.
constexpr Steps no_limit{std::numeric_limits<std::uint64_t>::max()};

Word letters_of(std::string_view input) {
  if (input.size() > longest_input) throw OutOfBudget("the reference takes at most 128 MiB of input");
  return regex::decode(input);
}

std::vector<Groups> by_definition(const Problem& problem, const Goal& first, bool all) {
  const std::optional<Term> copies =
      problem.rules.order == Order::choices ? std::optional(written_out(problem.term)) : std::nullopt;
  const Problem plain{copies ? *copies : problem.term, problem.rules, problem.groups, problem.text};
  return matches_from(plain, first, all, [&](const Goal& goal) { return search_by_definition(plain, goal); });
}

// A check that does not finish within its share says nothing.
void check_within(Steps share, const std::function<void()>& check) {
  try {
    const Budget budget(share);
    check();
  } catch (const OutOfBudget&) {
    return;
  }
}

}  // namespace

Result<void> check_start(std::string_view input, std::size_t start) {
  const auto refusal = [&](const std::string& where) {
    return tl::unexpected(Error{.message = "cannot start at byte " + std::to_string(start) + ", which is " + where,
                                .offset = std::min(start, input.size()),
                                .text = 1});
  };
  if (start > input.size()) return refusal("past the end of the input, at " + std::to_string(input.size()));
  for (std::size_t back = 1; back <= std::min<std::size_t>(start, 3); ++back) {
    if (regex::bytes_of(regex::decode(input.substr(start - back, 4)).front()) > back)
      return refusal("inside a character");
  }
  return {};
}

Steps with_allowance(Steps budget, std::size_t input_bytes) {
  const auto steps = static_cast<std::uint64_t>(budget);
  return Steps{steps + std::min(allowance_for_a_byte * input_bytes, static_cast<std::uint64_t>(no_limit) - steps)};
}

Oracle::Oracle(const syntax::Pattern& pattern, Flavor flavor, Method method)
    : Oracle(pattern, rules_of(flavor), method) {}

Oracle::Oracle(const syntax::Pattern& pattern, const Rules& rules, Method method)
    : rules_(rules), method_(method), term_(term_of(pattern, rules)) {}

std::vector<Match> Oracle::find(std::string_view input, Search search) const {
  if (const Result<void> start = check_start(input, search.start); !start)
    throw std::invalid_argument(start.error().message);
  const Word text = letters_of(input);
  std::vector<std::uint32_t> offsets = {0};
  for (const Letter letter : text) offsets.push_back(offsets.back() + regex::bytes_of(letter));
  const auto from = static_cast<Position>(std::ranges::lower_bound(offsets, search.start) - offsets.begin());

  std::vector<Match> found;
  for (const Groups& groups : matches(text, {.from = from, .anchor = from}, search.all)) {
    Match& match = found.emplace_back();
    for (const std::optional<Stretch>& group : groups) {
      match.push_back(group ? std::optional(Span{offsets[group->start], offsets[group->end]}) : std::nullopt);
    }
  }
  return found;
}

bool Oracle::is_member(syntax::Scope scope, std::string_view input) const {
  const Goal goal{.wanted = scope == syntax::Scope::whole ? Goal::Wanted::whole : Goal::Wanted::any};
  return !matches(letters_of(input), goal, false).empty();
}

std::vector<Groups> Oracle::matches(WordView text, const Goal& first, bool all) const {
  const Budget guard(no_limit);
  const Problem problem{term_, rules_, std::max<std::size_t>(term_.end_of_groups, 1), text};
  if (method_ == Method::plain) return by_definition(problem, first, all);

  const bool checks = method_ == Method::checked;
  const bool confirms = checks && text.size() <= longest_for_figure_1 && has_a_plain_language(term_);
  memo::Searcher searcher(problem, method_ == Method::backtracking ? memo::Memory::none : memo::Memory::full);
  std::vector<Groups> found = matches_from(problem, first, all, [&](const Goal& goal) {
    std::optional<Groups> match = searcher.search(goal);
    if (confirms)
      check_within(share_of_figure_1, [&] { confirm(problem, goal, match ? match->front() : std::nullopt); });
    return match;
  });
  if (!checks || text.size() > longest_for_the_definition) return found;
  check_within(share_of_the_definition, [&] {
    if (by_definition(problem, first, all) != found) {
      throw regex::Contradiction("the definition of matching and its memoised form do not agree");
    }
  });
  return found;
}

}  // namespace arden::reference::matching
