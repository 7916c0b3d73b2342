// Finds any of hundreds of short needles by shift-or on pairs of bytes, after Hyperscan's FDR.
//
// The needles go into eight buckets. A table says, for each pair and each of eight offsets, which buckets cannot have
// it there. The entries of eight places in a row are laid over each other, each shifted by one byte, and a start whose
// byte is not full is checked. An entry has zeros on both sides, so the shift is only a load from an earlier address.
#include <algorithm>
#include <numeric>

#include "optimized/regex/needles/gram_index.h"

namespace arden::regex::find {
namespace {

constexpr std::size_t max_paired_needles = 8192;
constexpr double cycles_of_pair = 0.8;

class PairFinder final : public NeedleFinder {
 public:
  explicit PairFinder(const FinderBrief& brief)
      : shortest_(brief.checker->shortest()),
        index_(brief.checker, std::min<std::size_t>(shortest_, 8), 1),
        table_(2 * pairs + 1) {
    const auto& [all, places] = brief.checker->needles();
    std::vector<const Needle*> order(all.size());
    std::ranges::transform(all, order.begin(), [](const Needle& needle) { return &needle; });
    std::ranges::sort(order, {}, [](const Needle* needle) {
      return std::pair(std::min(needle->size(), reach), std::u16string_view(*needle));
    });
    std::uint64_t anything = 0;
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
      for (std::size_t offset = 0; offset < reach; ++offset) {
        const std::uint64_t bit = std::uint64_t{1} << (8 * (reach - 1 - offset) + 8 * rank / order.size());
        if (offset < order[rank]->size()) {
          allow(places, std::u16string_view(*order[rank]).substr(offset, 2), bit);
        } else {
          anything |= bit;
        }
      }
    }
    for (std::size_t pair = 0; pair < pairs; ++pair) table_[2 * pair + 1] = ~(table_[2 * pair + 1] | anything);

    const Bytes text = brief.sample.text();
    cost = cycles_of_pair;
    scan(text, 0, [&](std::size_t start) {
      return (cost += index_.cost_at(brief, start) / static_cast<double>(text.size())) > brief.cost_to_beat;
    });
  }

  Span next(Bytes text, std::size_t from) override {
    Span found;
    scan(text, from, [&](std::size_t start) {
      found = index_.occurrence(text, start);
      return found.start != found.end;
    });
    return found;
  }

 private:
  using Sixteen = std::uint64_t __attribute__((vector_size(16)));
  // A pair is a byte and the low nibble of the next.
  static constexpr std::size_t pairs = 1 << 12;
  static constexpr std::size_t reach = 8;

  void allow(const Places& places, std::u16string_view pair, std::uint64_t bit) {
    std::uint32_t nibbles = pair.size() == 1 ? 0xFFFF : 0;
    if (pair.size() == 2) places.for_each_member(pair[1], [&](std::size_t byte) { nibbles |= 1U << byte % 16; });
    places.for_each_member(pair[0], [&](std::size_t byte) {
      for (std::uint32_t left = nibbles; left != 0; left &= left - 1)
        table_[2 * (byte + 256 * std::countr_zero(left)) + 1] |= bit;
    });
  }

  // Reads nine bytes.
  Sixteen ruled_out(const std::uint8_t* bytes) const {
    Sixteen all{};
#pragma GCC unroll 8
    for (std::size_t i = 0; i < reach; ++i) {
      std::uint16_t pair = 0;
      std::memcpy(&pair, bytes + i, sizeof pair);
      std::size_t entry = 2 * (pair % pairs);
      asm("" : "+r"(entry));  // Vectorized, these steps take three times as long.
      Sixteen shifted;
      std::memcpy(&shifted, reinterpret_cast<const char*>(&table_[entry + 1]) - i, sizeof shifted);
      all |= shifted;
    }
    return all;
  }

  // Calls `is_last` with each start that is not ruled out, until it returns true.
  template <class IsLast>
  void scan(Bytes text, std::size_t from, IsLast is_last) const {
    // Byte j stands for the start `at + j - 7`.
    std::uint64_t carried = low_bits(8 * (reach - 1));
    for (std::size_t at = from; at + shortest_ < text.size() + reach; at += reach) {
      Sixteen both;
      if (at + reach < text.size()) [[likely]] {
        both = ruled_out(&text[at]);
      } else {
        std::array<std::uint8_t, reach + 1> padded{};
        if (at < text.size()) std::memcpy(padded.data(), &text[at], text.size() - at);
        both = ruled_out(padded.data());
      }
      std::uint64_t open = ~(both[0] | carried);
      for (carried = both[1]; open != 0;) {
        const std::size_t place = std::countr_zero(open) / 8;
        const std::size_t start = at + place - (reach - 1);
        if (start + shortest_ > text.size() || is_last(start)) return;
        open &= ~(std::uint64_t{0xFF} << 8 * place);
      }
    }
  }

  std::size_t shortest_;
  GramIndex index_;
  std::vector<std::uint64_t> table_;  // Every other word is zero.
};

}  // namespace

std::unique_ptr<NeedleFinder> pair_finder(const FinderBrief& brief) {
  const std::size_t count = brief.checker->needles().all.size();
  if (count > max_paired_needles || (count < 8 && !brief.tiny_blocks) || std::endian::native != std::endian::little)
    return nullptr;
  return cycles_of_pair < brief.cost_to_beat ? std::make_unique<PairFinder>(brief) : nullptr;
}

}  // namespace arden::regex::find
