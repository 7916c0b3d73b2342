// A pattern that is no more than a list of strings needs no automaton: what the finder finds is the match.
#include "optimized/regex/find/strategy.h"
#include "optimized/regex/needles/spelled_out.h"

namespace arden::regex::find {
namespace {

constexpr double cycles_of_listing = 8;

class LiteralsStrategy final : public Strategy {
 public:
  explicit LiteralsStrategy(std::unique_ptr<NeedleFinder> finder) : finder_(std::move(finder)) { cost = finder_->cost; }

  void start(Bytes text, Progress progress) override {
    text_ = text;
    from_ = progress.from;
    finder_->restart();
  }

  std::size_t fill(Batch& batch, bool just_one) override {
    std::size_t count = 0;
    while (count < (just_one ? 1 : 32) && from_ < text_.size()) {
      const Span match = finder_->next(text_, from_);
      from_ = match.start == match.end ? text_.size() : match.end;
      if (match.start != match.end) batch.spans[count++] = match;
    }
    return count;
  }

  bool has_match(Bytes text, Batch& /*spare*/) override {
    finder_->restart();
    const Span match = finder_->next(text, 0);
    return match.start != match.end;
  }

 private:
  std::unique_ptr<NeedleFinder> finder_;
  Bytes text_;
  std::size_t from_ = 0;
};

}  // namespace

std::unique_ptr<Strategy> literals_strategy(const StrategyBrief& brief) {
  std::optional<Needles> needles = brief.sample != nullptr ? spelled_out(brief.program.source) : std::nullopt;
  if (!needles) return nullptr;
  std::unique_ptr<NeedleFinder> finder =
      choose_finder({std::make_shared<NeedleChecker>(std::move(*needles)), *brief.sample, brief.shares, brief.loops,
                     cycles_of_listing, brief.tuning.tiny_blocks, brief.cost_to_beat},
                    brief.tuning.finder);
  return finder ? std::make_unique<LiteralsStrategy>(std::move(finder)) : nullptr;
}

}  // namespace arden::regex::find
