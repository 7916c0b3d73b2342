#include "reference/rewrites/pair.h"

#include <vector>

#include "reference/regex/text.h"

namespace arden::reference::rewrites {

std::optional<Match> Pair::result_of(const matching::Oracle& oracle, std::string_view input, std::size_t start) const {
  if (!has_starts()) {
    const syntax::Scope scope = as_ == Sameness::language ? syntax::Scope::whole : syntax::Scope::search;
    return oracle.is_member(scope, input) ? std::optional(Match{}) : std::nullopt;
  }
  std::vector<Match> found = oracle.find(input, {start});
  if (found.empty()) return std::nullopt;
  if (as_ == Sameness::spans) found.front().resize(1);
  return found.front();
}

std::optional<Difference> Pair::difference_at(std::string_view input, std::size_t start) const {
  Difference seen{std::string(input), has_starts() ? start : 0, result_of(left_, input, start),
                  result_of(right_, input, start)};
  return seen.left == seen.right ? std::nullopt : std::optional(std::move(seen));
}

std::optional<Difference> Pair::difference_on(std::string_view input) const {
  for (std::size_t start = 0; start <= (has_starts() ? input.size() : 0); ++start) {
    if (!matching::check_start(input, start)) continue;
    if (std::optional<Difference> found = difference_at(input, start)) return found;
  }
  return std::nullopt;
}

ShortInputs try_short_inputs(const Pair& pair, matching::WordView letters, std::size_t most_inputs) {
  constexpr std::size_t longest = 16;
  std::vector<matching::Word> inputs = {{}};
  for (std::size_t length = 0, tried = 1;; ++length) {
    try {
      for (const matching::Word& input : inputs) {
        if (std::optional<Difference> found = pair.difference_on(regex::encode(input))) return {std::move(found)};
      }
    } catch (const OutOfBudget&) {
      return {.length = length};
    }
    tried += inputs.size() * letters.size();
    if (tried > most_inputs || length == longest) return {.length = length + 1};
    std::vector<matching::Word> longer;
    for (const matching::Word& input : inputs) {
      for (const matching::Letter letter : letters) longer.push_back(input + letter);
    }
    inputs = std::move(longer);
  }
}

}  // namespace arden::reference::rewrites
