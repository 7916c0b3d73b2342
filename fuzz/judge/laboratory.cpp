#include "fuzz/judge/laboratory.h"

#include "fuzz/judge/grouping.h"

namespace arden::fuzz {
namespace {

// While another fault is sought, a hang should cost little, and a slow answer should still come.
constexpr std::chrono::milliseconds middling_patience{300};

// Withholds a yes or a no that is not the answer at fault, which spares the judge checking its evidence.
struct Screen final : Engine {
  Screen(Engine& screened, std::optional<Fault> only) : engine(screened), sought(only) {}

  Answer answer(const Case& question, Request request) override {
    const Answer given = engine.answer(question, request);
    const bool is_other = sought == (given.says_yes() ? Fault::wrong_no : Fault::wrong_yes);
    return given.decided() && is_other ? Answer::undecided("not the answer sought") : given;
  }

  Engine& engine;
  std::optional<Fault> sought;
};

Trial trial_for(const Case& question, Fault fault, Effort effort) {
  Trial trial(question, effort);
  if (fault == Fault::bad_evidence || fault == Fault::broken) trial.demand_certificate();
  return trial;
}

}  // namespace

std::optional<Finding> Laboratory::failure_like(const Finding& model, const Case& question, Sought sought) {
  if (!engine_ || instances_ == Instances::one_each) engine_ = entry_.create();
  Trial trial = trial_for(question, model.fault, Effort::quick);
  if (instances_ == Instances::one && (has_met_a_hang_ || is_hang(model.reason))) {
    trial.limit_patience(is_hang(model.reason) ? short_patience : middling_patience);
  }
  for (const Case& earlier : model.after) engine_->answer(earlier, {.quick = true});
  Screen screen(*engine_, sought == Sought::same_symptom ? std::optional(model.fault) : std::nullopt);
  const Judgement judgement = trial.hear(screen, entry_);
  if (!judgement.is_finding()) return std::nullopt;
  has_met_a_hang_ |= is_hang(judgement.reason);

  Finding failure = model;
  failure.question = question;
  failure.question.expect = trial.truth();
  failure.fault = judgement.fault;
  failure.reason = judgement.reason;
  failure.symptom = judgement.symptom;
  failure.exhibits = judgement.exhibits;
  failure.cause.reset();
  const bool is_alike =
      sought == Sought::same_symptom ? have_one_symptom(model, failure) : are_of_one_sort(model, failure);
  return is_alike ? std::optional(std::move(failure)) : std::nullopt;
}

Judgement retry(const Finding& finding, const EngineEntry& entry, Effort effort) {
  Case question = finding.question;
  if (finding.fault == Fault::reference) question.expect.reset();
  const std::unique_ptr<Engine> engine = entry.create();
  for (const Case& earlier : finding.after) engine->answer(earlier, {.quick = effort == Effort::quick});
  return trial_for(question, finding.fault, effort).hear(*engine, entry);
}

}  // namespace arden::fuzz
