#include "fuzz/engines/outside/adapter/characters.h"

#include <fmt/core.h>

#include <cstdint>

namespace arden::fuzz::outside {
namespace {

using Grammar = Dialect::Grammar;
using Family = syntax::NamedClass::Family;

enum class Place { outside_brackets, in_brackets };

std::string spell_character(char32_t character, Place place, Grammar grammar) {
  const auto number = static_cast<std::uint32_t>(character);
  const bool is_control = character < ' ' || character == last_ascii;
  if (grammar == Grammar::perl && (is_control || character > last_ascii)) return fmt::format("\\x{{{:X}}}", number);
  if (grammar == Grammar::ecmascript && is_control) return fmt::format("\\x{:02X}", number);

  std::string text;
  syntax::append_utf8(text, character);
  std::u32string_view special = U"\\.[]{}()*+?|^$";
  if (place == Place::in_brackets) special = grammar == Grammar::posix ? U"[]^-" : U"\\[]^-.:=";
  if (place == Place::outside_brackets && grammar == Grammar::posix) special = U"\\.[{()*+?|^$";
  if (special.find(character) == std::u32string_view::npos) return text;
  // POSIX has no escapes in brackets, but any character can be named as a collating element.
  return place == Place::in_brackets && grammar == Grammar::posix ? "[." + text + ".]" : "\\" + text;
}

std::string spell_ranges(const Ranges& ranges, Grammar grammar) {
  std::string text;
  for (const auto& [first, last] : ranges) {
    text += spell_character(first, Place::in_brackets, grammar);
    if (last != first) text += "-" + spell_character(last, Place::in_brackets, grammar);
  }
  return text;
}

std::string spell_unicode_class(const syntax::NamedClass& named, const Dialect& dialect) {
  // Arden's C leaves out the unassigned code points.
  if (named.name == "C") return named.negated ? R"(\P{C}\p{Cn})" : R"(\p{Cc}\p{Cf}\p{Co}\p{Cs})";
  const bool is_script = named.name.size() > 2 || named.name == "Yi";
  return fmt::format("\\{}{{{}{}}}", named.negated ? 'P' : 'p', is_script ? dialect.script_prefix : "", named.name);
}

// Other libraries do not fold a named class, so under folding its name will do only if that would add nothing.
bool keeps_its_name(const syntax::NamedClass& named, bool fold_case, const Dialect& dialect) {
  if (needs_unicode_tables(named)) return true;
  if (!dialect.named_classes || named.family == Family::unicode) return false;
  if (named.name == "ascii" || named.name == "word") return false;
  if (!dialect.named_spaces && (named.name == "s" || named.name == "blank")) return false;
  if (named.family == Family::perl && dialect.grammar == Grammar::posix) return false;
  if (named.family == Family::posix && named.negated && dialect.grammar != Grammar::perl) return false;
  // Under REG_NEWLINE, the ranges must show whether the class holds a newline.
  if (dialect.negation_skips_newline && contains(members_of(named), '\n')) return false;
  const Ranges members = members_of(named);
  return !fold_case ||
         parts_within(with_other_cases(members), dialect.alphabet) == parts_within(members, dialect.alphabet);
}

std::string spell_name(const syntax::NamedClass& named, const Dialect& dialect) {
  if (named.family == Family::unicode) return spell_unicode_class(named, dialect);
  if (named.family == Family::posix) return fmt::format("[:{}{}:]", named.negated ? "^" : "", named.name);
  return {'\\', static_cast<char>(named.negated ? named.name[0] - 'a' + 'A' : named.name[0])};
}

// The ranges to write for an item that does not keep its name.
Ranges ranges_for(const syntax::ClassItem& item, bool fold_case, const Dialect& dialect) {
  const auto* named = std::get_if<syntax::NamedClass>(&item);
  Ranges ranges = named != nullptr ? members_of(*named) : Ranges{std::get<syntax::CodePointRange>(item)};
  if (fold_case && (named != nullptr || dialect.folding == Dialect::Folding::spelled_out)) {
    ranges = with_other_cases(ranges);
  }
  if (named != nullptr && named->negated) ranges = complement_of(ranges);
  return ranges;
}

// Leaves out what the input cannot hold, and cuts a range wherever folding its ends would not fold its members.
Ranges writable_parts(const Ranges& ranges, bool fold_case, const Dialect& dialect) {
  Ranges parts = parts_within(ranges, dialect.alphabet);
  if (!fold_case || dialect.folding != Dialect::Folding::ascii) return parts;
  return parts_within(parts, {{0, '@'}, {'A', 'Z'}, {'[', '`'}, {'a', 'z'}, {'{', syntax::max_code_point}});
}

}  // namespace

std::string literal_in_dialect(const syntax::Literal& literal, const Dialect& dialect) {
  const Ranges itself = {{literal.code_point, literal.code_point}};
  const bool needs_both_cases =
      literal.fold_case && dialect.folding == Dialect::Folding::spelled_out && with_other_cases(itself) != itself;
  if (needs_both_cases || !contains(dialect.alphabet, literal.code_point)) {
    return class_in_dialect({.items = {itself.front()}, .fold_case = literal.fold_case}, dialect);
  }
  return spell_character(literal.code_point, Place::outside_brackets, dialect.grammar);
}

std::string class_in_dialect(const syntax::CharClass& set, const Dialect& dialect) {
  const auto* only = set.items.size() == 1 ? std::get_if<syntax::NamedClass>(&set.items.front()) : nullptr;
  if (only != nullptr && keeps_its_name(*only, set.fold_case, dialect)) {
    if (!set.negated && only->family != Family::posix && only->name != "C") return spell_name(*only, dialect);
  } else if (only != nullptr && only->negated) {
    const syntax::NamedClass positive = {only->family, only->name};
    return class_in_dialect({{positive}, !set.negated, set.fold_case}, dialect);
  }

  std::string items;
  bool lists_newline = false;
  for (const syntax::ClassItem& item : set.items) {
    const auto* named = std::get_if<syntax::NamedClass>(&item);
    if (named != nullptr && keeps_its_name(*named, set.fold_case, dialect)) {
      items += spell_name(*named, dialect);
      continue;
    }
    const Ranges ranges = writable_parts(ranges_for(item, set.fold_case, dialect), set.fold_case, dialect);
    items += spell_ranges(ranges, dialect.grammar);
    lists_newline = lists_newline || contains(ranges, '\n');
  }
  // Brackets cannot be empty.
  if (items.empty()) {
    return class_in_dialect({{syntax::CodePointRange{0, syntax::max_code_point}}, !set.negated, set.fold_case},
                            dialect);
  }
  const std::string brackets = (set.negated ? "[^" : "[") + items + "]";
  return set.negated && dialect.negation_skips_newline && !lists_newline ? "(" + brackets + "|\n)" : brackets;
}

}  // namespace arden::fuzz::outside
