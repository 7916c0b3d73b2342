#include "fuzz/kinds/regex/swarm.h"

#include <algorithm>
#include <array>
#include <bit>

#include "fuzz/kinds/regex/features.h"
#include "fuzz/kinds/regex/trees.h"
#include "reference/regex/text.h"
#include "reference/regex/unicode.h"

namespace arden::fuzz::patterns {
namespace {

// The first and last code points of each UTF-8 length, and of each lead byte with rules of its own.
constexpr auto encoding_boundaries = std::to_array<char32_t>(
    {0x7F,   0x80,   0xBF,   0xC0,   0xFF,   0x100,   0x7FF,   0x800,   0xFFF,   0x1000,   0xCFFF,
     0xD000, 0xD7FF, 0xE000, 0xFFFD, 0xFFFF, 0x10000, 0x3FFFF, 0x40000, 0xFFFFF, 0x100000, 0x10FFFF});

// Spaces, line ends and digits outside ASCII; a combining accent, a byte-order mark, and letters that fold to ASCII
// or look as if they should.
constexpr auto unicode_traps = std::to_array<char32_t>(
    {0x85, 0xA0, 0xE9, 0x130, 0x131, 0x17F, 0x212A, 0x301, 0x660, 0x2028, 0x2029, 0x3000, 0xFEFF});

// What people write, and so what gets special treatment: letters with odd cases, other scripts, signs and emoji.
constexpr std::u32string_view everyday_letters = U"ßẞäÄñÿŸµΩΣσςǅﬁяЯאع中日あ한€—’\u200B\u200D\uFE0F😀💩👍𐐀𝒜";

// Where ASCII's classes begin and end.
constexpr std::string_view ascii_boundaries = "/09:@AFGZ[_`afgz{~ !";

std::size_t share_in_percent(Feature feature, std::size_t usual) {
  switch (feature) {
    case Feature::alternation:
    case Feature::repeat:
      return 85;
    case Feature::counted_repeat:
    case Feature::bracket_class:
    case Feature::empty_alternative:
      return std::max<std::size_t>(usual, 50);
    case Feature::unicode_class:
    case Feature::escape_syntax:
    case Feature::fold_case:
    case Feature::invalid_utf8:
      return usual * 2 / 3;
    default:
      return usual;
  }
}

const std::vector<std::u32string>& orbits_with(std::size_t least_members) {
  static const auto by_size = [] {
    std::array<std::vector<std::u32string>, 4> orbits;
    for (const auto& [member, orbit] : reference::regex::case_orbits()) {
      orbits[2].push_back(orbit);
      if (orbit.size() > 2) orbits[3].push_back(orbit);
    }
    return orbits;
  }();
  return by_size.at(least_members);
}

}  // namespace

Swarm::Swarm(Features allowed, Random& source) : Swarm(allowed, source, U"") {}

Swarm::Swarm(Features allowed, Random& source, std::u32string_view known_letters) : random(source), allowed_(allowed) {
  const std::size_t usual = random.pick<std::size_t>({5, 15, 15, 30, 30, 50, 80});
  for (const Feature feature : allowed.list()) {
    if (random.percent(share_in_percent(feature, usual))) used_.add(feature);
  }
  letters_ = known_letters.empty() ? draw_letters() : known_letters;
  if (uses(Feature::multiline) && random.one_in(2)) letters_ += '\n';
  if ((uses(Feature::word_boundary) || uses(Feature::not_word_boundary)) && random.one_in(2))
    letters_ += random.pick({U' ', U'-'});
  std::erase_if(letters_, [&](char32_t c) { return !permits(c); });
  if (letters_.empty()) letters_ = U"ab";
  for (std::size_t i = random.between(1, 4); i > 0; --i) strangers_.push_back(draw_stranger());
}

bool Swarm::adopt(Features features) {
  if (features.within(allowed_)) used_.add(features);
  return features.within(allowed_);
}

bool Swarm::permits(char32_t letter) const {
  return reference::regex::is_character(letter) && features_of_letter(letter).within(allowed_);
}

std::u32string Swarm::word(std::size_t length) {
  std::u32string letters;
  while (letters.size() < length) letters += letter();
  return letters;
}

void Swarm::widen(std::size_t more_letters) {
  const bool anything = random.one_in(2);
  for (std::size_t i = 0; i < more_letters; ++i) letters_ += anything ? any_letter() : 'a' + random.below(26);
}

std::u32string Swarm::draw_letters() {
  const std::size_t count = random.pick<std::size_t>({1, 2, 2, 2, 2, 3, 3, 3, 4, 6});
  std::u32string letters;
  if (allowed_.has(Feature::non_ascii) && random.one_in(12)) return letters_of_one_width(count);
  switch (random.below(uses(Feature::fold_case) ? 13 : 10)) {
    case 0:
    case 1:
    case 2:
      return std::u32string(U"abcdef").substr(0, count);
    case 3:
      letters = {any_letter()};
      while (letters.size() < count) letters += lookalike(random.pick(letters));
      return letters;
    case 4:
    case 10:
      letters = {static_cast<char32_t>('a' + random.below(26))};
      letters += static_cast<char32_t>(letters[0] - 0x20);
      break;
    case 5:
    case 11:
      letters = random.pick({U"k", U"s", U"kK", U"sS", U"kK\u212A", U"sS\u017F"});
      break;
    case 12:
      if (allowed_.has(Feature::non_ascii)) letters = random.pick(orbits_with(random.between(2, 3)));
      break;
    default:
      break;
  }
  while (letters.size() < count) letters += any_letter();
  return letters;
}

// Text in one script, where an estimate of a word's bytes from its letters is at its tightest.
std::u32string Swarm::letters_of_one_width(std::size_t count) {
  const char32_t first = random.pick({U'а', U'中', U'😀', U'😀', U'𐐨'});
  used_.add(Feature::non_ascii);
  std::u32string letters;
  while (letters.size() < count) letters += static_cast<char32_t>(first + random.below(32));
  return letters;
}

char32_t Swarm::draw_wide_letter() {
  switch (random.below(9)) {
    case 7:
    case 8:
      return random.pick(everyday_letters);
    case 0:
    case 1:
      return random.pick(encoding_boundaries);
    case 2:
      return random.pick(unicode_traps);
    case 3:
      return random.pick(random.pick(orbits_with(random.between(2, 3))));
    case 4:
      return random.between(0x80, random.one_in(2) ? 0xFF : 0x7FF);
    case 5:
      return random.between(0x800, 0xFFFF);
    default:
      return random.between(0x10000, random.one_in(2) ? 0x1FFFF : 0x10FFFF);
  }
}

char32_t Swarm::any_letter() {
  char32_t drawn = random.one_in(4) ? random.pick(ascii_boundaries) : random.between(' ', '~');
  if (uses(Feature::non_ascii) && random.one_in(2)) drawn = draw_wide_letter();
  if (uses(Feature::control_character) && random.one_in(4)) {
    drawn = random.one_in(2) ? random.pick(std::string_view("\t\v\f\r\x7F")) : random.between(1, 0x1F);
  }
  if (uses(Feature::newline) && random.one_in(5)) drawn = '\n';
  if (uses(Feature::nul_byte) && random.one_in(6)) drawn = 0;
  return permits(drawn) ? drawn : 'z';
}

std::u32string Swarm::landmarks() {
  std::u32string letters(encoding_boundaries.begin(), encoding_boundaries.end());
  letters.append(unicode_traps.begin(), unicode_traps.end());
  letters += everyday_letters;
  for (char32_t letter = 0; letter < 0x80; ++letter) letters += letter;
  return letters;
}

char32_t Swarm::any_case(char32_t original) {
  const auto orbit = reference::regex::case_orbits().find(original);
  if (orbit == reference::regex::case_orbits().end()) return original;
  const char32_t other = random.pick(orbit->second);
  return permits(other) ? other : original;
}

char32_t Swarm::lookalike(char32_t original) {
  const char32_t flipped = original ^ (char32_t{1} << random.below(uses(Feature::non_ascii) ? 17 : 7));
  const char32_t cased = any_case(original);
  const auto other =
      random.pick<char32_t>({original + 1, original - 1, original ^ 0x20, flipped, flipped, cased, cased, cased});
  return permits(other) ? other : any_letter();
}

std::string Swarm::invalid_bytes() {
  std::string bytes = utf8_of(letter());
  if (bytes.size() == 1 || random.one_in(3)) bytes = utf8_of(std::max<char32_t>(draw_wide_letter(), 0x80));
  const auto ascii = static_cast<unsigned char>(letter() & 0x7F);
  switch (random.below(7)) {
    case 0:
      return bytes.substr(0, random.between(1, bytes.size() - 1));
    case 1:
      return bytes.substr(random.between(1, bytes.size() - 1));
    case 2:  // an overlong form of a letter
      return {static_cast<char>(0xC0 | ascii >> 6), static_cast<char>(0x80 | (ascii & 0x3F))};
    case 3:  // just outside the limits of the second byte, or of the first
      return random.pick({"\xE0\x9F\xBF", "\xED\xA0\x80", "\xED\xBF\xBF", "\xF0\x8F\xBF\xBF", "\xF4\x90\x80\x80",
                          "\xF5\x80\x80\x80", "\xC0\x80", "\x80", "\xFF"});
    case 4:  // bytes that no UTF-8 has
      return {static_cast<char>(random.one_in(4) ? random.between(0xC0, 0xC1) : random.between(0xF5, 0xFF))};
    default:
      return {static_cast<char>(random.one_in(4) ? ascii | 0x80 : random.between(0x80, 0xFF))};
  }
}

std::string Swarm::draw_stranger() {
  if (uses(Feature::invalid_utf8) && allowed_.has(Feature::non_ascii) && random.one_in(2)) return invalid_bytes();
  if ((uses(Feature::multiline) || uses(Feature::dot) || uses(Feature::end_anchor)) && permits('\n') &&
      random.one_in(4))
    return permits('\r') && random.one_in(4) ? "\r\n" : "\n";
  return utf8_of(random.one_in(3) ? lookalike(letter()) : any_letter());
}

std::string Swarm::piece() { return random.one_in(4) ? stranger() : utf8_of(letter()); }

std::size_t Swarm::scale(std::size_t most) {
  const std::size_t octave = std::size_t{1} << random.below(std::bit_width(most));
  std::size_t size = octave + random.below(octave);
  if (random.percent(40)) size = random.near_power_of_two(most);
  if (random.percent(15)) size = random.between(1, std::min<std::size_t>(most, 130));
  if (random.percent(8)) {
    for (size = 10; size * 10 <= most && random.percent(60);) size *= 10;
    size += random.below(3) - 1;
  }
  return std::clamp<std::size_t>(size, 1, most);
}

bool Swarm::flag(Feature feature) { return uses(feature) && (!uses(Feature::scoped_flags) || random.one_in(2)); }

}  // namespace arden::fuzz::patterns
