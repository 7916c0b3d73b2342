#include "reference/regex/unicode.h"

#include <unicode/uchar.h>
#include <unicode/uniset.h>

#include <algorithm>
#include <mutex>
#include <stdexcept>
#include <string>

#include "syntax/utf8.h"

namespace arden::reference::regex {
namespace {

const Ranges& ascii_class(const std::string& name) {
  static const std::map<std::string, Ranges> classes = {
      {"d", {{'0', '9'}}},
      {"s", {{'\t', '\n'}, {'\f', '\r'}, {' ', ' '}}},
      {"w", {{'0', '9'}, {'A', 'Z'}, {'_', '_'}, {'a', 'z'}}},
      {"alnum", {{'0', '9'}, {'A', 'Z'}, {'a', 'z'}}},
      {"alpha", {{'A', 'Z'}, {'a', 'z'}}},
      {"ascii", {{0x00, 0x7F}}},
      {"blank", {{'\t', '\t'}, {' ', ' '}}},
      {"cntrl", {{0x00, 0x1F}, {0x7F, 0x7F}}},
      {"digit", {{'0', '9'}}},
      {"graph", {{'!', '~'}}},
      {"lower", {{'a', 'z'}}},
      {"print", {{' ', '~'}}},
      {"punct", {{'!', '/'}, {':', '@'}, {'[', '`'}, {'{', '~'}}},
      {"space", {{'\t', '\r'}, {' ', ' '}}},
      {"upper", {{'A', 'Z'}}},
      {"word", {{'0', '9'}, {'A', 'Z'}, {'_', '_'}, {'a', 'z'}}},
      {"xdigit", {{'0', '9'}, {'A', 'F'}, {'a', 'f'}}},
  };
  return classes.at(name);
}

Ranges read_from_icu(const std::string& notation) {
  UErrorCode status = U_ZERO_ERROR;
  icu::UnicodeSet set(icu::UnicodeString::fromUTF8(notation), status);
  if (U_FAILURE(status)) throw std::logic_error("ICU does not know the class " + notation);
  Ranges ranges;
  for (std::int32_t i = 0; i < set.getRangeCount(); ++i) {
    ranges.push_back({static_cast<Letter>(set.getRangeStart(i)), static_cast<Letter>(set.getRangeEnd(i))});
  }
  return ranges;
}

// Any, a general category or a script. Unassigned code points are in no category, not even C.
const Ranges& unicode_class(const std::string& name) {
  return unicode_set(name == "C" ? R"([\p{C}-\p{Cn}])" : "\\p{" + name + "}");
}

std::map<Letter, Word> read_case_orbits() {
  std::map<Letter, Word> by_folding;
  for (Letter letter = 0; letter <= syntax::max_code_point; ++letter) {
    const auto folded = static_cast<Letter>(u_foldCase(static_cast<UChar32>(letter), U_FOLD_CASE_DEFAULT));
    if (folded != letter) by_folding.try_emplace(folded, 1, folded).first->second.push_back(letter);
  }
  std::map<Letter, Word> orbits;
  for (const auto& [folded, orbit] : by_folding) {
    for (const Letter member : orbit) orbits[member] = orbit;
  }
  return orbits;
}

}  // namespace

bool contains(const Ranges& ranges, Letter letter) {
  const auto range = std::ranges::lower_bound(ranges, letter, {}, &syntax::CodePointRange::last);
  return range != ranges.end() && range->first <= letter;
}

const Ranges& unicode_set(std::string_view notation) {
  static std::mutex mutex;
  static std::map<std::string, Ranges, std::less<>> sets;
  const std::lock_guard lock(mutex);
  const auto known = sets.find(notation);
  return known != sets.end() ? known->second
                             : sets.emplace(notation, read_from_icu(std::string(notation))).first->second;
}

const Ranges& members_of(const syntax::NamedClass& named) {
  return named.family == syntax::NamedClass::Family::unicode ? unicode_class(named.name) : ascii_class(named.name);
}

const Ranges& word_characters() {
  static const Ranges& members = ascii_class("w");
  return members;
}

const std::map<Letter, Word>& case_orbits() {
  static const std::map<Letter, Word> orbits = read_case_orbits();
  return orbits;
}

}  // namespace arden::reference::regex
