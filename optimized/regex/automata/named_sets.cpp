// What the names of classes stand for, and simple case folding.
#include <algorithm>
#include <string>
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

struct SharedRange {
  Range range;
  std::string_view scripts;  // with a space on each side of each name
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

void add_ranges(CharSet& set, std::span<const Range> ranges) {
  for (const Range range : ranges) set.add(range);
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
    const bool is_cased = name == "Lu" || name == "Ll" || name == "Lt";
    if (name.starts_with(wanted) || wanted == "Cn" || (wanted == "LC" && is_cased)) add_ranges(set, ranges);
  }
  for (const auto& [name, ranges] : unicode_scripts) {
    if (name == wanted) add_ranges(set, ranges);
  }
  set.normalize();
  return wanted == "Cn" ? set.complement() : set;
}

CharSet script_extension(std::string_view script) {
  const std::string spaced = " " + std::string(script) + " ";
  CharSet shared;
  CharSet used;
  for (const auto& [range, scripts] : script_extensions) {
    shared.add(range);
    if (scripts.find(spaced) != std::string_view::npos) used.add(range);
  }
  shared.normalize();
  used.add(unicode_class(script).without(shared));
  used.normalize();
  return used;
}

std::optional<CharSet> unicode_property(std::string_view wanted) {
  if (wanted == "ASCII") return ascii_class("ascii");
  for (const auto& [name, ranges] : unicode_properties) {
    if (name == wanted) return CharSet::of(ranges);
  }
  return std::nullopt;
}

const CharSet& unicode_word_characters() {
  static const CharSet characters = [] {
    CharSet set = *unicode_property("Alphabetic");
    set.add(*unicode_property("Join_Control"));
    for (const std::string_view category : {"M", "Nd", "Pc"}) set.add(unicode_class(category));
    set.normalize();
    return set;
  }();
  return characters;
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
