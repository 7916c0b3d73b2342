#include "optimized/regex/automata/alphabet.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace arden::regex {
namespace {

constexpr std::size_t max_refinement_work = 60'000'000;

constexpr char32_t readable_wide = U'é';

// ASCII, from the characters that read best in a witness to those that read worst.
constexpr std::array<std::uint8_t, 128> ascii_by_legibility = [] {
  constexpr Range ranges[] = {{'a', 'z'}, {'A', 'Z'}, {'0', '9'}, {'!', '/'}, {':', '@'}, {'[', '`'},
                              {'{', '~'}, {' ', ' '}, {'\t', 31}, {0, 8},     {127, 127}};
  std::array<std::uint8_t, 128> order{};
  std::size_t size = 0;
  for (const Range range : ranges) {
    for (char32_t member = range.first; member <= range.last; ++member) order[size++] = member;
  }
  return order;
}();

// An interval that would start among the surrogates starts after them, so that every interval has a real member.
char32_t past_surrogates(char32_t code_point) {
  return code_point == first_surrogate ? last_surrogate + 1 : code_point;
}

}  // namespace

Result<Alphabet> Alphabet::separating(std::span<const CharSet> sets, std::span<const AsciiSet> ascii_sets) {
  Alphabet alphabet;
  alphabet.samples_.reserve(32);
  alphabet.separate_ascii(sets, ascii_sets);
  if (std::ranges::all_of(sets, [](const CharSet& set) { return set.wide.empty(); })) {
    alphabet.samples_.push_back(readable_wide);
    alphabet.intervals_.reserve(2);
    alphabet.intervals_.push_back({first_wide, static_cast<Letter>(alphabet.ascii_size_)});
  } else if (!alphabet.separate_wide(sets)) {
    return too_large("it has too many distinct classes");
  }
  alphabet.samples_.push_back(stray_byte);
  alphabet.intervals_.push_back({stray_byte, alphabet.stray()});
  return alphabet;
}

void Alphabet::separate_ascii(std::span<const CharSet> sets, std::span<const AsciiSet> ascii_sets) {
  std::array<std::uint8_t, 128> part_of{};
  std::array<AsciiSet, 128> parts{~AsciiSet{}};
  std::size_t count = 1;
  const auto split_by = [&](const AsciiSet& set) {
    for (std::size_t part = 0, before = count; part < before; ++part) {
      const AsciiSet inside = parts[part] & set;
      if (inside.none() || inside == parts[part]) continue;
      parts[part] ^= inside;
      for (const int base : {0, 64}) {
        std::uint64_t members = (inside >> base & AsciiSet{~std::uint64_t{0}}).to_ullong();
        for (; members != 0; members &= members - 1) part_of[base + std::countr_zero(members)] = count;
      }
      parts[count++] = inside;
    }
  };
  for (const CharSet& set : sets) split_by(set.ascii);
  for (const AsciiSet& set : ascii_sets) split_by(set);

  std::array<std::uint8_t, 128> letters_until{};  // For each part, its letter plus one.
  for (const std::uint8_t member : ascii_by_legibility) {
    std::uint8_t& until = letters_until[part_of[member]];
    if (until == 0) {
      samples_.push_back(member);
      until = samples_.size();
    }
    ascii_[member] = until - 1;
  }
  ascii_size_ = samples_.size();
}

bool Alphabet::separate_wide(std::span<const CharSet> sets) {
  std::vector<bool> is_cut;
  std::vector<char32_t> cuts = {first_wide, stray_byte};
  for (const CharSet& set : sets) {
    for (const Range range : set.wide) {
      // Among millions of cuts most are repeats, which a bitmap finds faster than sorting does.
      if (cuts.size() > 4096 && is_cut.empty()) is_cut.resize(stray_byte + 1);
      for (const char32_t cut : {range.first, past_surrogates(range.last + 1)}) {
        if (is_cut.empty() || !is_cut[cut]) cuts.push_back(cut);
        if (!is_cut.empty()) is_cut[cut] = true;
      }
    }
  }
  std::sort(cuts.begin(), cuts.end());
  cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());

  // Each set moves the intervals that it covers from their part to a new one. Parts left empty are reused.
  struct Part {
    std::uint32_t size = 0;
    std::uint32_t moved_to = 0;
    const CharSet* moved_by = nullptr;
  };
  std::vector<Part> parts = {{.size = static_cast<std::uint32_t>(cuts.size() - 1)}};
  std::vector<std::uint32_t> part_of(cuts.size() - 1);
  std::vector<std::uint32_t> unused;
  std::size_t work = 0;
  for (const CharSet& set : sets) {
    auto cut = cuts.begin();
    for (const Range range : set.wide) {
      for (cut = std::lower_bound(cut, cuts.end(), range.first); *cut <= range.last; ++cut, ++work) {
        const std::uint32_t from = part_of[cut - cuts.begin()];
        if (std::exchange(parts[from].moved_by, &set) != &set) {
          if (unused.empty()) {
            unused.push_back(parts.size());
            parts.emplace_back();
          }
          parts[from].moved_to = unused.back();
          unused.pop_back();
        }
        ++parts[part_of[cut - cuts.begin()] = parts[from].moved_to].size;
        if (--parts[from].size == 0) unused.push_back(from);
      }
    }
    work += 8 * set.wide.size();
    if (work > max_refinement_work) return false;
  }

  std::vector<Letter> letters(parts.size());  // Letter 0 is an ASCII one, so here it means none yet.
  for (std::size_t i = 0; i < part_of.size(); ++i) {
    Letter& letter = letters[part_of[i]];
    if (letter == Letter{}) {
      letter = static_cast<Letter>(size());
      samples_.push_back(cuts[i] <= readable_wide && readable_wide < cuts[i + 1] ? readable_wide : cuts[i]);
    }
    intervals_.push_back({cuts[i], letter});
  }
  return true;
}

const Alphabet::Interval* Alphabet::interval_of(char32_t code_point) const {
  const auto has_begun = [&](Interval interval) { return interval.first <= code_point; };
  return &*std::prev(std::partition_point(intervals_.begin(), intervals_.end(), has_begun));
}

std::vector<CharSet> Alphabet::members() const {
  std::vector<CharSet> sets(size() - 1);
  for (std::size_t member = 0; member < ascii_.size(); ++member) sets[ascii_[member]].ascii[member] = true;
  for (std::size_t i = 0; i + 1 < intervals_.size(); ++i) {
    sets[static_cast<std::size_t>(intervals_[i].letter)].add(Range{intervals_[i].first, intervals_[i + 1].first - 1});
  }
  return sets;
}

}  // namespace arden::regex
