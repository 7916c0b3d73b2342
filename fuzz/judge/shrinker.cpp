#include "fuzz/judge/shrinker.h"

#include <span>
#include <unordered_set>

namespace arden::fuzz {
namespace {

Verdict hear_after(std::span<const Case> earlier, Trial& trial, Engine& engine, const EngineEntry& entry, bool quick) {
  for (const Case& each : earlier) engine.answer(each, {.quick = quick});
  return trial.hear(engine, entry);
}

std::vector<Case> cases_of(const History& history) {
  std::vector<Case> cases;
  cases.reserve(history.size());
  for (const auto& earlier : history) cases.push_back(*earlier);
  return cases;
}

class Shrinker {
 public:
  Shrinker(Finding finding, const EngineEntry& entry, Deadline deadline)
      : best_(std::move(finding)), entry_(entry), deadline_(deadline) {}

  Finding run(const History& history) {
    Case unrecorded = best_.question;
    unrecorded.expect.reset();
    if (keeps_fault(unrecorded, {}) || (best_.question.expect && keeps_fault(best_.question, {}))) {
      shrink_alone();
    } else if (!history.empty() && keeps_fault(best_.question, cases_of(history))) {
      shrink_history();
      shrink_question();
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
    const Verdict verdict = hear_after(earlier, trial, reused_ ? *reused_ : *fresh, entry_, true);
    if (verdict.outcome != Verdict::Outcome::finding || verdict.fault != best_.fault) return false;
    if (best_.fault == Fault::broken && verdict.reason != best_.reason) return false;
    Case kept = question;
    kept.expect = trial.truth();
    best_.question = std::move(kept);
    best_.after = std::vector(earlier.begin(), earlier.end());
    best_.reason = verdict.reason;
    return true;
  }

  // Starting a process for every attempt is slow, so one instance serves them all. If its state turns out to have
  // misled the search, the search starts again without it.
  void shrink_alone() {
    const Finding original = best_;
    reused_ = entry_.create();
    shrink_question();
    reused_.reset();
    const Finding shrunk = best_;
    best_ = keeps_fault(shrunk.question, {}) ? shrunk : original;
    if (best_.question == shrunk.question) return;
    shrink_question();
  }

  void shrink_question() {
    std::unordered_set<std::size_t> tried;
    for (bool shrunk = true; shrunk && !out_of_time();) {
      shrunk = false;
      Case current = best_.question;
      current.expect.reset();
      current.note.clear();
      domain_of(current.kind).visit_smaller(current, [&](const Case& smaller) {
        const bool untried = tried.insert(std::hash<std::string>()(to_json(smaller))).second;
        shrunk = untried && keeps_fault(smaller, best_.after);
        return !shrunk && !out_of_time();
      });
    }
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
};

}  // namespace

Verdict retry(const Finding& finding, const EngineEntry& entry, Effort effort) {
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
