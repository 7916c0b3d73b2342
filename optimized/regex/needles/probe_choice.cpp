#include "optimized/regex/needles/probe_choice.h"

#include <algorithm>
#include <numeric>

#include "optimized/regex/prefilter/literals.h"

namespace arden::regex::find {
namespace {

struct ProbePrice {
  std::size_t most;
  double cycles;  // for each probe and byte
};

constexpr std::array<ProbePrice, 4> probe_prices = {{{3, 0.011}, {6, 0.017}, {4, 0.034}, {4, 0.035}}};
constexpr double cycles_of_reading = 0.02;
constexpr double cycles_of_pass = 30;

bool has_buckets(Probes::Kind kind) { return kind == Probes::Kind::low_nibble || kind == Probes::Kind::both_nibbles; }

// A probe at one offset, and the buckets that it lets each byte into.
struct Candidate {
  std::size_t offset = 0;
  std::uint8_t mask = 0;
  std::uint8_t value = 0;
  NibbleTable by_low{};
  NibbleTable by_high{};
  BucketsByByte passes{};
  std::array<double, 8> shares{};
};

Candidate candidate_at(std::size_t offset, Probes::Kind kind, const BucketsByByte& allowed, const Shares& shares) {
  Candidate candidate{offset};
  ByteSet any;
  for (std::size_t byte = 0; byte < 256; ++byte) {
    if (allowed[byte] == 0) continue;
    any[byte] = true;
    const std::uint8_t bits = kind == Probes::Kind::member ? 1 << byte / 16 % 8 : allowed[byte];
    candidate.by_low[byte % 16] |= bits;
    candidate.by_high[byte / 16] |= bits;
  }
  if (kind == Probes::Kind::low_nibble) candidate.by_high.fill(0xFF);
  if (kind == Probes::Kind::equal) std::tie(candidate.mask, candidate.value) = common_bits(any);
  for (std::size_t byte = 0; byte < 256; ++byte) {
    const bool is_equal = (byte & candidate.mask) == candidate.value;
    const std::uint8_t bits = candidate.by_low[byte % 16] & candidate.by_high[byte / 16];
    candidate.passes[byte] = has_buckets(kind) ? bits : kind == Probes::Kind::equal ? is_equal : bits != 0;
    for (unsigned open = candidate.passes[byte]; open != 0; open &= open - 1)
      candidate.shares[std::countr_zero(open)] += shares[byte];
  }
  return candidate;
}

// The places of the sample that the probes so far let through.
class Survivors {
 public:
  explicit Survivors(Bytes text) : text_(text), places_(text.size() - std::min(text.size(), max_probe_reach)) {
    expected_.fill(1);
  }

  // A sample is too small to show what is rare, so the product of the shares counts for a little too.
  double rate_with(const Candidate& candidate) const {
    const double expected = std::inner_product(expected_.begin(), expected_.end(), candidate.shares.begin(), 0.0);
    if (!has_begun_ || places_ == 0) return std::min(expected, 1.0);
    std::size_t count = 0;
    for (const auto& [at, open] : left_) count += (open & candidate.passes[text_[at + candidate.offset]]) != 0 ? 1 : 0;
    return static_cast<double>(count) / static_cast<double>(places_) + expected / 8;
  }

  void keep(const Candidate& candidate) {
    if (!std::exchange(has_begun_, true)) begin(candidate);
    for (auto& [at, open] : left_) open &= candidate.passes[text_[at + candidate.offset]];
    std::erase_if(left_, [](auto place) { return place.second == 0; });
    for (std::size_t bucket = 0; bucket < expected_.size(); ++bucket) expected_[bucket] *= candidate.shares[bucket];
  }

  double rate_of_occurrences(const NeedleChecker& checker, const Buckets& buckets, bool by_bucket) const {
    const auto count = std::ranges::count_if(left_, [&](auto place) {
      for (std::size_t bucket = 0; bucket < buckets.size(); ++bucket) {
        const auto occurs = [&](std::size_t needle) { return checker.occurs(needle, text_, place.first); };
        if ((!by_bucket || (place.second >> bucket & 1) != 0) && std::ranges::any_of(buckets[bucket], occurs))
          return true;
      }
      return false;
    });
    return static_cast<double>(count) / static_cast<double>(places_ + 1);
  }

 private:
  // If many places would pass, only some are looked at. An odd step meets both bytes of wide characters.
  void begin(const Candidate& candidate) {
    constexpr std::size_t enough = 512;
    const double share = std::min(std::accumulate(candidate.shares.begin(), candidate.shares.end(), 0.0), 1.0);
    const std::size_t step = static_cast<std::size_t>(share * static_cast<double>(places_)) / enough | 1;
    for (std::uint32_t at = 0; at < places_; at += step) {
      if (candidate.passes[text_[at + candidate.offset]] != 0) left_.emplace_back(at, 0xFF);
    }
    places_ = (places_ + step - 1) / step;
  }

  Bytes text_;
  std::size_t places_;
  bool has_begun_ = false;
  std::vector<std::pair<std::uint32_t, std::uint8_t>> left_;
  std::array<double, 8> expected_;
};

}  // namespace

Buckets buckets_of(const Needles& needles) {
  std::vector<std::uint32_t> order(needles.all.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](std::uint32_t i) {
    return std::pair(std::min<std::size_t>(needles.all[i].size(), 4), std::u16string_view(needles.all[i]));
  });
  Buckets buckets;
  for (std::size_t rank = 0; rank < order.size(); ++rank)
    buckets[rank * buckets.size() / order.size()].push_back(order[rank]);
  for (std::vector<std::uint32_t>& bucket : buckets) std::ranges::sort(bucket);
  return buckets;
}

BucketsByByte buckets_at(const Needles& needles, const Buckets& buckets, std::size_t offset) {
  BucketsByByte allowed{};
  std::uint8_t ended = 0;
  for (std::size_t bucket = 0; bucket < buckets.size(); ++bucket) {
    for (const std::uint32_t i : buckets[bucket]) {
      if (offset < needles.all[i].size()) {
        needles.places.for_each_member(needles.all[i][offset], [&](std::size_t byte) { allowed[byte] |= 1 << bucket; });
      } else {
        ended |= 1 << bucket;
      }
    }
  }
  for (std::uint8_t& bits : allowed) bits |= ended;
  return allowed;
}

std::optional<ProbeChoice> choose_probes(Probes::Kind kind, const Buckets& buckets, const FinderBrief& brief) {
  const ProbePrice price = probe_prices[static_cast<std::size_t>(kind)];
  const auto cost_of = [&](std::size_t probes) {
    return cycles_of_reading + price.cycles * static_cast<double>(probes);
  };
  if (cost_of(1) >= brief.cost_to_beat) return std::nullopt;
  const NeedleChecker& checker = *brief.checker;
  const std::vector<Needle>& all = checker.needles().all;
  const std::size_t longest = std::ranges::max_element(all, {}, &Needle::size)->size();
  const Shares& shares = brief.shares;
  std::vector<Candidate> candidates;
  // A probe past the end of the shortest needle makes the end of each text slower.
  const std::size_t reach = checker.shortest() >= 4 ? checker.shortest() : max_probes;
  for (std::size_t offset = 0; offset < std::min({longest, reach, max_probe_reach}); ++offset) {
    candidates.push_back(candidate_at(offset, kind, buckets_at(checker.needles(), buckets, offset), shares));
  }

  const double price_of_pass = cycles_of_pass + static_cast<double>(all.size()) / 2;
  Probes probes{.kind = kind, .shortest = checker.shortest()};
  Survivors survivors(brief.sample.text());
  double rate = 1;
  while (probes.count < price.most && !candidates.empty()) {
    std::vector<double> rates(candidates.size());
    std::ranges::transform(candidates, rates.begin(),
                           [&](const Candidate& candidate) { return survivors.rate_with(candidate); });
    const auto index = std::ranges::min_element(rates) - rates.begin();
    // Short inputs reach the loops with more probes only if they are taken regardless.
    const bool is_wanted = brief.tiny_blocks ? probes.count <= brief.sample.text().size() % price.most
                                             : (rate - rates[index]) * price_of_pass > price.cycles;
    if (probes.count > 0 && !is_wanted) break;
    if (cost_of(probes.count + 1) >= brief.cost_to_beat) return std::nullopt;
    const Candidate& best = candidates[index];
    survivors.keep(best);
    rate = rates[index];
    probes.reach = std::max(probes.reach, best.offset);
    probes.offsets[probes.count] = best.offset;
    probes.masks[probes.count] = best.mask;
    probes.values[probes.count] = best.value;
    probes.by_low[probes.count] = best.by_low;
    probes.by_high[probes.count++] = best.by_high;
    candidates.erase(candidates.begin() + index);
  }
  const double occurrences = survivors.rate_of_occurrences(checker, buckets, has_buckets(kind));
  return ProbeChoice{probes, cost_of(probes.count) + rate * price_of_pass + occurrences * brief.cost_of_occurrence};
}

}  // namespace arden::regex::find
