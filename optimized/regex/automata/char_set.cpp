#include "optimized/regex/automata/char_set.h"

#include <algorithm>

#include "syntax/utf8.h"

namespace arden::regex {

CharSet CharSet::of(std::span<const Range> ranges) {
  CharSet set;
  for (const Range range : ranges) set.add(range);
  set.normalize();
  return set;
}

void CharSet::add(Range range) {
  for (char32_t member = range.first; member <= range.last && member < first_wide; ++member) ascii[member] = true;
  const Range below{std::max(range.first, first_wide), std::min<char32_t>(range.last, first_surrogate - 1)};
  const Range above{std::max<char32_t>(range.first, last_surrogate + 1), range.last};
  if (below.first <= below.last) wide.push_back(below);
  if (above.first <= above.last) wide.push_back(above);
}

void CharSet::add(const CharSet& other) {
  ascii |= other.ascii;
  wide.insert(wide.end(), other.wide.begin(), other.wide.end());
}

void CharSet::normalize() {
  const auto starts_before = [](Range a, Range b) { return a.first < b.first; };
  if (!std::is_sorted(wide.begin(), wide.end(), starts_before)) std::sort(wide.begin(), wide.end(), starts_before);
  std::size_t kept = 0;
  for (const Range range : wide) {
    if (kept > 0 && range.first <= wide[kept - 1].last + 1) {
      wide[kept - 1].last = std::max(wide[kept - 1].last, range.last);
    } else {
      wide[kept++] = range;
    }
  }
  wide.resize(kept);
}

bool CharSet::has_wide(char32_t code_point) const {
  const auto range = std::partition_point(wide.begin(), wide.end(), [&](Range r) { return r.last < code_point; });
  return range != wide.end() && range->first <= code_point;
}

std::vector<Range> CharSet::ranges() const {
  std::vector<Range> all;
  for (char32_t member = 0; member < first_wide; ++member) {
    if (!ascii[member]) continue;
    if (all.empty() || all.back().last + 1 != member) all.push_back({member, member});
    all.back().last = member;
  }
  all.insert(all.end(), wide.begin(), wide.end());
  return all;
}

CharSet CharSet::complement() const {
  CharSet rest{.ascii = ~ascii};
  char32_t next = first_wide;
  for (const Range range : wide) {
    rest.add(Range{next, range.first - 1});
    next = range.last + 1;
  }
  rest.add(Range{next, syntax::max_code_point});
  return rest;
}

CharSet CharSet::without(const CharSet& other) const {
  CharSet outside = complement();
  outside.add(other);
  outside.normalize();
  return outside.complement();
}

bool CharSet::meets(const CharSet& other) const {
  if ((ascii & other.ascii).any()) return true;
  auto theirs = other.wide.begin();
  for (const Range range : wide) {
    theirs = std::partition_point(theirs, other.wide.end(), [&](Range r) { return r.last < range.first; });
    if (theirs == other.wide.end()) return false;
    if (theirs->first <= range.last) return true;
  }
  return false;
}

}  // namespace arden::regex
