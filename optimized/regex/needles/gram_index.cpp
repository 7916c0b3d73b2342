#include "optimized/regex/needles/gram_index.h"

#include <algorithm>
#include <numeric>

namespace arden::regex::find {

GramIndex::GramIndex(std::shared_ptr<const NeedleChecker> checker, std::size_t length, std::size_t grams)
    : checker_(std::move(checker)), length_(length) {
  const auto& [all, places] = checker_->needles();
  std::uint8_t agreed = 0xFF;
  for (const Needle& needle : all) {
    for (std::size_t i = 0; i < length + grams - 1; ++i) agreed &= places.mask(needle[i]);
  }
  std::array<std::uint8_t, 8> bytes{};
  std::fill_n(bytes.begin(), length, agreed);
  mask_ = std::bit_cast<std::uint64_t>(bytes);
  filter_.resize(std::bit_ceil(std::max<std::size_t>(all.size() * grams / 2, 512)));
  shift_ = 64 - std::countr_zero(filter_.size());
  firsts_.resize(filter_.size() + 2);

  std::vector<std::pair<std::uint64_t, Gram>> in_order;
  for (std::size_t offset = grams; offset-- > 0;) {
    for (std::uint32_t needle = 0; needle < all.size(); ++needle) {
      for (std::size_t i = 0; i < length; ++i) bytes[i] = places.value(all[needle][offset + i]);
      const std::uint64_t hash = hash_of_eight(bytes.data());
      in_order.emplace_back(hash, Gram{check_of(hash), needle, static_cast<std::uint32_t>(offset)});
      filter_[hash >> shift_] |= std::uint64_t{1} << (hash >> 32 & 63) | std::uint64_t{1} << (hash >> 38 & 63);
      ++firsts_[(hash >> shift_) + 2];
    }
  }
  std::partial_sum(firsts_.begin(), firsts_.end(), firsts_.begin());
  grams_.resize(in_order.size());
  for (const auto& [hash, gram] : in_order) grams_[firsts_[(hash >> shift_) + 1]++] = gram;
}

double GramIndex::cost_at(const FinderBrief& brief, std::size_t at) const {
  const Bytes text = brief.sample.text();
  const Span found = occurrence(text, at);
  return 40 + 5 * static_cast<double>(grams_with(hash_at(text, at)).size()) +
         (found.start != found.end ? brief.cost_of_occurrence : 0);
}

}  // namespace arden::regex::find
