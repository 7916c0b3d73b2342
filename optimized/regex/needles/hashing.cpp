// Finds any of thousands of long needles by hashing the text at intervals.
//
// If every needle has at least g + s - 1 bytes, each occurrence covers one of the grams of g bytes that start at every
// s-th place. Only those are looked up, among each needle's first s grams.
#include <algorithm>

#include "optimized/regex/needles/gram_index.h"

namespace arden::regex::find {
namespace {

constexpr std::size_t max_hashed_grams = 1 << 20;
constexpr double cycles_of_hash = 2.6;

class HashingFinder final : public NeedleFinder {
 public:
  HashingFinder(const FinderBrief& brief, std::size_t gram)
      : gram_(gram),
        step_(std::clamp<std::size_t>(max_hashed_grams / brief.checker->needles().all.size(), 1,
                                      std::min<std::size_t>(brief.checker->shortest() - gram + 1, 32))),
        index_(brief.checker, gram, step_) {
    const Bytes text = brief.sample.text();
    cost = cycles_of_hash / static_cast<double>(step_);
    for (std::size_t at = step_ - 1; at + gram_ <= text.size() && cost < brief.cost_to_beat; at += step_) {
      if (index_.may_hold(index_.hash_at(text, at)))
        cost += index_.cost_at(brief, at) / static_cast<double>(text.size());
    }
  }

  Span next(Bytes text, std::size_t from) override {
    const std::size_t step = step_;
    for (std::size_t at = from + step - 1; at + gram_ <= text.size(); at += step) {
      while (at + 8 + step <= text.size() && !index_.may_hold(index_.hash_of_eight(&text[at]))) at += step;
      if (const Span found = index_.occurrence(text, at); found.start != found.end) return found;
    }
    return {};
  }

 private:
  std::size_t gram_;
  std::size_t step_;
  GramIndex index_;
};

}  // namespace

std::unique_ptr<NeedleFinder> hashed_finder(const FinderBrief& brief) {
  const std::size_t shortest = brief.checker->shortest();
  if (brief.tiny_blocks)
    return std::make_unique<HashingFinder>(brief, 1 + brief.sample.text().size() % std::min<std::size_t>(shortest, 8));
  std::unique_ptr<NeedleFinder> best;
  for (const std::size_t gram : {8, 6, 4}) {
    const double least_cost = cycles_of_hash / static_cast<double>(shortest - std::min(gram, shortest) + 1);
    if ((best && gram >= shortest) || least_cost >= brief.cost_to_beat) continue;
    auto finder = std::make_unique<HashingFinder>(brief, std::min(gram, shortest));
    if (!best || finder->cost < best->cost) best = std::move(finder);
  }
  return best;
}

}  // namespace arden::regex::find
