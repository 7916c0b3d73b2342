// The strategy for any pattern: an ordered DFA finds where each match ends, and mostly where it starts as well. For the
// other starts a second DFA reads backward. Whenever the first has no threads, a locator says where to go on.
#include "optimized/regex/find/strategy.h"

namespace arden::regex::find {
namespace {

constexpr double cycles_of_step = 5;
constexpr double cycles_of_window = 70;
constexpr std::size_t far_off = ~std::size_t{0};

class DfaStrategy final : public Strategy {
 public:
  DfaStrategy(const StrategyBrief& brief, std::optional<Locator> locator)
      : program_(brief.program),
        options_{brief.tuning.cache_bytes, brief.loops, brief.tuning.tiny_blocks},
        dfa_(program_, program_.forward, Form::forward, options_),
        locator_(std::move(locator)),
        always_reverses_(brief.tuning.always_reverses),
        stretch_(brief.tuning.tiny_blocks ? 3 : Batch::size / 2 - 4),
        harmless_overshoot_(brief.tuning.tiny_blocks ? 0 : 16 + 2 * program_.source.straight_length) {
    cost = locator_ ? locator_->cost() : cycles_of_step;
  }

  bool is_special() const override { return names_branches(); }
  bool names_branches() const override { return !program_.source.branch_groups.empty(); }
  Locator* locator() override { return locator_ ? &*locator_ : nullptr; }

  void start(Bytes text, Progress progress) override {
    text_ = text;
    progress_ = progress;
    is_fresh_ = true;
    located_until_ = locator_ ? 0 : far_off;
    if (locator_) locator_->restart();
  }

  std::size_t fill(Batch& batch, bool just_one) override {
    const std::uint32_t stops =
        event::ends | event::unknown | event::loops | (just_one || always_reverses_ ? event::emits : 0);
    const std::size_t enough = just_one ? 1 : stretch_;
    const Bytes text = text_;
    std::size_t count = 0;
    Walk walk = walk_;
    while (progress_.from <= text.size() && count < enough) {
      if (std::exchange(is_fresh_, false)) {
        const std::size_t first = locate(progress_.from);
        if (first > text.size()) break;
        walk = {.at = first, .row = dfa_.first(text, first), .start = first};
      }
      const bool may_locate = walk.at >= located_until_;
      const std::size_t until = std::min({text.size(), walk.at + stretch_, may_locate ? far_off : located_until_});
      auto [move, bytes] =
          walk_on(dfa_, text, walk, until, may_locate ? stops | event::idles : stops,
                  [&](const Move* taken, std::size_t length) { walk.take(taken, length, batch, count); });
      if (move == nullptr) continue;
      if ((move->events & event::unknown) != 0) [[unlikely]] {
        walk_ = walk;
        move = dfa_.work_out(move, walk_.row, walk_.last);
        walk = walk_;
      }
      const std::uint32_t events = move->events;
      if (always_reverses_ && (events & event::emits) != 0) walk.start = start_of(walk.start, walk.at);
      if ((events & event::ends) != 0) {
        walk.take(move, 0, batch, count);
        walk = finish(walk, events, batch, count);
      } else if (may_locate && (events & event::idles) != 0) {
        walk.take(move, bytes, batch, count);
        progress_.from = walk.at;
        is_fresh_ = true;
      } else if ((events & event::loops) != 0) {
        const std::size_t end = dfa_.skip(move, text, walk.at);
        walk.at = character_start(text, end - 1);
        walk.take(dfa_.on(walk.row, character_at(text, walk.at).value), end - walk.at, batch, count);
      } else {
        walk.take(move, bytes, batch, count);
      }
    }
    walk_ = walk;
    return count;
  }

  bool has_match(Bytes text, Batch& /*spare*/) override {
    start(text, {});
    for (std::size_t from = 0; (from = locate(from)) <= text.size();) {
      const Sighting sighting = sight_match(dfa_, text, from, located_until_);
      if (sighting.has_match) return true;
      from = sighting.at;
    }
    return false;
  }

 private:
  // Where a search from `from` may as well start, or past the end of the text.
  std::size_t locate(std::size_t from) {
    if (from < located_until_ || from > text_.size()) return from;
    const std::optional<Window> window = locator_->next(text_, from);
    if (!window) return progress_.from = text_.size() + 1;
    located_until_ = window->last;
    // Where needles crowd, the automaton is quicker by itself for a while.
    credit_ = std::min<std::ptrdiff_t>(credit_ + static_cast<std::ptrdiff_t>(window->first - from) - 6, 1024);
    if (credit_ < 0) {
      located_until_ += 16 * stretch_;
      credit_ = 64;
    }
    return window->first;
  }

  std::size_t start_of(std::size_t lowest, std::size_t end) {
    if (!backward_) {
      backward_graph_.emplace(program_.source, Form::backward);
      backward_ = std::make_unique<OrderedDfa>(program_, *backward_graph_, Form::backward, options_);
    }
    return start_of_match(*backward_, text_, lowest, end);
  }

  // Lists the match, if there is one, and returns the next search unless that starts afresh.
  [[gnu::always_inline]] Walk finish(const Walk& walk, std::uint32_t events, Batch& batch, std::size_t& count) {
    if ((events & event::found) == 0) {
      progress_.from = text_.size() + 1;
      return {};
    }
    const std::uint32_t last = walk.last->events;
    const std::size_t end = walk.last_end;
    const bool is_known = (last & (event::oldest | event::empty)) != 0 && !always_reverses_;
    const Span match{!is_known ? start_of(walk.start, end) : (last & event::empty) != 0 ? end : walk.start, end};
    batch.spans[count] = match;
    batch.events[count] = last;
    count += progress_.pass(match, text_) ? 1 : 0;
    if (program_.source.is_anchored) progress_.from = text_.size() + 1;
    const bool dooms = walk.at - end > harmless_overshoot_;
    is_fresh_ = !dooms && (last & event::carries) == 0;
    if (is_fresh_ || progress_.from > text_.size()) return {};
    const Phase phase = match.start == end ? Phase::waiting : Phase::seeking;
    return {.at = end, .row = dfa_.after_match(walk.last, dooms, phase), .start = progress_.from};
  }

  const Program& program_;
  DfaOptions options_;
  OrderedDfa dfa_;
  std::optional<Graph> backward_graph_;
  std::unique_ptr<OrderedDfa> backward_;
  std::optional<Locator> locator_;
  bool always_reverses_;
  std::size_t stretch_;
  // Reading this far past a match costs less than carrying doomed vertices would, and is bounded.
  std::size_t harmless_overshoot_;
  std::ptrdiff_t credit_ = 256;

  Bytes text_;
  Progress progress_;
  Walk walk_;
  bool is_fresh_ = true;  // Whether `walk_` is over, and the next starts from `progress_`.
  std::size_t located_until_ = far_off;
};

std::optional<Locator> locator_for(const StrategyBrief& brief) {
  if (brief.sample == nullptr || brief.program.source.is_anchored || brief.tuning.finder == "none") return std::nullopt;
  Clues clues = clues_of(brief.program.source, Spelling::with_sets, brief.sample->shares());
  std::optional<Locator> best;
  for (Clue& clue : std::span(clues.all).first(std::min<std::size_t>(clues.all.size(), 3))) {
    const double cycles =
        cycles_of_window + cycles_of_step * static_cast<double>(std::min<std::size_t>(clue.lead.most, 16));
    auto checker = std::make_shared<NeedleChecker>(Needles{std::move(clue.needles), clues.places});
    std::unique_ptr<NeedleFinder> finder = choose_finder(
        {std::move(checker), *brief.sample, brief.loops, cycles, brief.tuning.tiny_blocks}, brief.tuning.finder);
    if (finder && (!best || finder->cost < best->cost())) best.emplace(std::move(finder), clue.lead);
  }
  if (best && best->cost() > cycles_of_step && !brief.tuning.tiny_blocks) return std::nullopt;
  return best;
}

}  // namespace

std::unique_ptr<Strategy> dfa_strategy(const StrategyBrief& brief) {
  std::optional<Locator> locator = locator_for(brief);
  if (!locator && !brief.tuning.finder.empty() && brief.tuning.finder != "none") return nullptr;
  return std::make_unique<DfaStrategy>(brief, std::move(locator));
}

}  // namespace arden::regex::find
