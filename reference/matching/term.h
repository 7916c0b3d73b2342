// A pattern with its spelling gone and its leaves given their meaning in one flavor: what the equations are about.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <set>
#include <utility>
#include <variant>
#include <vector>

#include "reference/matching/rules.h"
#include "reference/regex/regexp.h"
#include "syntax/tree.h"

namespace arden::reference::matching {

using regex::Letter;
using regex::Word;
using regex::WordView;

// Positions and lengths count characters.
using Position = std::uint32_t;
using Length = std::uint32_t;
inline constexpr Length endless = std::numeric_limits<Length>::max();

enum class GroupId : std::uint32_t { whole };
constexpr std::size_t index_of(GroupId group) { return static_cast<std::size_t>(group); }

// What an assertion can see.
struct Subject {
  WordView text;
  Position anchor = 0;  // where \G holds
};

using LetterTest = std::function<bool(Letter)>;
using PositionTest = std::function<bool(const Subject&, Position)>;

enum class Direction { rightwards, leftwards };

// These have no parts.
struct Character {
  LetterTest fits;
  Direction direction = Direction::rightwards;
};
struct Assertion {
  PositionTest holds;
  bool uses_anchor = false;
};
struct Backreference {
  std::vector<GroupId> groups;
  Folding folding = Folding::none;
  Direction direction = Direction::rightwards;
};

// These have any number. Those of a sequence are in the order in which they are run.
struct Sequence {};
struct Alternation {};
// It has one part, unless it steps back: then the parts are its branches, which run rightwards up to the position.
struct Look {
  bool negated = false;
  bool behind = false;
  bool steps_back = false;
};

// These have one.
struct Group {
  GroupId id{};
};
struct Atomic {};
struct Repeat {
  std::uint32_t lo = 0;
  std::optional<std::uint32_t> hi;
  bool lazy = false;
};

// A copy shares nothing, so a part's address tells it from all its copies.
struct Term {
  using Form = std::variant<Character, Assertion, Backreference, Sequence, Alternation, Look, Group, Atomic, Repeat>;

  explicit Term(Form its_form, std::vector<Term> its_parts = {});
  Term(Form its_form, Term its_body);

  const Term& body() const { return parts.front(); }

  template <class Alternative>
  const Alternative* as() const {
    return std::get_if<Alternative>(&form);
  }
  template <class Alternative>
  bool is() const {
    return as<Alternative>() != nullptr;
  }

  Form form;
  std::vector<Term> parts;
  // Read off the pattern: an assertion has length 0, and a backreference any.
  Length least = 0;
  Length most = 0;
  // The numbers of its groups are from `first_group` up to, and without, `end_of_groups`.
  std::uint32_t first_group = std::numeric_limits<std::uint32_t>::max();
  std::uint32_t end_of_groups = 0;
};

// Calls the case that takes the form of `term`.
template <class... Cases>
decltype(auto) visit(const Term& term, Cases... cases) {
  return std::visit(syntax::Overloaded{std::move(cases)...}, term.form);
}

// The term and all that is within it, each before its own parts.
std::vector<const Term*> subterms_of(const Term& term);

template <class... Forms>
bool has_any(const Term& term) {
  for (const Term* part : subterms_of(term)) {
    if ((part->is<Forms>() || ...)) return true;
  }
  return false;
}

// The groups that some backreference names.
std::set<GroupId> named_groups(const Term& term);

}  // namespace arden::reference::matching
