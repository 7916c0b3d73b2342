// The strategy for any pattern: an ordered DFA finds where each match ends, and mostly where it starts as well. For the
// other starts a second DFA reads backward. Whenever the first has no threads, a locator says where to go on. In a long
// text a Pacer may put a Trace or a Screen in the locator's place.
#include "optimized/regex/find/pacer.h"
#include "optimized/regex/find/strategy.h"
#include "optimized/regex/groups/screen.h"
#include "optimized/regex/ordered/trace.h"

namespace arden::regex::find {
namespace {

constexpr std::size_t cycles_of_halt = 18;
constexpr std::size_t cycles_of_skip = 15;
constexpr std::size_t cycles_of_new_move = 400;
constexpr std::size_t cycles_of_trace = 2 * Trace::lanes * Trace::longest_lane;
constexpr std::size_t cycles_of_traced_wide = 3;
constexpr std::size_t cycles_of_screen_step = 15;
constexpr double cycles_of_window = 130;
constexpr std::size_t bytes_before_review = 512;
constexpr std::size_t bytes_between_reviews = 4096;
constexpr std::size_t far_off = ~std::size_t{0};

class DfaStrategy final : public Strategy {
 public:
  DfaStrategy(const StrategyBrief& brief, std::optional<Locator> locator)
      : program_(brief.program),
        options_{brief.tuning.cache_bytes, brief.loops, brief.tuning.tiny_blocks},
        dfa_(program_, program_.forward, Form::forward, options_),
        locator_(std::move(locator)),
        always_reverses_(brief.tuning.always_reverses),
        forced_pace_(brief.tuning.pace),
        stretch_(brief.tuning.tiny_blocks ? 3 : Batch::size / 2 - 4),
        harmless_overshoot_(brief.tuning.tiny_blocks ? 0 : 16 + 2 * program_.source.straight_length) {
    cost = locator_ ? locator_->cost() : cycles_of_step;
    if (brief.sample != nullptr && brief.sample->has_seen_long_text()) cost = std::min(cost, Pacer::least_rates[1]);
  }

  bool is_special() const override { return names_branches(); }
  bool names_branches() const override { return !program_.source.branch_groups.empty(); }
  Locator* locator() override { return locator_ ? &*locator_ : nullptr; }

  void start(Bytes text, Progress progress) override {
    text_ = text;
    progress_ = progress;
    is_fresh_ = true;
    window_last_ = located_until_ = locator_ ? 0 : far_off;
    if (locator_) locator_->restart();
    pace_ = Pace::stepping;
    pacer_.restart();
    reviewed_at_ = progress.from;
    attend_at_ = review_at_ = progress.from + (forced_pace_ ? 0 : bytes_before_review);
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
      std::size_t stretch = stretch_;
      if (walk.at >= attend_at_) [[unlikely]] {
        walk_ = walk;
        count = attend(batch, count, just_one);
        walk = walk_;
        // Only far enough for the trace to hold again.
        if (pace_ == Pace::traced) stretch = std::min<std::size_t>(stretch, 8);
      }
      const std::size_t before = walk.at;
      const bool may_locate = walk.at >= located_until_;
      const std::size_t until = std::min({text.size(), walk.at + stretch, may_locate ? far_off : located_until_});
      auto [move, bytes] =
          walk_on(dfa_, text, walk, until, may_locate ? stops | event::idles : stops,
                  [&](const Move* taken, std::size_t length) { walk.take(taken, length, batch, count); });
      pacer_.charge(cycles_of_step * (walk.at - before) + cycles_of_halt);
      if (move == nullptr) continue;
      if ((move->events & event::unknown) != 0) [[unlikely]] {
        walk_ = walk;
        move = dfa_.work_out(move, walk_.row, walk_.last);
        walk = walk_;
        // Until the cache overflows, a new move is paid for only once.
        if (dfa_.emptyings() > 0) pacer_.charge(cycles_of_new_move);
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
        pacer_.charge(cycles_of_skip);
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
    if (pace_ == Pace::screened) return screen_->next(from, std::min(review_at_, text_.size()));
    const std::optional<Window> window = locator_->next(text_, from);
    if (!window) return progress_.from = text_.size() + 1;
    located_until_ = window->last;
    pacer_.charge(static_cast<std::size_t>(locator_->cost() * static_cast<double>(window->last - from)));
    // Where needles crowd, the automaton is quicker by itself for a while.
    credit_ = std::min<std::ptrdiff_t>(credit_ + static_cast<std::ptrdiff_t>(window->first - from) - 6, 1024);
    if (credit_ < 0) {
      located_until_ += 16 * stretch_;
      credit_ = 64;
    }
    window_last_ = located_until_;
    return window->first;
  }

  // Reviews the pace if that is due, and takes `walk_` along the trace if there is one. Returns the new count.
  [[gnu::noinline]] std::size_t attend(Batch& batch, std::size_t count, bool just_one) {
    if (walk_.at >= review_at_) review(just_one);
    if (pace_ != Pace::traced) return count;
    if (walk_.at >= trace_->end() && walk_.at < text_.size())
      pacer_.charge(cycles_of_trace + cycles_of_traced_wide * trace_->record(text_, walk_));
    return trace_->follow(text_, walk_, batch, count, just_one ? 1 : stretch_);
  }

  void review(bool just_one) {
    const std::size_t bytes = walk_.at - std::exchange(reviewed_at_, walk_.at);
    // A trace is too much for a first match that may be near.
    const bool is_early = bytes < bytes_between_reviews;
    if (screen_) pacer_.charge(cycles_of_screen_step * std::exchange(screen_->steps, 0));
    if (!is_early) pacer_.learn(pace_, bytes);
    pacer_.restart();
    review_at_ = walk_.at + (forced_pace_ ? 7 : bytes_between_reviews);
    if (forced_pace_) {
      set_pace(forced_pace_ == Pace::changing ? static_cast<Pace>((walk_.at + text_.size()) % 3) : *forced_pace_);
    } else if (!(is_early && just_one) && text_.size() - walk_.at >= bytes_between_reviews / 2) {
      set_pace(pacer_.best(dfa_.emptyings() > 0 && may_screen_));
    }
    attend_at_ = pace_ == Pace::traced ? 0 : review_at_;
  }

  void set_pace(Pace pace) {
    if (pace == pace_ || program_.source.is_anchored || always_reverses_) return;
    if (pace == Pace::traced) {
      if (!trace_) trace_ = std::make_unique<Trace>(dfa_, options_.loops, options_.always_skips);
      trace_->forget();
    } else if (pace == Pace::screened) {
      if (std::unique_ptr<Script> script = !screen_ && may_screen_ ? Script::of(program_.source) : nullptr)
        screen_ = std::make_unique<Screen>(program_.source, std::move(script), options_.loops, options_.always_skips);
      may_screen_ = screen_ != nullptr;
      if (!may_screen_) return;
      screen_->start(text_);
    }
    pace_ = pace;
    located_until_ = pace == Pace::stepping ? window_last_ : pace == Pace::traced ? far_off : 0;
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
    const bool is_known = (last & (always_reverses_ ? event::empty : event::oldest | event::empty)) != 0;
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
  std::optional<Pace> forced_pace_;
  std::size_t stretch_;
  // Reading this far past a match costs less than carrying doomed vertices would, and is bounded.
  std::size_t harmless_overshoot_;
  std::ptrdiff_t credit_ = 256;
  Pacer pacer_;
  std::unique_ptr<Trace> trace_;
  std::unique_ptr<Screen> screen_;
  bool may_screen_ = true;

  Bytes text_;
  Progress progress_;
  Walk walk_;
  bool is_fresh_ = true;  // Whether `walk_` is over, and the next starts from `progress_`.
  std::size_t located_until_ = far_off;
  std::size_t window_last_ = far_off;  // What that is at the pace `stepping`.
  Pace pace_ = Pace::stepping;
  std::size_t reviewed_at_ = 0;
  std::size_t review_at_ = 0;
  std::size_t attend_at_ = 0;
};

std::optional<Locator> locator_for(const StrategyBrief& brief) {
  if (brief.sample == nullptr || brief.program.source.is_anchored || brief.tuning.finder == "none") return std::nullopt;
  const Shares& shares = brief.shares;
  // Walking back from the end is no gain if it seldom stops.
  if (const std::optional<Lead> lead = lead_to_the_end(brief.program.source);
      lead && brief.tuning.finder.empty() && (lead->most <= 32 || share_of(lead->bytes, shares) < 0.9)) {
    return Locator(*lead);
  }
  Clues clues = clues_of(brief.program.source, Spelling::with_sets, shares);
  std::optional<Locator> best;
  for (Clue& clue : std::span(clues.all).first(std::min<std::size_t>(clues.all.size(), 3))) {
    const double usual_lead =
        std::min(static_cast<double>(clue.lead.most), 1 / (1.01 - share_of(clue.lead.bytes, shares)));
    const double cycles = cycles_of_window + cycles_of_step * usual_lead;
    const std::size_t tail = clue.peeks ? std::ranges::max_element(clue.needles, {}, &Needle::size)->size() : 0;
    auto checker = std::make_shared<NeedleChecker>(Needles{std::move(clue.needles), clues.places});
    std::unique_ptr<NeedleFinder> finder =
        choose_finder({std::move(checker), *brief.sample, shares, brief.loops, cycles, brief.tuning.tiny_blocks,
                       best ? best->cost() : brief.cost_to_beat},
                      brief.tuning.finder);
    if (finder) best.emplace(std::move(finder), clue.lead, tail);
  }
  return best;
}

}  // namespace

std::unique_ptr<Strategy> dfa_strategy(const StrategyBrief& brief) {
  std::optional<Locator> locator = locator_for(brief);
  if (!locator && !brief.tuning.finder.empty() && brief.tuning.finder != "none") return nullptr;
  return std::make_unique<DfaStrategy>(brief, std::move(locator));
}

}  // namespace arden::regex::find
