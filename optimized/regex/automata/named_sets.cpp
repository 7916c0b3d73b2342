// What the names of classes stand for, and simple case folding.
#include <algorithm>
#include <string_view>
#include <utility>

#include "optimized/regex/automata/char_set.h"

namespace arden::regex {
namespace {

struct NamedRanges {
  std::string_view name;
  std::span<const Range> ranges;
};

struct CasePair {
  char32_t from;
  char32_t to;
};

#include "unicode_tables.inc"

// Each name with the first and last characters of its ranges. Perl's and POSIX's names do not overlap.
constexpr std::pair<std::string_view, std::string_view> ascii_classes[] = {
    {"d", "09"},           {"s", "\t\n\f\r  "},      {"w", "09AZ__az"},   {"alnum", "09AZaz"},
    {"alpha", "AZaz"},     {"ascii", {"\0\x7F", 2}}, {"blank", "\t\t  "}, {"cntrl", {"\0\x1F\x7F\x7F", 4}},
    {"digit", "09"},       {"graph", "!~"},          {"lower", "az"},     {"print", " ~"},
    {"punct", "!/:@[`{~"}, {"space", "\t\r  "},      {"upper", "AZ"},     {"word", "09AZ__az"},
    {"xdigit", "09AFaf"},
};

CharSet ascii_class(std::string_view wanted) {
  CharSet set;
  for (const auto& [name, ends] : ascii_classes) {
    if (name != wanted) continue;
    for (std::size_t i = 0; i < ends.size(); i += 2) {
      set.add(Range{static_cast<char32_t>(ends[i]), static_cast<char32_t>(ends[i + 1])});
    }
  }
  return set;
}

CharSet unicode_class(std::string_view wanted) {
  if (wanted == "Any") return CharSet{}.complement();
  CharSet set;
  for (const auto& [name, ranges] : unicode_categories) {
    if (name.starts_with(wanted)) set.add(CharSet::of(ranges));
  }
  for (const auto& [name, ranges] : unicode_scripts) {
    if (name == wanted) set.add(CharSet::of(ranges));
  }
  set.normalize();
  return set;
}

void add_images(CharSet& set, std::span<const CasePair> pairs) {
  CharSet images;
  const auto add = [&](char32_t image) {
    if (!set.contains(image)) images.add(Range{image, image});
  };
  auto pair = pairs.begin();
  for (; pair->from < first_wide; ++pair) {
    if (set.ascii[pair->from]) add(pair->to);
  }
  for (const Range range : set.wide) {
    pair = std::partition_point(pair, pairs.end(), [&](CasePair p) { return p.from < range.first; });
    for (; pair != pairs.end() && pair->from <= range.last; ++pair) add(pair->to);
  }
  set.add(images);
  set.normalize();
}

}  // namespace

CharSet named_set(syntax::NamedClass::Family family, std::string_view name) {
  return family == syntax::NamedClass::Family::unicode ? unicode_class(name) : ascii_class(name);
}

const AsciiSet& word_characters() {
  static const AsciiSet characters = ascii_class("w").ascii;
  return characters;
}

void close_under_folding(CharSet& set) {
  add_images(set, case_folds);
  add_images(set, case_unfolds);
}

}  // namespace arden::regex
