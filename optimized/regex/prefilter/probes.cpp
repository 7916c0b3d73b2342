// Finders that test a few bytes of the literals at every place of a vector, and compare in full where those pass.
#include <algorithm>
#include <bit>
#include <tuple>

#include "optimized/regex/prefilter/prefilter.h"

namespace arden::regex {
namespace {

constexpr std::size_t bucket_count = 8;
constexpr std::size_t max_teddy_literals = 256;
// The comparisons in full, for each byte of text, beyond which the DFA is the quicker.
constexpr double max_comparison_rate = 0.03;
// Below this rate a fourth probe costs more than it saves.
constexpr double negligible_comparison_rate = 1e-4;

// One literal, by its three rarest bytes.
class ProbeFinder final : public Prefilter {
 public:
  ProbeFinder(const MaskProbes& probes, const VectorLoops& loops) : probes_(probes), loops_(loops) {}

  std::size_t find(Bytes text, std::size_t from) const override {
    while ((from = loops_.find_masks(probes_, text, from)) < text.size() && !occurs(0, 0, text, from)) ++from;
    return from;
  }

 private:
  MaskProbes probes_;
  const VectorLoops& loops_;
};

// Many literals, each by its rarest three or four bytes in a row.
class TeddyFinder final : public Prefilter {
 public:
  TeddyFinder(const RequiredLiterals& required, std::size_t probes, const VectorLoops& loops)
      : probes_{.count = probes}, loops_(loops) {
    const std::vector<Literal>& literals = required.literals;
    const std::size_t window = std::min(std::ranges::min_element(literals, {}, &Literal::size)->size(), probes);
    for (std::size_t probe = 0; probe < probe_count; ++probe) probes_.offsets[probe] = std::min(probe, window - 1);
    std::vector<Member> members;
    members.reserve(literals.size());
    for (std::size_t i = 0; i < literals.size(); ++i)
      members.push_back({i, rarest_window(literals[i], window, required.sets)});
    // Literals with like windows share a bucket, where they let the least else through.
    const auto window_of = [&](Member m) { return std::u16string_view(literals[m.literal]).substr(m.anchor, window); };
    std::ranges::sort(members, {}, window_of);
    std::size_t windows = 0;
    std::vector<std::size_t> ranks;
    for (std::size_t i = 0; i < members.size(); ++i) {
      windows += i == 0 || window_of(members[i]) != window_of(members[i - 1]) ? 1 : 0;
      ranks.push_back(windows - 1);
    }
    for (std::size_t i = 0; i < members.size(); ++i) add(members[i], ranks[i] * bucket_count / windows, required);
    estimate(window, required.sets);
  }

  double comparison_rate() const { return comparison_rate_; }

  std::size_t find(Bytes text, std::size_t from) const override {
    for (; (from = loops_.find_buckets(probes_, text, from)) < text.size(); ++from) {
      unsigned open = 0xFF;
      for (std::size_t probe = 0; probe < probe_count; ++probe)
        open &= buckets_of_[probe][text[from + probes_.offsets[probe]]];
      for (; open != 0; open &= open - 1) {
        for (const Member member : buckets_[std::countr_zero(open)]) {
          if (occurs(member.literal, member.anchor, text, from)) return from;
        }
      }
    }
    return from;
  }

 private:
  static constexpr std::size_t probe_count = 4;

  struct Member {
    std::size_t literal;
    std::size_t anchor;
  };

  static std::size_t rarest_window(const Literal& literal, std::size_t window, const ByteSets& sets) {
    std::vector<double> rates(literal.size() - window + 1, 1);
    for (std::size_t start = 0; start < rates.size(); ++start) {
      for (std::size_t i = 0; i < window; ++i) rates[start] *= sets.shares[literal[start + i]];
    }
    return std::ranges::min_element(rates) - rates.begin();
  }

  void add(Member member, std::size_t bucket, const RequiredLiterals& required) {
    buckets_[bucket].push_back(member);
    const auto bit = static_cast<std::uint8_t>(1U << bucket);
    for (std::size_t probe = 0; probe < probe_count; ++probe) {
      const ByteSet& set =
          required.sets.members[required.literals[member.literal][member.anchor + probes_.offsets[probe]]];
      for (std::size_t byte = 0; byte < 256; ++byte) {
        if (!set[byte]) continue;
        buckets_of_[probe][byte] |= bit;
        probes_.by_low_nibble[probe][byte % 16] |= bit;
        probes_.by_high_nibble[probe][byte / 16] |= bit;
        probes_.by_seven_bits[probe][byte % 128] |= bit;
      }
    }
  }

  void estimate(std::size_t window, const ByteSets& sets) {
    for (std::size_t bucket = 0; bucket < bucket_count; ++bucket) {
      double rate = 1 + static_cast<double>(buckets_[bucket].size()) / 4;
      for (std::size_t probe = 0; probe < window; ++probe) {
        double share = 0;
        for (std::size_t byte = 0; byte < 256; ++byte)
          share += (buckets_of_[probe][byte] >> bucket & 1) * sets.shares[byte];
        rate *= share;
      }
      comparison_rate_ += rate;
    }
  }

  BucketProbes probes_;
  const VectorLoops& loops_;
  std::array<std::array<std::uint8_t, 256>, probe_count> buckets_of_{};
  std::array<std::vector<Member>, bucket_count> buckets_;
  double comparison_rate_ = 0;
};

}  // namespace

std::unique_ptr<Prefilter> probe_finder(const RequiredLiterals& required, const Tuning& tuning) {
  const VectorLoops* loops = vector_loops(tuning.vectors);
  if (loops == nullptr || required.literals.size() != 1) return nullptr;
  const Literal& literal = required.literals.front();
  std::vector<double> shares;
  for (const char16_t set : literal) shares.push_back(required.sets.shares[set]);
  MaskProbes probes;
  for (std::size_t& offset : probes.offsets) {
    offset = std::ranges::min_element(shares) - shares.begin();
    // The same byte again, or the one beside it, says less about a place than another would.
    for (std::size_t i = 0; i < shares.size(); ++i) {
      if (literal[i] == literal[offset] || i + 1 == offset || i == offset + 1) shares[i] *= 2;
    }
    shares[offset] += 100;
  }
  std::ranges::sort(probes.offsets);
  for (std::size_t probe = 0; probe < probes.offsets.size(); ++probe) {
    const ByteSet& set = required.sets.members[literal[probes.offsets[probe]]];
    std::tie(probes.masks[probe], probes.values[probe]) = common_bits(set);
    const std::size_t passing = std::size_t{256} >> std::popcount(probes.masks[probe]);
    if (passing > set.count() && tuning.finder == Finder::automatic) return nullptr;
  }
  return std::make_unique<ProbeFinder>(probes, *loops);
}

std::unique_ptr<Prefilter> teddy_finder(const RequiredLiterals& required, const Tuning& tuning) {
  const VectorLoops* loops = vector_loops(tuning.vectors);
  if (loops == nullptr || required.literals.size() > max_teddy_literals) return nullptr;
  auto finder = std::make_unique<TeddyFinder>(required, 3, *loops);
  if (finder->comparison_rate() > negligible_comparison_rate)
    finder = std::make_unique<TeddyFinder>(required, 4, *loops);
  if (tuning.finder == Finder::automatic && finder->comparison_rate() > max_comparison_rate) return nullptr;
  return finder;
}

}  // namespace arden::regex
