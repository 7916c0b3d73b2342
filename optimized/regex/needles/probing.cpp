// Finders that test a few bytes at every place of a vector, and compare needles in full where those pass.
//
// A stretch of text is probed first and its places are checked afterwards, so that the vector loop is never left on a
// guess. The stretches start short and grow, since the caller may want only the first occurrence.
#include <algorithm>

#include "optimized/regex/needles/probe_choice.h"

namespace arden::regex::find {
namespace {

constexpr std::size_t max_probed_needles = 256;
constexpr std::size_t first_stretch = 512;
constexpr std::size_t longest_stretch = 16 << 10;

class ProbingFinder final : public NeedleFinder {
 public:
  ProbingFinder(const FinderBrief& brief, Buckets buckets, const ProbeChoice& choice)
      : checker_(brief.checker),
        loops_(brief.loops),
        buckets_(std::move(buckets)),
        first_stretch_(brief.tiny_blocks ? 1 : first_stretch),
        probes_(choice.probes) {
    cost = choice.cost;
    for (std::size_t i = 0; i < sorters_.size(); ++i) {
      const std::size_t offset = (checker_->shortest() - 1) * i / (sorters_.size() - 1);
      sorters_[i] = {offset, buckets_at(checker_->needles(), buckets_, offset)};
    }
  }

  void restart() override {
    next_ = end_ = passed_.data();
    probed_ = 0;
    stretch_ = first_stretch_;
  }

  Span next(Bytes text, std::size_t from) override {
    for (;;) {
      for (Passed* block = next_; block != end_; ++block) {
        if (from >= block->at + block_bytes) continue;
        const std::size_t gone = from - std::min(from, block->at);
        for (std::uint64_t places = block->places >> gone << gone; places != 0; places &= places - 1) {
          const std::size_t at = block->at + std::countr_zero(places);
          const std::size_t length = length_at(text, at);
          if (length == 0) continue;
          block->places = places;
          next_ = block;
          return {at, at + length};
        }
      }
      next_ = end_ = passed_.data();
      probed_ = std::max(probed_, from);
      if (probed_ + probes_.shortest > text.size()) return {};
      end_ = loops_.probe(probes_, text, probed_, std::min(probed_ + stretch_, text.size()), next_);
      stretch_ = std::min(2 * stretch_, longest_stretch);
    }
  }

 private:
  // The bytes that tell which buckets to try.
  struct Sorter {
    std::size_t offset;
    BucketsByByte buckets;
  };

  // That of the earliest needle here, or 0.
  std::size_t length_at(Bytes text, std::size_t at) const {
    const NeedleChecker& checker = *checker_;
    if (is_single_) return checker.occurs(0, text, at) ? probes_.shortest : 0;
    if (text.size() - at < probes_.shortest) return 0;
    unsigned open = 0xFF;
    for (const Sorter& sorter : sorters_) open &= sorter.buckets[text[at + sorter.offset]];
    std::uint32_t earliest = max_probed_needles;
    for (; open != 0; open &= open - 1) {
      for (const std::uint32_t needle : buckets_[std::countr_zero(open)]) {
        if (needle < earliest && checker.occurs(needle, text, at)) earliest = needle;
      }
    }
    return earliest == max_probed_needles ? 0 : checker.length(earliest);
  }

  std::shared_ptr<const NeedleChecker> checker_;
  bool is_single_ = checker_->needles().all.size() == 1;
  const SpanLoops& loops_;
  Buckets buckets_;
  std::size_t first_stretch_;
  Probes probes_;
  std::array<Sorter, 4> sorters_;

  std::array<Passed, longest_stretch / block_bytes + 8> passed_;
  Passed* next_ = nullptr;
  Passed* end_ = nullptr;
  std::size_t probed_ = 0;
  std::size_t stretch_ = first_stretch_;
};

std::unique_ptr<NeedleFinder> probing_finder(Probes::Kind kind, const FinderBrief& brief) {
  if (brief.checker->needles().all.size() > max_probed_needles) return nullptr;
  Buckets buckets = buckets_of(brief.checker->needles());
  const std::optional<ProbeChoice> choice = choose_probes(kind, buckets, brief);
  return choice ? std::make_unique<ProbingFinder>(brief, std::move(buckets), *choice) : nullptr;
}

}  // namespace

std::unique_ptr<NeedleFinder> equal_finder(const FinderBrief& brief) {
  return probing_finder(Probes::Kind::equal, brief);
}

std::unique_ptr<NeedleFinder> nibble_finder(const FinderBrief& brief) {
  return probing_finder(Probes::Kind::low_nibble, brief);
}

std::unique_ptr<NeedleFinder> teddy_finder(const FinderBrief& brief) {
  return probing_finder(Probes::Kind::both_nibbles, brief);
}

std::unique_ptr<NeedleFinder> class_finder(const FinderBrief& brief) {
  return probing_finder(Probes::Kind::member, brief);
}

}  // namespace arden::regex::find
