#include "reference/regex/decide.h"

#include <algorithm>
#include <cstdint>
#include <limits>

#include "reference/regex/expansion.h"
#include "reference/regex/figure1.h"
#include "reference/regex/guarded.h"
#include "reference/regex/partition.h"
#include "reference/regex/residuals.h"
#include "reference/regex/text.h"

namespace arden::reference::regex {
namespace {

// Figure 1 and the residuals are exponential, so they get short words only, and a share of the steps each.
constexpr std::size_t max_short_word = 16;
constexpr Steps share_of_each_method{6'000};
constexpr std::uint64_t steps_for_a_byte = 16;

template <class Method>
std::optional<bool> within_share(Method method) {
  try {
    const Budget share(share_of_each_method);
    return method();
  } catch (const OutOfBudget&) {
    return std::nullopt;
  }
}

bool is_short_member(const Regexp& r, WordView word) {
  const std::optional<bool> by_figure = within_share([&] { return matches(r, word); });
  const std::optional<bool> by_residuals = within_share([&] { return decide_mem(word, r); });
  if (by_figure && by_residuals) {
    if (*by_figure != *by_residuals) throw Contradiction("Figure 1 and the residuals disagree");
    return *by_figure;
  }
  const bool verdict = DaggerNfa(r).accepts(word);
  if (by_figure == !verdict) throw Contradiction("Figure 1 and the dagger automaton disagree");
  if (by_residuals == !verdict) throw Contradiction("the residuals and the dagger automaton disagree");
  return verdict;
}

}  // namespace

bool is_member(const syntax::Pattern& pattern, syntax::Scope scope, std::string_view input) {
  const Word word = decode(input);
  const Alphabet alphabet(word.begin(), word.end());
  if (word.size() > max_short_word) return automaton_of(pattern, scope, alphabet)->accepts(word);
  const Regexp r = expand(pattern, scope, alphabet);
  return has_assertions(pattern) ? is_guarded_member(r, word) : is_short_member(r, word);
}

Steps with_allowance(Steps budget, std::size_t input_bytes) {
  const auto steps = static_cast<std::uint64_t>(budget);
  return Steps{steps + std::min(steps_for_a_byte * input_bytes, std::numeric_limits<std::uint64_t>::max() - steps)};
}

std::optional<Difference> compare(const syntax::Pattern& left, Relation relation, const syntax::Pattern& right) {
  const Alphabet alphabet = Partition({left, right}).alphabet();
  return shortest_difference(*automaton_of(left, syntax::Scope::whole, alphabet), relation,
                             *automaton_of(right, syntax::Scope::whole, alphabet), alphabet);
}

std::unique_ptr<Nfa> automaton_of(const syntax::Pattern& pattern, syntax::Scope scope, const Alphabet& alphabet) {
  const Regexp r = expand(pattern, scope, alphabet);
  if (has_assertions(pattern)) return guarded_nfa(r);
  return std::make_unique<DaggerNfa>(r);
}

}  // namespace arden::reference::regex
