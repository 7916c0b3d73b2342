#include "fuzz/judge/shrinker.h"
#include "fuzz/kinds/table.h"

#include <algorithm>
#include <ranges>
#include <span>
#include <unordered_set>

namespace arden::fuzz {
namespace {

Judgement hear_after(std::span<const Case> earlier, Trial& trial, Engine& engine, const EngineEntry& entry,
                     bool quick) {
  for (const Case& each : earlier) engine.answer(each, {.quick = quick});
  return trial.hear(engine, entry);
}

// Withholds a yes or a no that is not the answer at fault, which spares the judge checking its evidence.
struct Screen final : Engine {
  Screen(Engine& screened, std::optional<Answer::Status> faulty) : engine(screened), sought(faulty) {}

  Answer answer(const Case& question, Request request) override {
    Answer given = engine.answer(question, request);
    last = given.status;
    return given.decided() && sought && sought != last ? Answer::undecided("not the answer sought") : given;
  }

  Engine& engine;
  std::optional<Answer::Status> sought;
  std::optional<Answer::Status> last;
};

class Shrinker {
 public:
  Shrinker(Finding finding, const EngineEntry& entry, Deadline deadline)
      : best_(std::move(finding)), entry_(entry), deadline_(deadline) {}

  Finding run(const History& history) {
    Case unrecorded = best_.question;
    unrecorded.expect.reset();
    if (keeps_fault(unrecorded, {}) || (best_.question.expect && keeps_fault(best_.question, {}))) {
      shrink_cases();
    } else if (find_earlier_cases(history)) {
      shrink_history();
      shrink_cases();
    } else {
      best_.reason += " (once: a new instance did not repeat it)";
      return best_;
    }
    best_.minimal = !out_of_time();
    return best_;
  }

 private:
  bool out_of_time() const { return std::chrono::steady_clock::now() > deadline_; }

  // On success the attempt becomes the best finding.
  bool keeps_fault(const Case& question, std::span<const Case> earlier) {
    Trial trial(question, Effort::quick);
    if (best_.fault == Fault::bad_evidence || best_.fault == Fault::broken) trial.demand_certificate();
    const std::unique_ptr<Engine> fresh = reused_ ? nullptr : entry_.create();
    Screen engine(reused_ ? *reused_ : *fresh, faulty_status_);
    const Judgement judgement = hear_after(earlier, trial, engine, entry_, true);
    if (judgement.outcome != Judgement::Outcome::finding || judgement.fault != best_.fault) return false;
    if (best_.fault == Fault::broken && cause_in(judgement.reason) != cause_in(best_.reason)) return false;
    if (best_.fault != Fault::accepts_invalid) faulty_status_ = engine.last;
    Case kept = question;
    kept.expect = trial.truth();
    best_.question = std::move(kept);
    best_.after = std::vector(earlier.begin(), earlier.end());
    best_.reason = judgement.reason;
    return true;
  }

  // The culprit is mostly recent, so ever longer tails of the history are tried.
  bool find_earlier_cases(const History& history) {
    for (std::size_t count = 1; count / 4 < history.size(); count *= 4) {
      std::vector<Case> tail;
      for (const auto& earlier : history | std::views::drop(history.size() - std::min(count, history.size())))
        tail.push_back(*earlier);
      if (keeps_fault(best_.question, tail)) return true;
    }
    return false;
  }

  // Starting a process for every attempt is slow, so one instance serves them all. If its state turns out to have
  // misled the search, the search starts again without it.
  void shrink_cases() {
    const Finding original = best_;
    reused_ = entry_.create();
    take_moves();
    reused_.reset();
    const Finding shrunk = best_;
    best_ = keeps_fault(shrunk.question, shrunk.after) ? shrunk : original;
    if (best_.question != shrunk.question || best_.after != shrunk.after) take_moves();
  }

  // A smaller earlier case may let the question shrink further, and the other way round.
  void take_moves() {
    for (bool again = true; again;) {
      shrink_one(best_.question, [&](const Case& smaller) { return keeps_fault(smaller, best_.after); });
      again = false;
      for (std::size_t i = 0; i < best_.after.size(); ++i) {
        again |= shrink_one(best_.after[i], [&](const Case& smaller) {
          std::vector<Case> earlier = best_.after;
          earlier[i] = smaller;
          return keeps_fault(best_.question, earlier);
        });
      }
    }
  }

  // Returns whether any move was taken. Moves that have just failed mostly fail again, so after a success the walk
  // goes on from the same place in the list. It ends with a whole pass that takes nothing.
  bool shrink_one(Case current, const CaseVisitor& take) const {
    std::unordered_set<std::size_t> tried;
    bool any_taken = false;
    current.expect.reset();
    current.note.clear();
    for (std::size_t first = 0; !out_of_time();) {
      std::size_t place = 0;
      bool taken = false;
      domain_of(current.kind).visit_smaller(Case(current), [&](const Case& smaller) {
        taken = place++ >= first && tried.insert(std::hash<std::string>()(to_json(smaller))).second && take(smaller);
        if (taken) current = smaller;
        return !taken && !out_of_time();
      });
      if (!taken && first == 0) break;
      first = taken ? place - 1 : 0;
      any_taken |= taken;
    }
    return any_taken;
  }

  // Drops runs of earlier cases, from halves down to single ones.
  void shrink_history() {
    for (std::size_t run = (best_.after.size() + 1) / 2; run > 0; run = run == 1 ? 0 : (run + 1) / 2) {
      for (std::size_t start = 0; start < best_.after.size() && !out_of_time();) {
        std::vector<Case> rest = best_.after;
        const auto first = rest.begin() + static_cast<std::ptrdiff_t>(start);
        rest.erase(first, first + static_cast<std::ptrdiff_t>(std::min(run, rest.size() - start)));
        if (!keeps_fault(best_.question, rest)) start += run;
      }
    }
  }

  Finding best_;
  const EngineEntry& entry_;
  Deadline deadline_;
  std::unique_ptr<Engine> reused_;
  std::optional<Answer::Status> faulty_status_;
};

}  // namespace

Judgement retry(const Finding& finding, const EngineEntry& entry, Effort effort) {
  Case question = finding.question;
  if (finding.fault == Fault::reference) question.expect.reset();
  Trial trial(question, effort);
  if (finding.fault == Fault::bad_evidence || finding.fault == Fault::broken) trial.demand_certificate();
  return hear_after(finding.after, trial, *entry.create(), entry, effort == Effort::quick);
}

Finding shrink(Finding finding, const EngineEntry& entry, const History& history, Deadline deadline) {
  return Shrinker(std::move(finding), entry, deadline).run(history);
}

}  // namespace arden::fuzz
