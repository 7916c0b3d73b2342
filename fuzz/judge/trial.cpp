#include "fuzz/judge/trial.h"

#include <fmt/core.h>

#include <utility>

#include "fuzz/engines/registry.h"

namespace arden::fuzz {
namespace {

using Status = Answer::Status;

Verdict found(Fault fault, std::string reason) { return {Verdict::Outcome::finding, fault, std::move(reason)}; }
Verdict skipped(std::string reason) { return {.reason = std::move(reason)}; }
std::string_view yes_or_no(bool verdict) { return verdict ? "yes" : "no"; }

bool lacks_witness(const Case& question, const Answer& answer) {
  const bool compares = question.kind == Kind::equiv || question.kind == Kind::subset || question.kind == Kind::kat;
  return compares && answer.status == Status::no && !((answer.word || answer.guarded_string) && answer.accepted_by);
}

}  // namespace

reference::Steps Trial::budget() const {
  return effort_ == Effort::quick ? reference::quick_budget : reference::patient_budget;
}

const Features& Trial::features() {
  if (!features_) features_ = domain_of(question_.kind).features_of(question_);
  return *features_;
}

const Answer& Trial::reference_answer() {
  if (!reference_answer_) {
    reference_answer_ = domain_of(question_.kind).ask_reference(question_, budget());
    if (!truth_ && reference_answer_->decided()) truth_ = reference_answer_->says_yes();
  }
  return *reference_answer_;
}

Verdict Trial::hear(Engine& engine, const EngineEntry& entry) {
  if (!entry.kinds.contains(question_.kind))
    return skipped(fmt::format("unsupported: kind {}", name_of(question_.kind)));
  if (entry.features != Features::all() && !features().within(entry.features)) {
    return skipped(fmt::format("unsupported: {}", name_of(features().without(entry.features).list().front())));
  }
  if (!question_.expect && reference_answer().status == Status::broken) {
    return found(Fault::reference, "contradicts itself: " + reference_answer().reason);
  }
  const Request request{.certificate = wants_certificate_ || !truth_, .quick = effort_ == Effort::quick};
  return judge(engine.answer(question_, request), entry);
}

Verdict Trial::judge(const Answer& answer, const EngineEntry& entry) {
  if (answer.status == Status::broken) return found(Fault::broken, "failed: " + answer.reason);
  if (answer.status == Status::unsupported) return skipped("unsupported: " + answer.reason);
  if (answer.status == Status::undecided) return skipped("undecided: " + answer.reason);
  if (answer.status == Status::error) return judge_refusal(answer);
  if (!question_.expect && reference_answer().status == Status::error) {
    if (entry.role != EngineEntry::Role::optimized) return judge_refusal(answer);
    return found(Fault::accepts_invalid, "answers a case that the reference refuses: " + reference_answer().reason);
  }
  return judge_verdict(answer, entry);
}

Verdict Trial::judge_refusal(const Answer& answer) {
  if (reference_answer().status == Status::error) {
    return {.outcome = Verdict::Outcome::invalid_case, .reason = reference_answer().reason};
  }
  if (!truth_) return skipped("no ruling: the engine refuses a case that the reference cannot decide");
  return found(Fault::refuses_valid, "refuses a valid case: " + answer.reason);
}

Verdict Trial::judge_verdict(const Answer& answer, const EngineEntry& entry) {
  if (truth_ && truth_ != answer.says_yes()) return contradiction(answer);
  if (entry.role == EngineEntry::Role::optimized && lacks_witness(question_, answer)) {
    return found(Fault::bad_evidence, "says no without a witness and its side");
  }
  if (truth_ && effort_ == Effort::verdict_only) return {Verdict::Outcome::agreed};

  const reference::Check evidence = domain_of(question_.kind).examine(question_, answer, budget());
  if (evidence.is_invalid()) {
    if (!truth_) seek_evidence();
    // The finding will record this truth, and must then replay with the same fault.
    if (truth_ && truth_ != answer.says_yes()) return contradiction(answer);
    return found(Fault::bad_evidence,
                 fmt::format("says {} with wrong evidence: {}", yes_or_no(answer.says_yes()), evidence.reason));
  }
  if (!truth_ && evidence.is_valid()) truth_ = answer.says_yes();
  if (!truth_ && entry.role != EngineEntry::Role::optimized) seek_evidence();
  if (!truth_) return skipped("no ruling: " + reference_answer().reason);
  return truth_ == answer.says_yes() ? Verdict{Verdict::Outcome::agreed} : contradiction(answer);
}

Verdict Trial::contradiction(const Answer& answer) {
  const std::string_view said = yes_or_no(answer.says_yes());
  const std::string_view truth = yes_or_no(*truth_);
  const Fault fault = answer.says_yes() ? Fault::wrong_yes : Fault::wrong_no;
  if (!question_.expect) {
    const char* judge = reference_answer().decided() ? "the reference" : "evidence that the reference checked";
    return found(fault, fmt::format("says {}, {} says {}", said, judge, truth));
  }
  const Answer second_opinion = domain_of(question_.kind).ask_reference(question_, reference::quick_budget);
  if (second_opinion.status == Status::error) {
    return {.outcome = Verdict::Outcome::invalid_case, .reason = second_opinion.reason};
  }
  const bool backed = second_opinion.status == answer.status;
  return found(fault, fmt::format("says {}{}, the recorded answer is {}", said,
                                  backed ? ", and so does the reference" : "", truth));
}

// Past the reference's reach, the optimized engine's word counts only as far as the trusted base can check it.
void Trial::seek_evidence() {
  if (std::exchange(sought_evidence_, true)) return;
  if (question_.kind != Kind::kat && question_.kind != Kind::equiv && question_.kind != Kind::subset) return;
  const Request request{.certificate = true, .quick = effort_ == Effort::quick};
  const Answer answer = find_engine("optimized")->create()->answer(question_, request);
  if (answer.decided() && domain_of(question_.kind).examine(question_, answer, budget()).is_valid()) {
    truth_ = answer.says_yes();
  }
}

}  // namespace arden::fuzz
