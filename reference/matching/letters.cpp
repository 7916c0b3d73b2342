#include "reference/matching/letters.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <map>
#include <string>

#include "reference/budget.h"
#include "reference/regex/text.h"
#include "reference/regex/unicode.h"

namespace arden::reference::matching {
namespace {

using Family = syntax::NamedClass::Family;
using syntax::Repertoire;

// Annex C of UTS 18, in its column for POSIX.
std::string_view unicode_bracket(const std::string& name, Flavor flavor) {
  static const std::map<std::string, std::string_view> standard = {
      {"alnum", R"([\p{Alphabetic}\p{Nd}])"},
      {"alpha", R"(\p{Alphabetic})"},
      {"ascii", R"(\p{ASCII})"},
      {"blank", R"([\p{Zs}\t])"},
      {"cased", R"(\p{Cased})"},
      {"cntrl", R"(\p{Cc})"},
      {"digit", R"(\p{Nd})"},
      {"graph", R"([^\p{White_Space}\p{Cc}\p{Cs}\p{Cn}])"},
      {"lower", R"(\p{Lowercase})"},
      {"print", R"([[^\p{White_Space}\p{Cc}\p{Cs}\p{Cn}]\p{Zs}])"},
      {"punct", R"([\p{P}[\p{S}&\p{ASCII}]])"},
      {"space", R"(\p{White_Space})"},
      {"upper", R"(\p{Uppercase})"},
      {"word", unicode_shorthands.word},
      {"xdigit", "[0-9A-Fa-f]"},
  };
  // Where a manual departs from it, or takes its other column.
  static const std::map<std::pair<Flavor, std::string>, std::string_view> departures = {
      {{Flavor::perl, "xdigit"}, R"(\p{Hex_Digit})"},
      {{Flavor::java, "xdigit"}, R"([\p{Nd}\p{Hex_Digit}])"},
      {{Flavor::java, "punct"}, R"(\p{P})"},
  };
  const auto departure = departures.find({flavor, name});
  return departure == departures.end() ? standard.at(name) : departure->second;
}

const Shorthands& shorthands_of(Repertoire repertoire, const Rules& rules) {
  if (repertoire == Repertoire::usual) return rules.shorthands;
  return repertoire == Repertoire::ascii ? ascii_shorthands : unicode_shorthands;
}

std::string_view shorthand(const syntax::NamedClass& named, const Rules& rules) {
  if (named.name == "v") return R"([\n-\r\x85\u2028\u2029])";
  // U+180E was a space when PCRE2 and Java made their lists.
  if (named.name == "h") return rules.flavor == Flavor::perl ? R"([\p{Zs}\t])" : R"([\p{Zs}\t\u180E])";
  const Shorthands& sets = shorthands_of(named.repertoire, rules);
  if (named.name == "d") return sets.digit;
  return named.name == "w" ? sets.word : sets.space;
}

bool is_ascii_bracket(const syntax::NamedClass& named, const Rules& rules) {
  return named.repertoire == Repertoire::usual ? !rules.unicode_brackets : named.repertoire == Repertoire::ascii;
}

const regex::Ranges& members_of(const syntax::NamedClass& named, const Rules& rules) {
  switch (named.family) {
    case Family::perl:
      return regex::unicode_set(shorthand(named, rules));
    case Family::posix:
      if (is_ascii_bracket(named, rules)) return regex::members_of(named);
      return regex::unicode_set(unicode_bracket(named.name, rules.flavor));
    case Family::script_extension:
      // PCRE2 adds the extensions to the script, where Unicode has them take its place.
      return regex::unicode_set("[\\p{scx=" + named.name +
                                (rules.flavor == Flavor::pcre ? "}\\p{sc=" + named.name : "") + "}]");
    case Family::unicode:
      if (rules.flavor == Flavor::re2) return regex::members_of(named);  // Its \p{C} has no unassigned code points.
      break;
    case Family::property:
      break;
  }
  return regex::unicode_set("\\p{" + named.name + "}");
}

syntax::NamedClass with_all_cases(syntax::NamedClass named, const Rules& rules) {
  if (named.name == "lower" || named.name == "upper") named.name = is_ascii_bracket(named, rules) ? "alpha" : "cased";
  if (named.name == "Ll" || named.name == "Lu" || named.name == "Lt") named.name = "LC";
  if (named.name == "Lowercase" || named.name == "Uppercase") named.name = "Cased";
  return named;
}

// A range or a named class. It takes whatever equals a member, and its negation comes after.
struct Item {
  syntax::CodePointRange range;
  const regex::Ranges* members = nullptr;  // in place of the range
  bool widens = true;
  bool negated = false;

  bool has(Letter c) const {
    return members != nullptr ? regex::contains(*members, c) : range.first <= c && c <= range.last;
  }
  bool takes(Letter letter, const Word& equals) const {
    return (widens ? std::ranges::any_of(equals, [&](Letter c) { return has(c); }) : has(letter)) != negated;
  }
};

Item item_of(const syntax::ClassItem& item, bool fold_case, const Rules& rules) {
  if (const auto* range = std::get_if<syntax::CodePointRange>(&item)) return {.range = *range};
  const auto& named = std::get<syntax::NamedClass>(item);
  const bool all_cases = fold_case && rules.widening == Widening::cased;
  return {
      .members = &members_of(all_cases ? with_all_cases(named, rules) : named, rules),
      .widens = rules.widening == Widening::all || (rules.widening == Widening::named && named.family != Family::perl),
      .negated = named.negated};
}

bool combined(syntax::ClassOperation::Kind kind, bool left, bool right) {
  using enum syntax::ClassOperation::Kind;
  if (kind == unite) return left || right;
  if (kind == intersect) return left && right;
  return kind == subtract ? left && !right : left != right;
}

}  // namespace

LetterTest one_of(std::string_view set) {
  return [members = &regex::unicode_set(set)](Letter letter) { return regex::contains(*members, letter); };
}

Folding folding_of(bool fold_case, Repertoire repertoire, const Rules& rules) {
  if (!fold_case) return Folding::none;
  if (repertoire == Repertoire::usual) return rules.folding;
  if (repertoire == Repertoire::ascii) return Folding::ascii;
  // Under (?u), Java compares the lower cases of the upper cases.
  return rules.folding == Folding::ascii ? Folding::simple_and_i : rules.folding;
}

Word equals_of(Letter letter, Folding folding) {
  constexpr WordView letters_i = U"iI\u0130\u0131";
  if (folding == Folding::none || (folding == Folding::ascii && letter > 0x7F)) return {letter};
  if (folding == Folding::ascii || folding == Folding::upper_and_lower) {
    const auto code_point = static_cast<UChar32>(letter);
    return {letter, static_cast<Letter>(u_toupper(code_point)), static_cast<Letter>(u_tolower(code_point))};
  }
  if (folding == Folding::simple_and_i && letters_i.find(letter) != WordView::npos) return Word(letters_i);
  const auto orbit = regex::case_orbits().find(letter);
  return orbit == regex::case_orbits().end() ? Word{letter} : orbit->second;
}

LetterTest test_of(const syntax::Literal& literal, const Rules& rules) {
  return [wanted = literal.code_point, folding = folding_of(literal.fold_case, literal.folding, rules)](Letter letter) {
    return letter == wanted || (folding != Folding::none && equals_of(letter, folding).find(wanted) != Word::npos);
  };
}

LetterTest test_of(const syntax::CharClass& set, const Rules& rules) {
  std::vector<Item> items;
  items.reserve(set.items.size() + 1);
  for (const syntax::ClassItem& item : set.items) items.push_back(item_of(item, set.fold_case, rules));
  if (set.negated && set.multiline) items.push_back({.range = {'\n', '\n'}});
  return [items, negated = set.negated, folding = folding_of(set.fold_case, set.folding, rules)](Letter letter) {
    spend(items.size() / 8);
    const Word equals = equals_of(letter, folding);
    return regex::is_character(letter) &&
           std::ranges::any_of(items, [&](const Item& item) { return item.takes(letter, equals); }) != negated;
  };
}

LetterTest test_of(const syntax::ClassOperation& operation, const Rules& rules) {
  std::vector<LetterTest> operands;
  for (const syntax::Pattern& operand : operation.operands) {
    const auto* set = operand.as<syntax::CharClass>();
    operands.push_back(set != nullptr ? test_of(*set, rules) : test_of(*operand.as<syntax::ClassOperation>(), rules));
  }
  return [operands = std::move(operands), kind = operation.kind, negated = operation.negated](Letter letter) {
    spend(operands.size());
    bool taken = operands.front()(letter);
    for (std::size_t i = 1; i < operands.size(); ++i) taken = combined(kind, taken, operands[i](letter));
    return regex::is_character(letter) && taken != negated;
  };
}

LetterTest word_test_of(const syntax::Assertion& assertion, const Rules& rules) {
  const bool unicode = assertion.repertoire == Repertoire::usual && rules.unicode_boundaries;
  const syntax::NamedClass word{.name = "w", .repertoire = unicode ? Repertoire::unicode : assertion.repertoire};
  return test_of(syntax::CharClass{.items = {word}, .fold_case = assertion.fold_case}, rules);
}

}  // namespace arden::reference::matching
