// Chooses the offsets at which to probe, by trying them on a sample: each in turn is the one that lets the fewest of
// the remaining places through, for as long as it saves more than it costs.
#pragma once

#include <optional>

#include "optimized/regex/needles/finder.h"

namespace arden::regex::find {

using Buckets = std::array<std::vector<std::uint32_t>, 8>;  // The needles of each, in ascending order.
using BucketsByByte = std::array<std::uint8_t, 256>;

// Like needles share a bucket, where they let the least else through.
Buckets buckets_of(const Needles& needles);
// The buckets that allow each byte at an offset. A needle that has ended allows any.
BucketsByByte buckets_at(const Needles& needles, const Buckets& buckets, std::size_t offset);

struct ProbeChoice {
  Probes probes;
  double cost = 0;
};

// Nothing once the probes alone cost more than is to be beaten.
std::optional<ProbeChoice> choose_probes(Probes::Kind kind, const Buckets& buckets, const FinderBrief& brief);

}  // namespace arden::regex::find
