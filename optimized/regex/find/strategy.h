// The ways to list the spans of a pattern's matches. Each is one file, and one row of `strategies`, from which the
// harness also gets an engine that forces it.
#pragma once

#include <array>
#include <memory>

#include "arden/span.h"
#include "optimized/regex/find/tuning.h"
#include "optimized/regex/needles/locator.h"
#include "optimized/regex/ordered/walk.h"

namespace arden::regex::find {

// What the plain DFA takes for each byte, and so what any other way has to beat.
inline constexpr std::size_t cycles_of_step = 5;

// How far the listing of matches has come.
struct Progress {
  std::size_t from = 0;  // where the next search starts; past the end of the text if there is none
  std::size_t last_end = ~std::size_t{0};

  // Goes on past a match, and returns whether it is listed.
  bool pass(Span match, Bytes text) {
    from = match.end;
    if (match.start == match.end) from += from < text.size() ? character_at(text, from).bytes : 1;
    return std::exchange(last_end, match.end) != match.end;
  }
};

// For one thread.
class Strategy {
 public:
  virtual ~Strategy() = default;

  virtual void start(Bytes text, Progress progress) = 0;
  // Returns the number of matches written, which is 0 only if none is left. With `just_one` it does little more work
  // than the first takes.
  virtual std::size_t fill(Batch& batch, bool just_one) = 0;
  // This ends any listing.
  virtual bool has_match(Bytes text, Batch& spare) {
    start(text, {});
    return fill(spare, true) > 0;
  }

  // Whether it is so quick that groups are best found afterwards, within each match.
  virtual bool is_special() const { return true; }
  // Whether its batches tell the branch of each match.
  virtual bool names_branches() const { return false; }
  virtual Locator* locator() { return nullptr; }

  double cost = 0;  // The expected cycles for each byte of text.
};

struct StrategyBrief {
  const Program& program;
  const Tuning& tuning;
  const SpanLoops& loops;
  const Sample* sample;  // Null until enough text has been seen to pay for a study of the pattern.
  Shares shares;         // of the sample
  double cost_to_beat;   // A strategy that would cost more may give up.
};

// It gives null if it does not apply.
using StrategyMaker = std::unique_ptr<Strategy>(const StrategyBrief& brief);

struct StrategyRow {
  std::string_view name;
  std::string_view summary;
  StrategyMaker* make;
};

inline constexpr std::array strategies = {
    StrategyRow{"runs", "a repeat of one class, from masks of its members", ARDEN_MAKER(StrategyMaker, runs_strategy)},
    StrategyRow{"literals", "a list of strings, with no automaton", ARDEN_MAKER(StrategyMaker, literals_strategy)},
    StrategyRow{"dfa", "the ordered DFA, near the needles that matches must have",
                ARDEN_MAKER(StrategyMaker, dfa_strategy)},
};

}  // namespace arden::regex::find
