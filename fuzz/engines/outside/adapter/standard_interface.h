// Calls a library with the interface of <regex>, which Boost.Regex shares: on char for ASCII, and on wchar_t otherwise.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "fuzz/engines/outside/adapter/native.h"

namespace arden::fuzz::outside {

// `Library` has the templates Regex and Results, and `search`, which starts inside a text.
template <class Library, class Character>
Matcher standard_matcher(const Translation& translation, auto flags) {
  using Text = std::basic_string<Character>;
  const std::u32string pattern = code_points_of(translation.pattern);
  const typename Library::template Regex<Character> regex(Text(pattern.begin(), pattern.end()), flags);
  return [regex](const Question& asked) {
    const Text input(asked.input.begin(), asked.input.end());
    if (asked.text.kind == kinds::match) return Answer::of(regex_match(input, regex));
    if (asked.text.kind == kinds::search) return Answer::of(regex_search(input, regex));

    std::vector<std::size_t> offsets;  // of each character, and of the end
    for (std::size_t at = 0; at <= asked.text.input.size(); ++at) {
      if ((asked.text.input[at] & 0xC0) != 0x80) offsets.push_back(at);
    }
    return answer_by_searching(asked.text, [&](Attempt attempt) -> OrAnswer<Match> {
      const auto from = input.begin() + (std::ranges::lower_bound(offsets, attempt.from) - offsets.begin());
      typename Library::template Results<typename Text::const_iterator> groups;
      Match match;
      if (!Library::search(input, from, attempt.must_advance, groups, regex)) return match;
      for (const auto& group : groups) {
        std::optional<Span>& span = match.emplace_back();
        if (group.matched) span = {offsets.at(group.first - input.begin()), offsets.at(group.second - input.begin())};
      }
      return match;
    });
  };
}

}  // namespace arden::fuzz::outside
