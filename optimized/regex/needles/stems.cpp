#include "optimized/regex/needles/stems.h"

#include <algorithm>

namespace arden::regex::find {
namespace {

constexpr std::size_t max_stem_bytes = 24;
constexpr std::size_t max_stem_product = 24;
constexpr std::size_t max_plain_members = 4;
constexpr std::uint32_t max_listed_rounds = 2;
constexpr int max_stem_depth = 12;

void cut_short(Stems& stems) {
  for (Stem& stem : stems) stem.is_whole = false;
}

Stems lower_case_stems(const CharSet& set) {
  std::optional<std::vector<Needle>> needles = wide_spellings(set, max_plain_members);
  if (!needles || set.ascii.count() > 2 * max_plain_members) return {{}};
  for (Place byte = 0; byte < first_wide; ++byte) {
    const bool is_capital = byte >= 'A' && byte <= 'Z';
    if (set.ascii[byte] && !(is_capital && set.ascii[byte + 32]))
      needles->emplace_back(1, is_capital ? byte + 32 : byte);
  }
  if (needles->size() > max_plain_members) return {{}};
  Stems stems;
  for (Needle& needle : *needles) stems.push_back({std::move(needle), true});
  return stems;
}

// Adds to each place the bytes that some characters of one length have there.
void add_encodings(Range range, std::span<ByteSet> places) {
  for (std::size_t i = 0; i < places.size(); ++i) {
    const std::size_t shift = 6 * (places.size() - 1 - i);
    const std::size_t marker = i == 0 ? 0xF00 >> places.size() & 0xF0 : 0x80;
    const char32_t first = range.first >> shift;
    for (char32_t bits = first; bits <= range.last >> shift && bits < first + 64; ++bits)
      places[i].set(marker | (bits & 63));
  }
}

}  // namespace

// One stem for each length of encoding.
Stems StemFinder::by_length(const CharSet& set) {
  constexpr Range of_length[] = {{0x80, 0x7FF}, {0x800, 0xFFFF}, {0x10000, 0x10FFFF}};
  Stems stems;
  if (set.ascii.any()) stems.push_back({Needle(1, places.of(bytes_of(set.ascii))), true});
  for (const Range bounds : of_length) {
    std::vector<ByteSet> bytes(encoded_bytes(bounds.first));
    for (const Range range : set.wide) {
      const Range part{std::max(range.first, bounds.first), std::min(range.last, bounds.last)};
      if (part.first <= part.last) add_encodings(part, bytes);
    }
    if (bytes.front().none()) continue;
    stems.push_back({.is_whole = true});
    for (const ByteSet& place : bytes) stems.back().needle += places.of(place);
  }
  work_ += set.wide.size();
  return stems;
}

const Stems& StemFinder::of_set(std::size_t number) {
  std::optional<Stems>& known = of_sets_[number];
  if (!known)
    known = spelling_ == Spelling::with_sets ? by_length(source_.sets[number]) : lower_case_stems(source_.sets[number]);
  return *known;
}

bool StemFinder::append(Stems& stems, const Stems& next) {
  const auto whole = static_cast<std::size_t>(std::ranges::count(stems, true, &Stem::is_whole));
  work_ += stems.size() + whole * std::min(next.size(), max_stem_product);
  const bool is_first = stems.size() == 1 && stems.front().needle.empty();
  if (exhausted() || next.empty() || (!is_first && next.size() > 1 && whole * next.size() > max_stem_product)) {
    cut_short(stems);
    return false;
  }
  const auto lengthen = [](Stem& stem, const Stem& more) {
    stem.needle.append(more.needle, 0, max_stem_bytes - stem.needle.size());
    stem.is_whole = more.is_whole && stem.needle.size() < max_stem_bytes;
  };
  for (std::size_t i = 0, before = stems.size(); i < before; ++i) {
    if (!stems[i].is_whole) continue;
    for (const Stem& more : std::span(next).subspan(1)) {
      stems.push_back(stems[i]);
      lengthen(stems.back(), more);
    }
    lengthen(stems[i], next.front());
  }
  return std::ranges::any_of(stems, &Stem::is_whole);
}

Stems StemFinder::of_repeat(const Term& term, int depth) {
  Stems body = of(term.body(), depth);
  Stems stems = {{.is_whole = true}};
  for (std::uint32_t round = 0; round < term.min; ++round) {
    if (!append(stems, body)) return stems;
  }
  // A few optional rounds are listed, so that what follows them is not lost.
  const bool lists_all = term.max - term.min <= max_listed_rounds;
  Stems optional = {{.is_whole = lists_all}};
  for (std::uint32_t left = lists_all ? term.max - term.min : 1; left > 0; --left) {
    Stems longer = body;
    append(longer, optional);
    optional = std::move(longer);
    optional.push_back({.is_whole = true});
  }
  append(stems, optional);
  return stems;
}

Stems StemFinder::of(const Term& term, int depth) {
  if (term.kind == Term::Kind::set) return of_set(term.number);
  if (depth == max_stem_depth || exhausted()) return {{}};
  if (term.kind == Term::Kind::repeat) return of_repeat(term, depth + 1);
  Stems stems;
  if (term.kind == Term::Kind::choice) {
    for (const Term& part : term.parts) std::ranges::move(of(part, depth + 1), std::back_inserter(stems));
    return stems;
  }
  stems.push_back({.is_whole = true});
  for (const Term& part : term.parts) {
    if (!(part.kind == Term::Kind::set ? append(stems, of_set(part.number)) : append(stems, of(part, depth + 1))))
      break;
  }
  return stems;
}

}  // namespace arden::regex::find
