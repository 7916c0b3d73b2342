// Looks for many needles at once. Each method is one file, and one row of `finder_methods`.
#pragma once

#include <array>
#include <cstring>
#include <memory>
#include <string_view>

#include "arden/span.h"
#include "optimized/regex/classes/loops.h"
#include "optimized/regex/maker.h"
#include "optimized/regex/needles/needles.h"
#include "optimized/regex/needles/sample.h"

namespace arden::regex::find {

// Compares needles with the text, 32 bytes at a time.
class NeedleChecker {
 public:
  explicit NeedleChecker(Needles needles);

  const Needles& needles() const { return needles_; }
  std::size_t shortest() const { return shortest_; }
  std::size_t length(std::size_t needle) const { return outlines_[needle].length; }

  [[gnu::always_inline]] bool occurs(std::size_t needle, Bytes text, std::size_t at) const {
    const Outline& outline = outlines_[needle];
    if (text.size() - at >= sizeof(Words)) {
      Words words;
      std::memcpy(words.data(), &text[at], sizeof(Words));
      std::uint64_t wrong = 0;
      for (std::size_t i = 0; i < words.size(); ++i) wrong |= (words[i] & outline.masks[i]) ^ outline.values[i];
      if (wrong != 0 || outline.first_doubt == outline.last_doubt) return wrong == 0;
      if (text.size() - at >= outline.length) return clears_doubts(outline, &text[at]);
    }
    return occurs_bytewise(needle, text, at);
  }

 private:
  using Words = std::array<std::uint64_t, 4>;
  struct Outline {
    Words masks;
    Words values;
    std::uint32_t length;
    std::uint32_t first_doubt;
    std::uint32_t last_doubt;
  };
  // A place that the outline does not settle.
  struct Doubt {
    std::uint16_t offset;
    Place place;
  };

  bool clears_doubts(const Outline& outline, const std::uint8_t* bytes) const {
    bool clears = true;
    for (std::uint32_t i = outline.first_doubt; i < outline.last_doubt; ++i)
      clears &= needles_.places.allows(doubts_[i].place, bytes[doubts_[i].offset]);
    return clears;
  }
  bool occurs_bytewise(std::size_t needle, Bytes text, std::size_t at) const;

  Needles needles_;
  std::vector<Outline> outlines_;
  std::vector<Doubt> doubts_;
  std::size_t shortest_;
};

// For one thread.
class NeedleFinder {
 public:
  virtual ~NeedleFinder() = default;

  // Comes before each text, within which `from` never goes back.
  virtual void restart() {}
  // The first occurrence from `from` on, and of those the earliest needle. It is empty if there is none.
  virtual Span next(Bytes text, std::size_t from) = 0;

  double cost = 0;  // The expected cycles for each byte of text.
};

struct FinderBrief {
  std::shared_ptr<const NeedleChecker> checker;
  const Sample& sample;
  const Shares& shares;  // of the sample
  const SpanLoops& loops;
  double cost_of_occurrence;  // The cycles that the caller will spend on each.
  bool tiny_blocks;
  double cost_to_beat;  // An estimate need not go on past this.
};

// It gives null if it does not suit the needles, and may if it is too dear.
using FinderMaker = std::unique_ptr<NeedleFinder>(const FinderBrief& brief);

struct FinderMethod {
  std::string_view name;
  std::string_view summary;
  FinderMaker* make;
  bool uses_vectors = true;
};

inline constexpr std::array finder_methods = {
    FinderMethod{"equal", "comparing up to three bytes of a needle", ARDEN_MAKER(FinderMaker, equal_finder)},
    FinderMethod{"nibbles", "looking up the low nibbles of up to six bytes", ARDEN_MAKER(FinderMaker, nibble_finder)},
    FinderMethod{"teddy", "looking up both nibbles of up to four bytes", ARDEN_MAKER(FinderMaker, teddy_finder)},
    FinderMethod{"classes", "testing the classes of up to four bytes", ARDEN_MAKER(FinderMaker, class_finder)},
    FinderMethod{"hashed", "hashing the text at intervals", ARDEN_MAKER(FinderMaker, hashed_finder), false},
    FinderMethod{"pairs", "shift-or on pairs of bytes", ARDEN_MAKER(FinderMaker, pair_finder), false},
};

// The cheapest on the sample, or the one that is named. Null if none suits, or beats the cost.
std::unique_ptr<NeedleFinder> choose_finder(FinderBrief brief, std::string_view forced);

}  // namespace arden::regex::find
