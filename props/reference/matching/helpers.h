#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reference/matching/oracle.h"
#include "syntax/regex/parser.h"

namespace arden::reference::matching {

// As in "0-2 - 1-2; 3-3", with - for a group that took no part.
inline std::string spans_of(const std::vector<Match>& matches) {
  std::string text;
  for (const Match& match : matches) {
    if (!text.empty()) text += ';';
    for (const std::optional<Span>& span : match) {
      if (!text.empty()) text += ' ';
      text += span ? std::to_string(span->start) + '-' + std::to_string(span->end) : "-";
    }
  }
  return text;
}

inline Oracle oracle_for(Flavor flavor, std::string_view pattern, Method method = Method::checked) {
  return {syntax::parse_pattern(pattern, flavor).value().tree, flavor, method};
}

}  // namespace arden::reference::matching
