// One thread's means of searching with a pattern: the strategy, the engines for groups, and their caches.
//
// Texts go through the plain DFA until enough has been seen for a full sample. Then the pattern is studied against
// that, and the cheapest strategy is kept.
#pragma once

#include <span>

#include "optimized/regex/find/strategy.h"
#include "optimized/regex/groups/backtracker.h"

namespace arden::regex::find {

Match match_of(std::span<const std::size_t> slots);

class Scanner {
 public:
  Scanner(const Program& program, const Tuning& tuning);

  // Whether what the tuning forces suits the pattern. If not, nothing else may be called.
  bool applies() const;

  bool has_match(Bytes text) {
    observe(text);
    stop();
    return backtracks_for_verdict_ ? has_anchored_match(text) : strategy_->has_match(text, batch_);
  }

  // A start inside a character moves on to the next.
  void start(Bytes text, std::size_t from);
  // Leaves no match to list, and no reference to a text.
  void stop() {
    text_ = {};
    progress_.from = 1;
    has_begun_ = backtracks_ = false;
  }
  // The next matches, or none.
  std::span<const Span> fill(bool just_one);
  // The start and end of each group of the next match, or null. `ready` is what is left of the last batch.
  const std::size_t* next_groups(std::span<const Span>& ready, bool just_one);
  std::vector<Match> matches(Bytes text, std::size_t from, bool just_one);

 private:
  void observe(Bytes text) {
    if (!has_planned_) [[unlikely]]
      learn(text);
  }
  void learn(Bytes text);
  std::unique_ptr<Strategy> choose(const Sample* sample) const;
  Backtracker* backtracker() {
    if (!backtracker_) [[unlikely]]
      make_backtracker();
    return backtracker_->get();
  }
  void make_backtracker();
  const std::size_t* with_only_group(std::size_t group, Span match);
  Backtracker::Outcome backtrack_from_start(Bytes text);
  Backtracker::Outcome backtrack_to_match();
  bool has_anchored_match(Bytes text);
  const std::size_t* groups_of(Span match);

  const Program& program_;
  Tuning tuning_;
  const SpanLoops& loops_;
  std::unique_ptr<Strategy> strategy_;
  Locator* locator_ = nullptr;  // its own
  bool names_branches_ = false;
  bool tries_backtracking_ = false;
  bool backtracks_for_verdict_ = false;
  Sample sample_;
  bool has_planned_ = false;

  Bytes text_;
  Progress progress_;        // until the strategy has begun
  bool has_begun_ = false;   // Whether the strategy is listing the matches of this text.
  bool backtracks_ = false;  // Whether backtracking is, instead.
  std::size_t located_until_ = 0;
  std::ptrdiff_t credit_ = 0;  // The steps that backtracking from each start may still waste.

  std::optional<std::unique_ptr<Backtracker>> backtracker_;
  std::optional<Lockstep> lockstep_;
  std::vector<std::size_t> slots_;
  std::size_t only_group_ = 0;  // the one that is set there, beside the whole
  Batch batch_;
};

}  // namespace arden::regex::find
