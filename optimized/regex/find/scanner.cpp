#include "optimized/regex/find/scanner.h"

#include <algorithm>
#include <limits>

namespace arden::regex::find {
namespace {

// Credit is counted in steps of the DFA.
constexpr std::ptrdiff_t cost_of_attempt = 12;
constexpr std::ptrdiff_t most_backtracking_credit = 4096;

std::ptrdiff_t signed_size(std::size_t size) { return static_cast<std::ptrdiff_t>(size); }

}  // namespace

Match match_of(std::span<const std::size_t> slots) {
  Match match(slots.size() / 2);
  for (std::size_t group = 0; group < match.size(); ++group) {
    if (slots[2 * group] != unset_slot) match[group] = Span{slots[2 * group], slots[2 * group + 1]};
  }
  return match;
}

Scanner::Scanner(const Program& program, const Tuning& tuning)
    : program_(program),
      tuning_(tuning),
      loops_(span_loops(tuning.vectors)),
      credit_(tuning.tiny_blocks ? 0 : most_backtracking_credit) {}

bool Scanner::applies() const {
  const bool backtracks = tuning_.groups == GroupsBy::backtracking || tuning_.groups == GroupsBy::span;
  return choose(&sample_) != nullptr && (!backtracks || Script::of(program_.source) != nullptr);
}

std::unique_ptr<Strategy> Scanner::choose(const Sample* sample) const {
  const bool is_forced = tuning_.tiny_blocks || !tuning_.strategy.empty() || !tuning_.finder.empty();
  StrategyBrief brief{program_,
                      tuning_,
                      loops_,
                      sample,
                      sample != nullptr ? sample->shares() : Shares{},
                      is_forced ? std::numeric_limits<double>::infinity() : cycles_of_step};
  std::unique_ptr<Strategy> best;
  for (const StrategyRow& row : strategies) {
    if (!tuning_.strategy.empty() && tuning_.strategy != row.name) continue;
    std::unique_ptr<Strategy> strategy = row.make(brief);
    if (!strategy || (best && strategy->cost >= best->cost)) continue;
    brief.cost_to_beat = std::min(brief.cost_to_beat, strategy->cost);
    best = std::move(strategy);
  }
  return best;
}

void Scanner::learn(Bytes text) {
  sample_.add(text);
  const bool plans = sample_.text().size() == Sample::most_bytes || tuning_.tiny_blocks;
  if (!plans && strategy_) return;
  std::unique_ptr<Strategy> chosen = choose(plans ? &sample_ : nullptr);
  // What is forced suits the empty sample, but another may lead to other needles.
  const Sample none;
  strategy_ = chosen ? std::move(chosen) : choose(&none);
  names_branches_ = strategy_->names_branches() && tuning_.groups == GroupsBy::automatic;
  tries_backtracking_ =
      tuning_.groups == GroupsBy::backtracking ||
      (tuning_.groups == GroupsBy::automatic && program_.source.group_names.size() > 1 && !strategy_->is_special());
  backtracks_for_verdict_ = plans && program_.source.is_anchored && backtracker() != nullptr &&
                            (tuning_.groups == GroupsBy::backtracking || tuning_.strategy.empty());
  locator_ = strategy_->locator();
  has_planned_ = plans;
  if (plans) sample_ = {};
}

void Scanner::start(Bytes text, std::size_t from) {
  observe(text.subspan(std::min(from, text.size())));
  if (const std::size_t first = character_start(text, from); first != from)
    from = first + character_at(text, first).bytes;
  text_ = text;
  progress_ = {.from = std::min(from, text.size() + 1)};
  has_begun_ = backtracks_ = false;
}

std::span<const Span> Scanner::fill(bool just_one) {
  if (!has_begun_) {
    if (progress_.from > text_.size()) return {};
    has_begun_ = true;
    strategy_->start(text_, progress_);
  }
  return {batch_.spans.data(), strategy_->fill(batch_, just_one)};
}

void Scanner::make_backtracker() {
  std::unique_ptr<Script> script = tuning_.groups != GroupsBy::threads ? Script::of(program_.source) : nullptr;
  backtracker_ =
      script ? std::make_unique<Backtracker>(program_.source, std::move(script), loops_, tuning_.tiny_blocks) : nullptr;
}

// An anchored pattern has one attempt, which earns the steps that the DFA would have taken to get as far.
[[gnu::always_inline]] inline Backtracker::Outcome Scanner::backtrack_from_start(Bytes text) {
  if (credit_ < 0) return Backtracker::Outcome::gave_up;
  Backtracker& engine = **backtracker_;
  engine.start(text);
  const std::ptrdiff_t allowance = credit_ + 64 + signed_size(text.size());
  std::ptrdiff_t steps = allowance;
  const Backtracker::Outcome outcome = engine.attempt(0, steps);
  const std::size_t earned = outcome == Backtracker::Outcome::match  ? 64 + 4 * engine.slots()[1]
                             : outcome == Backtracker::Outcome::none ? 3 + engine.reached()
                                                                     : 0;
  credit_ = std::min(credit_ + signed_size(earned) - 3 * (allowance - steps), most_backtracking_credit);
  return outcome;
}

bool Scanner::has_anchored_match(Bytes text) {
  const Backtracker::Outcome outcome = backtrack_from_start(text);
  if (outcome != Backtracker::Outcome::gave_up) return outcome == Backtracker::Outcome::match;
  ++credit_;
  return strategy_->has_match(text, batch_);
}

// Backtracking from each likely start reads a match once, where the DFA and then the backtracker would read it twice.
// It earns steps as it gets on, and is dropped once it has spent more. One attempt may overdraw by a few for each byte
// that is left, which the texts that follow pay back.
[[gnu::always_inline]] inline Backtracker::Outcome Scanner::backtrack_to_match() {
  if (program_.source.is_anchored) {
    const auto outcome = progress_.from == 0 ? backtrack_from_start(text_) : Backtracker::Outcome::none;
    if (outcome != Backtracker::Outcome::gave_up) progress_.from = text_.size() + 1;
    return outcome;
  }
  Backtracker& engine = **backtracker_;
  Locator* const locator = locator_;
  if (!std::exchange(backtracks_, true)) {
    located_until_ = 0;
    engine.start(text_);
    if (locator != nullptr) locator->restart();
  }
  for (std::size_t at = progress_.from; at <= text_.size(); at = progress_.from) {
    if (credit_ < 0) return Backtracker::Outcome::gave_up;
    if (locator != nullptr && at >= located_until_) {
      const std::optional<Window> window = locator->next(text_, at);
      if (!window) break;
      at = window->first;
      located_until_ = window->last + 1;
    }
    at = engine.next_start(at);
    const std::ptrdiff_t allowance = credit_ + 64 + 4 * signed_size(text_.size() - at);
    std::ptrdiff_t steps = allowance;
    const Backtracker::Outcome outcome = engine.attempt(at, steps);
    credit_ += signed_size(at - progress_.from) - 3 * (allowance - steps) - cost_of_attempt;
    if (outcome == Backtracker::Outcome::gave_up) return outcome;
    const Span match{at, engine.slots()[1]};
    const bool is_match = outcome == Backtracker::Outcome::match;
    const bool is_listed = is_match && progress_.pass(match, text_);
    if (!is_match) progress_.from = engine.after_failure(at);
    credit_ = std::min(credit_ + (is_match ? 64 + 4 * signed_size(match.end - at) : signed_size(progress_.from - at)),
                       most_backtracking_credit);
    if (is_listed) return outcome;
  }
  progress_.from = text_.size() + 1;
  return Backtracker::Outcome::none;
}

const std::size_t* Scanner::with_only_group(std::size_t group, Span match) {
  if (slots_.empty()) slots_.assign(2 * program_.source.group_names.size(), unset_slot);
  slots_[2 * std::exchange(only_group_, group)] = unset_slot;
  slots_[0] = slots_[2 * group] = match.start;
  slots_[1] = slots_[2 * group + 1] = match.end;
  return slots_.data();
}

const std::size_t* Scanner::groups_of(Span match) {
  if (program_.source.group_names.size() == 1) return with_only_group(0, match);
  if (Backtracker* const engine = backtracker()) {
    // One step may read to the end of the text, so that is brought near. A path can then match that should not, but
    // not one that ends where this match does.
    const std::size_t beyond = tuning_.tiny_blocks ? 4 : block_bytes;
    engine->start(text_.first(character_start(text_, std::min(match.end + beyond, text_.size()))));
    std::ptrdiff_t steps = (tuning_.tiny_blocks ? 4 : 32) * signed_size(match.end - match.start + 4);
    if (engine->attempt(match.start, steps) == Backtracker::Outcome::match && engine->slots()[1] == match.end)
      return engine->slots();
  }
  if (!lockstep_) lockstep_.emplace(program_.source, tuning_.tiny_blocks);
  return lockstep_->slots_of(text_, match);
}

const std::size_t* Scanner::next_groups(std::span<const Span>& ready, bool just_one) {
  if (!has_begun_) {
    if (progress_.from > text_.size()) return nullptr;
    if (tries_backtracking_ && backtracker() != nullptr) {
      const Backtracker::Outcome outcome = backtrack_to_match();
      if (outcome != Backtracker::Outcome::gave_up)
        return outcome == Backtracker::Outcome::match ? (*backtracker_)->slots() : nullptr;
      credit_ = std::min(credit_ + 1 + signed_size(text_.size() - progress_.from) / 16, most_backtracking_credit);
    }
  }
  if (ready.empty()) ready = fill(just_one);
  if (ready.empty()) return nullptr;
  const Span& match = ready.front();
  ready = ready.subspan(1);
  if (!names_branches_) return groups_of(match);
  return with_only_group(program_.source.branch_groups[batch_.branch(&match - batch_.spans.data())], match);
}

std::vector<Match> Scanner::matches(Bytes text, std::size_t from, bool just_one) {
  start(text, from);
  std::vector<Match> found;
  std::span<const Span> ready;
  while (const std::size_t* const slots = next_groups(ready, just_one)) {
    found.push_back(match_of({slots, 2 * program_.source.group_names.size()}));
    if (just_one) break;
  }
  return found;
}

}  // namespace arden::regex::find
