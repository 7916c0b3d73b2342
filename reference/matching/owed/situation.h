// What the rules of owed.h ask about a pattern and an input.
#pragma once

#include <algorithm>
#include <functional>
#include <set>
#include <vector>

#include "reference/matching/letters.h"
#include "reference/matching/owed.h"

namespace arden::reference::matching {

// A literal, a backreference or one item of a class.
struct Leaf {
  const syntax::NamedClass* named = nullptr;
  std::optional<syntax::CodePointRange> range;  // A literal is a range of one.
  bool fold_case = false;

  bool is_wide_range() const { return range && range->first != range->last; }
};

struct Situation {
  explicit Situation(const Question& its_question);

  bool has_note(syntax::VersionNote::Kind kind) const;
  bool has_node(const std::function<bool(const syntax::Pattern&)>& test) const {
    return std::ranges::any_of(nodes, test);
  }
  bool has_leaf(const std::function<bool(const Leaf&)>& test) const { return std::ranges::any_of(leaves, test); }
  bool has_assertion(syntax::Assertion::Kind kind) const;
  bool has_boundary() const;
  bool folds_case() const { return has_leaf(&Leaf::fold_case); }
  // Whether the answer can depend on Unicode's tables of properties.
  bool uses_properties() const;

  // The sets are in the notation of ICU's UnicodeSet.
  bool input_has(std::string_view set) const { return std::ranges::any_of(input, one_of(set)); }
  bool pattern_has(std::string_view set) const;

  const Question& question;
  const Rules& rules;
  Oracle oracle;
  Word input;
  std::vector<syntax::Pattern> nodes;
  std::vector<Leaf> leaves;
};

using GroupSet = std::set<GroupId>;

GroupSet groups_in(const Term& term);
// All that `chosen` gives for the term and for what is within it.
GroupSet groups_by(const Term& term, const std::function<GroupSet(const Term&)>& chosen);
// The groups of the term and of what is within it, where the test holds.
GroupSet groups_where(const Term& term, const std::function<bool(const Term&)>& test);

// A repeat with hi > 1.
bool is_loop(const Term& term);

// Whether, under the flag i, a letter that folds to several could meet them.
bool may_fold_to_several(const Situation& situation);

}  // namespace arden::reference::matching
