// Calls a library with the interface of <regex>, which Boost.Regex shares: on char for ASCII, and on wchar_t otherwise.
#pragma once

#include <string>

#include "fuzz/engines/outside/adapter/adapter.h"

namespace arden::fuzz::outside {

template <class Regex>
Matcher standard_matcher(const Translation& translation, typename Regex::flag_type flags) {
  using Text = std::basic_string<typename Regex::value_type>;
  const std::u32string pattern = code_points_of(translation.pattern);
  return
      [regex = Regex(Text(pattern.begin(), pattern.end()), flags), whole = translation.whole](const Question& asked) {
        const Text input(asked.input.begin(), asked.input.end());
        return Answer::of(whole ? regex_match(input, regex) : regex_search(input, regex));
      };
}

}  // namespace arden::fuzz::outside
