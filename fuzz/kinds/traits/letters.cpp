// Traits of the characters in a case, wherever they stand. One is taken out by renaming those that have it.
#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "fuzz/kinds/regex/inputs.h"
#include "fuzz/kinds/regex/renaming.h"
#include "fuzz/kinds/regex/swarm.h"
#include "fuzz/kinds/traits/subject.h"
#include "reference/regex/text.h"
#include "reference/regex/unicode.h"
#include "syntax/utf8.h"

namespace arden::fuzz::traits {
namespace {

constexpr std::string_view stray_bytes = "a byte that is not UTF-8";
// The shrinker ends on these where any letter will do.
constexpr std::u32string_view nameless_letters = U"abc";

bool is_among(char32_t letter, std::u32string_view choices) { return choices.find(letter) != std::u32string::npos; }
bool is_between(char32_t letter, char32_t first, char32_t last) { return letter >= first && letter <= last; }
bool ends_a_line(char32_t c) { return is_among(c, U"\n\r\u0085\u2028\u2029"); }

struct LetterRow {
  const char* name;
  Rank rank;
  bool (*test)(char32_t);
};

// Of those that a letter has, the later say more.
constexpr auto letter_rows = std::to_array<LetterRow>({
    {"a character that is no ASCII letter", Rank::plain, [](char32_t c) { return !is_between(c | 0x20, 'a', 'z'); }},
    {"a capital", Rank::plain, [](char32_t c) { return is_between(c, 'A', 'Z'); }},
    {"a digit", Rank::distinct, [](char32_t c) { return is_between(c, '0', '9'); }},
    {"a control character", Rank::distinct, [](char32_t c) { return c < ' ' || c == 0x7F; }},
    {"a character beyond ASCII", Rank::distinct, [](char32_t c) { return c > 0x7F; }},
    {"a character beyond U+00FF", Rank::distinct, [](char32_t c) { return c > 0xFF; }},
    {"a character beyond U+07FF", Rank::distinct, [](char32_t c) { return c > 0x7FF; }},
    {"a character beyond U+FFFF", Rank::distinct, [](char32_t c) { return c > 0xFFFF; }},
    {"a line terminator", Rank::distinct, ends_a_line},
});

std::string name_of_letter(char32_t letter) {
  return is_between(letter, '!', '~') ? fmt::format("the character {}", static_cast<char>(letter))
                                      : fmt::format("the character U+{:04X}", static_cast<std::uint32_t>(letter));
}

std::set<char32_t> letters_of(const Subject& subject) {
  std::set<char32_t> letters;
  for (const char32_t letter : reference::regex::decode(subject.question.input)) letters.insert(letter);
  for (const Pattern& node : subject.nodes) {
    if (!syntax::children_of(node).empty()) continue;
    for (const char32_t letter : patterns::letters_in(node)) letters.insert(letter);
  }
  letters.erase(reference::regex::stray_byte);
  return letters;
}

std::u32string cases_of(char32_t letter) {
  const auto orbit = reference::regex::case_orbits().find(letter);
  return orbit == reference::regex::case_orbits().end() ? std::u32string() : orbit->second;
}

// A few of each sort first, then the neighbours of the letter, then all that generators know to be awkward.
std::u32string other_letters_for(char32_t letter, bool thorough) {
  std::u32string letters = U"xX7-\t\néĀж中😀𐐨";
  for (const int step : {1, -1, 2, -2, 16, 256}) letters += static_cast<char32_t>(letter + step);
  if (thorough) letters += cases_of(letter) + patterns::Swarm::landmarks();
  std::erase_if(letters, [](char32_t each) { return !reference::regex::is_character(each); });
  return letters;
}

// Letters stay apart and in order, or else stay cases of one another.
std::vector<patterns::Renaming> renamings_onto(char32_t target, const std::u32string& gone,
                                               const std::set<char32_t>& letters) {
  patterns::Renaming in_order;
  for (char32_t next = target; const char32_t letter : gone) {
    in_order[letter] = reference::regex::is_character(next) ? next : target;
    ++next;
  }
  patterns::Renaming with_cases = in_order;
  std::u32string free_cases = cases_of(target);
  std::erase(free_cases, target);
  for (const char32_t other : cases_of(gone.front())) {
    if (other != gone.front() && letters.contains(other) && !free_cases.empty()) with_cases[other] = free_cases.back();
  }
  return with_cases == in_order ? std::vector{in_order} : std::vector{with_cases, in_order};
}

bool offer_renamed(const Subject& subject, const patterns::Renaming& renaming, const CaseVisitor& visit) {
  const std::string_view input = subject.question.input;
  const std::size_t start = patterns::renamed(input.substr(0, subject.question.start), renaming).size();
  Patterns trees = subject.trees;
  for (Pattern& tree : trees) tree = patterns::renamed(tree, renaming);
  return subject.offer(trees, patterns::renamed(input, renaming), [&](Case other) {
    other.start = start;
    return visit(other);
  });
}

}  // namespace

void add_letter_traits(const Subject& subject, Traits& traits) {
  for (const char32_t letter : letters_of(subject)) {
    std::vector<std::string> sorts;
    for (const LetterRow& row : letter_rows) {
      if (!row.test(letter)) continue;
      traits.insert({.name = row.name, .rank = row.rank, .implies = sorts});
      sorts.emplace_back(row.name);
    }
    if (!is_among(letter, nameless_letters)) traits.insert({.name = name_of_letter(letter), .implies = sorts});
  }
  if (!syntax::is_utf8(subject.question.input)) {
    traits.insert(
        {std::string(stray_bytes), Rank::distinct, "A byte that is not part of valid UTF-8 matches nothing."});
  }
}

bool remove_letter_trait(const Subject& subject, std::string_view name, const CaseVisitor& visit) {
  if (name == stray_bytes) {
    const Features valid = Features::all().without({Feature::invalid_utf8});
    return subject.offer(subject.trees, patterns::fitted_input(subject.question.input, valid), visit);
  }
  const auto* row = std::ranges::find(letter_rows, name, &LetterRow::name);
  const auto has_it = [&](char32_t c) { return row != letter_rows.end() ? row->test(c) : name_of_letter(c) == name; };
  const std::set<char32_t> letters = letters_of(subject);
  std::u32string gone;
  std::ranges::copy_if(letters, std::back_inserter(gone), has_it);
  if (gone.empty()) return true;
  for (const char32_t target : other_letters_for(gone.front(), subject.is_small())) {
    if (has_it(target)) continue;
    for (const patterns::Renaming& renaming : renamings_onto(target, gone, letters)) {
      if (!offer_renamed(subject, renaming, visit)) return false;
    }
  }
  return true;
}

}  // namespace arden::fuzz::traits
