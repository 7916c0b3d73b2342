// The needles, filed by the hashes of their first few grams. A bit on which the members of some place disagree is left
// out of every byte, which covers both cases of letters.
#pragma once

#include "optimized/regex/needles/finder.h"

namespace arden::regex::find {

class GramIndex {
 public:
  // Each needle has `grams` grams of `length` bytes, which is at most 8.
  GramIndex(std::shared_ptr<const NeedleChecker> checker, std::size_t length, std::size_t grams);

  std::uint64_t hash_of_eight(const std::uint8_t* bytes) const { return hash_of(bytes, 8); }
  // The text has a gram at `at`.
  std::uint64_t hash_at(Bytes text, std::size_t at) const {
    return at + 8 <= text.size() ? hash_of_eight(&text[at]) : hash_of(&text[at], length_);
  }

  // A Bloom filter.
  bool may_hold(std::uint64_t hash) const {
    const std::uint64_t word = filter_[hash >> shift_];
    return (word >> (hash >> 32 & 63) & word >> (hash >> 38 & 63) & 1) != 0;
  }

  // Of the occurrences with one of those grams at `at`, the first, and of those the earliest needle. It is empty if
  // there is none. The text reaches back far enough for any of them.
  Span occurrence(Bytes text, std::size_t at) const {
    const std::uint64_t hash = hash_at(text, at);
    for (const Gram& gram : grams_with(hash)) {
      const std::size_t start = at - gram.offset;
      if (gram.check == check_of(hash) && checker_->occurs(gram.needle, text, start))
        return {start, start + checker_->length(gram.needle)};
    }
    return {};
  }

  // The cycles that `occurrence` takes there, with the caller's for what it finds.
  double cost_at(const FinderBrief& brief, std::size_t at) const;

 private:
  struct Gram {
    std::uint32_t check;
    std::uint32_t needle;
    std::uint32_t offset;
  };

  std::uint64_t hash_of(const std::uint8_t* bytes, std::size_t size) const {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes, size);
    return (word & mask_) * 0x9E3779B97F4A7C15;
  }
  static std::uint32_t check_of(std::uint64_t hash) { return hash >> 24; }
  std::span<const Gram> grams_with(std::uint64_t hash) const {
    return {grams_.data() + firsts_[hash >> shift_], grams_.data() + firsts_[(hash >> shift_) + 1]};
  }

  std::shared_ptr<const NeedleChecker> checker_;
  std::size_t length_;
  std::uint64_t mask_;
  int shift_;
  std::vector<std::uint64_t> filter_;
  std::vector<std::uint32_t> firsts_;  // For each word of the filter, where its grams start.
  std::vector<Gram> grams_;
};

}  // namespace arden::regex::find
