// Finds every occurrence of each of thousands of needles, whatever the case of their ASCII letters.
//
// A needle is filed under one of its grams of four bytes, or of two if it is shorter: the one that is rarest and that
// the fewest others have. Each place of the text is hashed with no regard to the place before, so unlike Aho and
// Corasick's automaton this never waits for a load, and its tables stay in the cache.
#pragma once

#include <cstring>
#include <vector>

#include "optimized/regex/needles/finder.h"

namespace arden::regex::find {

class Sieve {
 public:
  static constexpr std::size_t shortest_needle = 2;
  static constexpr std::size_t longest_stretch = 1024;

  // In `Spelling::lower_case`. There is at least one.
  Sieve(const std::vector<Needle>& needles, const Shares& shares);

  // Where in a needle its gram is.
  std::size_t anchor(std::size_t needle) const { return anchors_[needle]; }

  // Calls `found` with the number and the start of each occurrence whose gram is in the stretch, in the order of those.
  template <class Found>
  void scan(Bytes text, std::size_t from, std::size_t until, Found found) const {
    std::array<std::uint32_t, 2 * longest_stretch + 1> sightings;
    std::size_t count = 0;
    const auto sift = [&](std::size_t at, std::uint32_t word) {
      for (const std::uint32_t slot : {slot_of(word, 4), slot_of(word, 2)}) {
        sightings[count] = slot << 10 | (at - from);
        count += is_used_[slot];
      }
    };
    std::size_t at = from;
    for (; at < until && at + 4 <= text.size(); ++at) sift(at, word_of(text.subspan(at, 4)));
    for (; at < until; ++at) sift(at, word_of(text.subspan(at)));
    for (const std::uint32_t sighting : std::span(sightings).first(count)) {
      at = from + sighting % longest_stretch;
      for (std::uint32_t link = firsts_[sighting >> 10]; link != 0; link = links_[link - 1]) {
        const std::size_t anchor = anchors_[link - 1];
        if (at >= anchor && checker_.occurs(link - 1, text, at - anchor)) found(link - 1, at - anchor);
      }
    }
  }

 private:
  static std::uint32_t word_of(Bytes bytes) {
    std::uint32_t word = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) word |= std::uint32_t{bytes[i]} << 8 * i;
    return word;
  }

  std::uint32_t slot_of(std::uint32_t word, std::size_t gram) const {
    return (gram == 4 ? word | 0x20202020 : (word | 0x2020) & 0xFFFF) * 0x9E3779B1 >> shift_;
  }

  NeedleChecker checker_;
  int shift_;
  std::vector<std::uint8_t> is_used_;
  // A chain of needles for each slot. A link is a number plus one.
  std::vector<std::uint32_t> firsts_;
  std::vector<std::uint32_t> links_;
  std::vector<std::uint8_t> anchors_;
};

}  // namespace arden::regex::find
