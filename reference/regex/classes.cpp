#include "reference/regex/classes.h"

#include <algorithm>

#include "reference/budget.h"
#include "reference/regex/text.h"
#include "reference/regex/unicode.h"

namespace arden::reference::regex {
namespace {

// The letter itself, and its other cases if case is folded.
Word cases_of(Letter letter, bool fold_case) {
  if (!fold_case || !case_orbits().contains(letter)) return {letter};
  return case_orbits().at(letter);
}

// Folding comes first: a negated item holds a letter only if no case of that letter is a member.
bool item_holds(const syntax::ClassItem& item, const Word& cases) {
  spend();
  if (const auto* range = std::get_if<syntax::CodePointRange>(&item)) {
    return std::ranges::any_of(cases, [&](Letter c) { return range->first <= c && c <= range->last; });
  }
  const auto& named = std::get<syntax::NamedClass>(item);
  return std::ranges::any_of(cases, [&](Letter c) { return contains(members_of(named), c); }) != named.negated;
}

Ranges ranges_named_by(const syntax::ClassItem& item) {
  if (const auto* range = std::get_if<syntax::CodePointRange>(&item)) return {*range};
  return members_of(std::get<syntax::NamedClass>(item));
}

// The code points outside `range` that folding adds to it.
Word added_by_folding(syntax::CodePointRange range) {
  Word added;
  const auto end = case_orbits().upper_bound(range.last);
  for (auto orbit = case_orbits().lower_bound(range.first); orbit != end; ++orbit) {
    spend();
    for (const Letter other : orbit->second) {
      if (other < range.first || other > range.last) added.push_back(other);
    }
  }
  return added;
}

}  // namespace

std::optional<syntax::CharClass> as_class(const syntax::Pattern& pattern) {
  if (const auto* set = pattern.as<syntax::CharClass>()) return *set;
  if (const auto* literal = pattern.as<syntax::Literal>()) {
    return syntax::CharClass{.items = {syntax::CodePointRange{literal->code_point, literal->code_point}},
                             .fold_case = literal->fold_case};
  }
  if (const auto* dot = pattern.as<syntax::Dot>()) {
    if (dot->matches_newline) return syntax::CharClass{.negated = true};
    return syntax::CharClass{.items = {syntax::CodePointRange{'\n', '\n'}}, .negated = true};
  }
  return std::nullopt;
}

bool holds(const syntax::CharClass& set, Letter letter) {
  if (!is_character(letter)) return false;
  const Word cases = cases_of(letter, set.fold_case);
  return std::ranges::any_of(set.items, [&](const auto& item) { return item_holds(item, cases); }) != set.negated;
}

std::set<Letter> boundaries_of(const syntax::CharClass& set) {
  std::set<Letter> boundaries;
  for (const syntax::ClassItem& item : set.items) {
    for (const syntax::CodePointRange range : ranges_named_by(item)) {
      spend(2);
      boundaries.insert({range.first, range.last + 1});
      if (!set.fold_case) continue;
      for (const Letter other : added_by_folding(range)) boundaries.insert({other, other + 1});
    }
  }
  return boundaries;
}

}  // namespace arden::reference::regex
