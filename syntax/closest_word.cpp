#include "syntax/closest_word.h"

#include <algorithm>
#include <vector>

namespace arden::syntax {
namespace {

std::string in_lower_case(std::string_view word) {
  std::string lower(word);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c += 'a' - 'A';
  }
  return lower;
}

// Levenshtein's distance, with a swap of neighbours as one edit.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> table((a.size() + 1) * (b.size() + 1));
  const auto at = [&](std::size_t i, std::size_t j) -> std::size_t& { return table[i * (b.size() + 1) + j]; };
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      at(i, j) = i + j;
      if (i == 0 || j == 0) continue;
      at(i, j) = std::min({at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + (a[i - 1] == b[j - 1] ? 0 : 1)});
      const bool swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
      if (swapped) at(i, j) = std::min(at(i, j), at(i - 2, j - 2) + 1);
    }
  }
  return table.back();
}

}  // namespace

std::optional<std::size_t> slips_between(std::string_view typed, std::string_view meant) {
  constexpr std::size_t longest_ending = 7;
  constexpr std::size_t shortest_stem = 4;
  const auto [shorter, longer] = std::minmax({typed.size(), meant.size()});
  if (longer - shorter > longest_ending) return std::nullopt;
  const std::string a = in_lower_case(typed);
  const std::string b = in_lower_case(meant);
  // An ending can take the place of the last letter, as in "assume" and "assumptions".
  const auto shared = static_cast<std::size_t>(std::ranges::mismatch(a, b).in1 - a.begin());
  const bool same_stem = shared == shorter ? shared >= shortest_stem
                                           : shared + 1 == shorter && shared > shortest_stem && longer > shorter + 1;
  if (same_stem) return std::min<std::size_t>(longer - shorter, 2);
  const std::size_t allowed = longer < 3 ? 0 : longer < 7 ? 1 : 2;
  if (longer - shorter > allowed) return std::nullopt;
  const std::size_t slips = edit_distance(a, b);
  return slips <= allowed ? std::optional(slips) : std::nullopt;
}

}  // namespace arden::syntax
