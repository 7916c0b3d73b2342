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
// Most steps leave a node or an edge behind, so however patient the caller is, this keeps memory below a gigabyte.
constexpr Steps most_steps{20'000'000};
constexpr std::size_t max_own_letters = 24;

// A class is a sum with a term for each letter, so a text of very many letters is spelled with representatives.
Word word_for(const syntax::Pattern& pattern, std::string_view input) {
  Word word = decode(input);
  if (word.size() <= max_own_letters || Alphabet(word.begin(), word.end()).size() <= max_own_letters) return word;
  const Partition partition({pattern});
  for (Letter& letter : word) letter = partition.representative_of(letter);
  return word;
}

template <class Method>
std::optional<bool> within_share(Method method) {
  try {
    const Budget share(share_of_each_method);
    return method();
  } catch (const OutOfBudget&) {
    return std::nullopt;
  }
}

// Equation †10 takes r2†c once for each alternative that accepts ε, so on a run of such factors it is exponential.
bool counts_empty_words(const syntax::Pattern& pattern) {
  const auto* repeat = pattern.as<syntax::Repeat>();
  const bool copies = repeat != nullptr && repeat->max.value_or(repeat->min) > 1;
  return (copies && accepts_epsilon(expand(repeat->body, syntax::Scope::whole, {}))) ||
         std::ranges::any_of(syntax::children_of(pattern), counts_empty_words);
}

}  // namespace

Membership decide_membership(const syntax::Pattern& pattern, syntax::Scope scope, std::string_view input) {
  using enum Membership::Method;
  const Budget ceiling(with_allowance(most_steps, input.size()));
  const Word word = word_for(pattern, input);
  const Alphabet alphabet(word.begin(), word.end());
  std::optional<bool> by_figure;
  std::optional<bool> by_residuals;
  if (word.size() <= max_short_word) {
    const Regexp r = expand(pattern, scope, alphabet);
    if (has_assertions(pattern)) return {is_guarded_member(r, word), kat_with_assertions};
    by_figure = within_share([&] { return matches(r, word); });
    by_residuals = within_share([&] { return decide_mem(word, r); });
  }
  const bool verdict = by_figure && by_residuals ? *by_figure : automaton_of(pattern, scope, alphabet)->accepts(word);
  if (by_figure == !verdict || by_residuals == !verdict) {
    throw Contradiction("Figure 1, the residuals and the automaton do not all agree");
  }
  if (by_figure && by_residuals) return {verdict, figure_1_and_residuals};
  if (has_assertions(pattern)) return {verdict, kat_with_assertions};
  return {verdict, counts_empty_words(pattern) ? kat_derivatives : dagger_automaton};
}

Steps with_allowance(Steps budget, std::size_t input_bytes) {
  const auto steps = static_cast<std::uint64_t>(budget);
  return Steps{steps + std::min(steps_for_a_byte * input_bytes, std::numeric_limits<std::uint64_t>::max() - steps)};
}

std::optional<Difference> compare(const syntax::Pattern& left, Relation relation, const syntax::Pattern& right) {
  const Budget ceiling(most_steps);
  const Alphabet alphabet = Partition({left, right}).alphabet();
  return shortest_difference(*automaton_of(left, syntax::Scope::whole, alphabet), relation,
                             *automaton_of(right, syntax::Scope::whole, alphabet), alphabet);
}

std::unique_ptr<Nfa> automaton_of(const syntax::Pattern& pattern, syntax::Scope scope, const Alphabet& alphabet) {
  const Regexp r = expand(pattern, scope, alphabet);
  if (has_assertions(pattern) || counts_empty_words(pattern)) return guarded_nfa(r);
  return std::make_unique<DaggerNfa>(r);
}

}  // namespace arden::reference::regex
