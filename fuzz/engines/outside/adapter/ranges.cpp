#include "fuzz/engines/outside/adapter/ranges.h"

#include <algorithm>
#include <array>
#include <string_view>

#include "syntax/utf8.h"

namespace arden::fuzz::outside {
namespace {

struct ClassMembers {
  std::string_view name;
  std::u32string_view ends;  // the first and the last of each range
};

constexpr auto class_members = std::to_array<ClassMembers>({
    {"d", U"09"},
    {"s", U"\t\n\f\r  "},
    {"w", U"09AZ__az"},
    {"alnum", U"09AZaz"},
    {"alpha", U"AZaz"},
    {"ascii", {U"\0\x7F", 2}},
    {"blank", U"\t\t  "},
    {"cntrl", {U"\0\x1F\x7F\x7F", 4}},
    {"digit", U"09"},
    {"graph", U"!~"},
    {"lower", U"az"},
    {"print", U" ~"},
    {"punct", U"!/:@[`{~"},
    {"space", U"\t\r  "},
    {"upper", U"AZ"},
    {"word", U"09AZ__az"},
    {"xdigit", U"09AFaf"},
    {"Any", {U"\0\U0010FFFF", 2}},
});

}  // namespace

bool needs_unicode_tables(const syntax::NamedClass& named) {
  return named.family == syntax::NamedClass::Family::unicode && named.name != "Any";
}

Ranges members_of(const syntax::NamedClass& named) {
  Ranges members;
  for (const auto& [name, ends] : class_members) {
    for (std::size_t i = 0; name == named.name && i < ends.size(); i += 2) members.push_back({ends[i], ends[i + 1]});
  }
  return members;
}

bool contains(const Ranges& ranges, char32_t character) {
  return !parts_within(ranges, {{character, character}}).empty();
}

Ranges complement_of(Ranges ranges) {
  std::sort(ranges.begin(), ranges.end(), [](const auto& one, const auto& other) { return one.first < other.first; });
  Ranges gaps;
  char32_t next = 0;
  for (const auto& [first, last] : ranges) {
    if (first > next) gaps.push_back({next, first - 1});
    next = std::max<char32_t>(next, last + 1);
  }
  if (next <= syntax::max_code_point) gaps.push_back({next, syntax::max_code_point});
  return gaps;
}

Ranges with_other_cases(const Ranges& ranges) {
  constexpr char32_t case_bit = 'a' ^ 'A';
  Ranges closed = ranges;
  for (const auto& [first, last] : parts_within(ranges, {{'A', 'Z'}, {'a', 'z'}})) {
    closed.push_back({first ^ case_bit, last ^ case_bit});
  }
  if (contains(closed, 'k')) closed.push_back({U'\u212A', U'\u212A'});
  if (contains(closed, 's')) closed.push_back({U'\u017F', U'\u017F'});
  return complement_of(complement_of(std::move(closed)));
}

Ranges parts_within(const Ranges& ranges, const Ranges& bounds) {
  Ranges parts;
  for (const syntax::CodePointRange& range : ranges) {
    for (const syntax::CodePointRange& bound : bounds) {
      const syntax::CodePointRange part = {std::max(range.first, bound.first), std::min(range.last, bound.last)};
      if (part.first <= part.last) parts.push_back(part);
    }
  }
  return parts;
}

}  // namespace arden::fuzz::outside
