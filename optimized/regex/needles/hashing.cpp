// Finds any of thousands of needles by hashing the text at intervals.
//
// If every needle has at least g + s - 1 bytes, each occurrence covers one of the grams of g bytes that start at every
// s-th place. Only those are looked up, in a Bloom filter of each needle's first s grams. A bit on which the members of
// some place disagree is left out of every byte, which covers both cases of letters.
#include <algorithm>
#include <numeric>

#include "optimized/regex/needles/finder.h"

namespace arden::regex::find {
namespace {

constexpr std::size_t max_hashed_grams = 1 << 20;

class HashingFinder final : public NeedleFinder {
 public:
  HashingFinder(const FinderBrief& brief, std::size_t gram) : checker_(brief.checker), gram_(gram) {
    const auto& [all, places] = checker_->needles();
    step_ = std::clamp<std::size_t>(max_hashed_grams / all.size(), 1,
                                    std::min<std::size_t>(checker_->shortest() - gram + 1, 32));
    std::array<std::uint8_t, 8> bytes{};
    bytes[0] = 0xFF;
    for (const Needle& needle : all) {
      for (std::size_t i = 0; i < gram + step_ - 1; ++i) bytes[0] &= places.mask(needle[i]);
    }
    std::fill_n(bytes.begin(), gram, bytes[0]);
    mask_ = std::bit_cast<std::uint64_t>(bytes);
    filter_.resize(std::bit_ceil(std::max<std::size_t>(all.size() * step_ / 2, 512)));
    shift_ = 64 - std::countr_zero(filter_.size());

    // The earliest start comes first, and then the earliest needle.
    std::vector<std::pair<std::uint64_t, Gram>> grams;
    for (std::size_t offset = step_; offset-- > 0;) {
      for (std::uint32_t needle = 0; needle < all.size(); ++needle) {
        for (std::size_t i = 0; i < gram; ++i) bytes[i] = places.value(all[needle][offset + i]);
        const std::uint64_t hash = hash_of(std::bit_cast<std::uint64_t>(bytes));
        grams.emplace_back(hash, Gram{check_of(hash), needle, static_cast<std::uint32_t>(offset)});
      }
    }
    index(grams);
    estimate(brief);
  }

  Span next(Bytes text, std::size_t from) override {
    const std::size_t step = step_;
    for (std::size_t at = from + step - 1; at + gram_ <= text.size(); at += step) {
      while (at + 8 + step <= text.size() && !may_hold(hash_of(word_at(&text[at], 8)))) at += step;
      const std::uint64_t hash = hash_at(text, at);
      for (const Gram& gram : grams_with(hash)) {
        const std::size_t start = at - gram.offset;
        if (gram.check == check_of(hash) && checker_->occurs(gram.needle, text, start))
          return {start, start + checker_->length(gram.needle)};
      }
    }
    return {};
  }

 private:
  struct Gram {
    std::uint32_t check;
    std::uint32_t needle;
    std::uint32_t offset;
  };

  static std::uint64_t word_at(const std::uint8_t* bytes, std::size_t size) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes, size);
    return word;
  }

  static std::uint32_t check_of(std::uint64_t hash) { return hash >> 24; }
  std::uint64_t hash_of(std::uint64_t word) const { return (word & mask_) * 0x9E3779B97F4A7C15; }
  std::uint64_t hash_at(Bytes text, std::size_t at) const {
    return hash_of(at + 8 <= text.size() ? word_at(&text[at], 8) : word_at(&text[at], gram_));
  }

  bool may_hold(std::uint64_t hash) const {
    const std::uint64_t word = filter_[hash >> shift_];
    return (word >> (hash >> 32 & 63) & word >> (hash >> 38 & 63) & 1) != 0;
  }

  std::span<const Gram> grams_with(std::uint64_t hash) const {
    return {grams_.data() + firsts_[hash >> shift_], grams_.data() + firsts_[(hash >> shift_) + 1]};
  }

  void index(const std::vector<std::pair<std::uint64_t, Gram>>& grams) {
    firsts_.resize(filter_.size() + 2);
    for (const auto& [hash, gram] : grams) {
      filter_[hash >> shift_] |= std::uint64_t{1} << (hash >> 32 & 63) | std::uint64_t{1} << (hash >> 38 & 63);
      ++firsts_[(hash >> shift_) + 2];
    }
    std::partial_sum(firsts_.begin(), firsts_.end(), firsts_.begin());
    grams_.resize(grams.size());
    for (const auto& [hash, gram] : grams) grams_[firsts_[(hash >> shift_) + 1]++] = gram;
  }

  void estimate(const FinderBrief& brief) {
    const Bytes text = brief.sample.text();
    const double too_many = 16 * static_cast<double>(text.size());
    double cycles = 0;
    for (std::size_t at = step_ - 1; at + gram_ <= text.size() && cycles < too_many; at += step_) {
      const std::uint64_t hash = hash_at(text, at);
      if (!may_hold(hash)) continue;
      cycles += 30 + 3 * static_cast<double>(grams_with(hash).size());
      const auto occurs = [&](const Gram& gram) { return checker_->occurs(gram.needle, text, at - gram.offset); };
      if (std::ranges::any_of(grams_with(hash), occurs)) cycles += brief.cost_of_occurrence;
    }
    cost = 2.2 / static_cast<double>(step_) + cycles / static_cast<double>(text.size() + 1);
  }

  std::shared_ptr<const NeedleChecker> checker_;
  std::size_t gram_;
  std::size_t step_;
  std::uint64_t mask_;
  int shift_;
  std::vector<std::uint64_t> filter_;
  std::vector<std::uint32_t> firsts_;  // For each word of the filter, where its grams start.
  std::vector<Gram> grams_;
};

}  // namespace

std::unique_ptr<NeedleFinder> hashed_finder(const FinderBrief& brief) {
  const std::size_t shortest = brief.checker->shortest();
  if (brief.tiny_blocks)
    return std::make_unique<HashingFinder>(brief, 1 + brief.sample.text().size() % std::min<std::size_t>(shortest, 8));
  std::unique_ptr<NeedleFinder> best;
  for (const std::size_t gram : {8, 6, 4}) {
    if (best && gram >= shortest) continue;
    auto finder = std::make_unique<HashingFinder>(brief, std::min(gram, shortest));
    if (!best || finder->cost < best->cost) best = std::move(finder);
  }
  return best;
}

}  // namespace arden::regex::find
