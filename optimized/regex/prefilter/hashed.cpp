// Finds any of thousands of literals by hashing a sample of the text.
//
// If every literal has at least g + s - 1 bytes, then each occurrence covers one of the grams of g bytes that start at
// every s-th place. So only those are looked up, in a Bloom filter of each literal's first s grams: for words of 15
// letters, one lookup in eight bytes. Bit 5 of each byte is ignored, which covers both cases of ASCII letters.
#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <bit>
#include <cstring>

#include "optimized/regex/prefilter/prefilter.h"

namespace arden::regex {
namespace {

constexpr std::uint8_t case_bit = 0x20;
constexpr std::size_t least_useful_gram = 3;
constexpr std::size_t max_grams = 1 << 20;
// More literals than this with one gram would make each sighting of it slow.
constexpr std::size_t max_sharing_gram = 256;

std::uint64_t word_at(const std::uint8_t* bytes, std::size_t size = 8) {
  std::uint64_t word = 0;
  std::memcpy(&word, bytes, size);
  return word;
}

// A literal's longest stretch of places that allow one byte each, but for the case bit.
struct PlainStretch {
  std::size_t start = 0;
  std::vector<std::uint8_t> bytes;
};

std::vector<PlainStretch> plain_stretches(const RequiredLiterals& required) {
  std::vector<std::optional<std::uint8_t>> plain(required.sets.members.size());
  for (std::size_t set = 0; set < plain.size(); ++set) {
    const ByteSet& members = required.sets.members[set];
    std::size_t first = set < 256 ? set : 0;
    while (first < 255 && !members[first]) ++first;
    if (members.count() == (members[first ^ case_bit] ? 2 : 1)) plain[set] = first;
  }
  std::vector<PlainStretch> stretches;
  for (const Literal& literal : required.literals) {
    std::size_t best_end = 0;
    std::size_t best_size = 0;
    for (std::size_t end = 1, size = 0; end <= literal.size(); ++end) {
      size = plain[literal[end - 1]] ? size + 1 : 0;
      if (size > best_size) std::tie(best_end, best_size) = std::pair(end, size);
    }
    PlainStretch& stretch = stretches.emplace_back(PlainStretch{best_end - best_size});
    for (std::size_t i = stretch.start; i < best_end; ++i) stretch.bytes.push_back(*plain[literal[i]]);
  }
  return stretches;
}

class HashedFinder final : public Prefilter {
 public:
  HashedFinder(const std::vector<PlainStretch>& stretches, std::size_t shortest) {
    gram_ = std::min({shortest, std::max<std::size_t>(4, shortest / 2 + 1), std::size_t{8}});
    step_ = std::clamp<std::size_t>(max_grams / stretches.size(), 1, shortest - gram_ + 1);
    const std::vector<std::uint8_t> kept(gram_, static_cast<std::uint8_t>(~case_bit));
    mask_ = word_at(kept.data(), gram_);
    filter_.resize(std::bit_ceil(std::max<std::size_t>(stretches.size() * step_ / 2, 512)));
    shift_ = 64 - std::countr_zero(filter_.size());
    for (std::uint32_t literal = 0; literal < stretches.size(); ++literal) {
      for (std::size_t offset = 0; offset < step_; ++offset) {
        const std::uint64_t hash = hash_of(word_at(&stretches[literal].bytes[offset], gram_));
        filter_[hash >> shift_] |= bits_of(hash);
        Chain& chain = chains_[hash];
        sightings_.push_back({literal, static_cast<std::uint32_t>(stretches[literal].start + offset), chain.last});
        chain.last = sightings_.size() - 1;
        most_sharing_ = std::max<std::size_t>(most_sharing_, ++chain.size);
      }
    }
  }

  std::size_t most_sharing() const { return most_sharing_; }

  std::size_t find(Bytes text, std::size_t from) const override {
    for (std::size_t at = from + step_ - 1; at + gram_ <= text.size(); at += step_) {
      while (at + 8 + step_ <= text.size() && !may_hold(hash_of(word_at(&text[at])))) at += step_;
      if (holds(text, at)) return at;
    }
    return text.size();
  }

 private:
  struct Sighting {
    std::uint32_t literal = 0;
    std::uint32_t anchor = 0;
    std::uint32_t previous = 0;  // with the same gram
  };
  struct Chain {
    std::uint32_t last = 0;
    std::uint32_t size = 0;
  };

  std::uint64_t hash_of(std::uint64_t word) const { return (word & mask_) * 0x9E3779B97F4A7C15; }
  static std::uint64_t bits_of(std::uint64_t hash) {
    return std::uint64_t{1} << (hash >> 32 & 63) | std::uint64_t{1} << (hash >> 38 & 63);
  }
  bool may_hold(std::uint64_t hash) const {
    const std::uint64_t word = filter_[hash >> shift_];
    return (word >> (hash >> 32 & 63) & word >> (hash >> 38 & 63) & 1) != 0;
  }

  bool holds(Bytes text, std::size_t at) const {
    const auto chain = chains_.find(hash_of(at + 8 <= text.size() ? word_at(&text[at]) : word_at(&text[at], gram_)));
    if (chain == chains_.end()) return false;
    for (std::uint32_t i = chain->second.last; i != 0; i = sightings_[i].previous) {
      if (occurs(sightings_[i].literal, sightings_[i].anchor, text, at)) return true;
    }
    return false;
  }

  std::size_t gram_;
  std::size_t step_;
  std::uint64_t mask_;
  int shift_;
  std::vector<std::uint64_t> filter_;
  absl::flat_hash_map<std::uint64_t, Chain> chains_;
  std::vector<Sighting> sightings_{{}};  // The first ends every chain.
  std::size_t most_sharing_ = 0;
};

}  // namespace

std::unique_ptr<Prefilter> hashed_finder(const RequiredLiterals& required, const Tuning& tuning) {
  const std::vector<PlainStretch> stretches = plain_stretches(required);
  std::size_t shortest = max_probe_offset;
  for (const PlainStretch& stretch : stretches) shortest = std::min(shortest, stretch.bytes.size());
  if (shortest < (tuning.finder == Finder::automatic ? least_useful_gram : 1)) return nullptr;
  auto finder = std::make_unique<HashedFinder>(stretches, shortest);
  return finder->most_sharing() <= max_sharing_gram ? std::move(finder) : nullptr;
}

}  // namespace arden::regex
