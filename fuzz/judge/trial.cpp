#include "fuzz/judge/trial.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "fuzz/engines/registry.h"
#include "fuzz/kinds/table.h"
#include "reference/contradiction.h"
#include "syntax/cases/json.h"

namespace arden::fuzz {
namespace {

using Status = Answer::Status;
using Outcome = Judgement::Outcome;

Judgement found(Fault fault, std::string reason) { return {Outcome::finding, fault, std::move(reason)}; }
Judgement skipped(std::string reason) { return {.reason = std::move(reason)}; }
Judgement excused(const Owed& owed) { return skipped("no answer is owed: " + owed.rule); }
Judgement against_reference(const std::string& how) { return found(Fault::reference, "contradicts itself: " + how); }

std::string spoken(const Value& value) {
  constexpr std::size_t longest = 160;
  if (value.shape() == Value::Shape::yes_or_no) return value.is_yes() ? "yes" : "no";
  if (!value.is_yes()) return "no match";
  const std::string list = syntax::json_text(syntax::json_of(value));
  return list.size() > longest ? list.substr(0, longest) + "..." : list;
}

std::string_view symptom_of(const Value& owed, const Value& given) {
  if (owed.matches() == nullptr || given.matches() == nullptr) return "patterns";
  const auto [right, wrong] = std::ranges::mismatch(*owed.matches(), *given.matches());
  if (right == owed.matches()->end()) return "extra-match";
  if (wrong == given.matches()->end()) return "lost-match";
  if (right->size() != wrong->size()) return "group-count";
  const auto [one, other] = std::ranges::mismatch(*right, *wrong);
  if (one == right->begin()) return "span";
  return !*one ? "extra-group" : !*other ? "lost-group" : "group-span";
}

// Where spans are compared, both sides may accept it.
bool lacks_witness(const Case& question, const Answer& answer) {
  const bool has_side = answer.accepted_by || question.as >= syntax::Sameness::spans;
  return answer.status == Status::no && !((answer.word || answer.guarded_string) && has_side);
}

}  // namespace

Trial::Trial(const Case& question, Effort effort) : Trial(question, effort, spec_of(question.kind)) {}

Trial::Trial(const Case& question, Effort effort, const KindSpec& spec)
    : question_(question), spec_(spec), effort_(effort), truth_(question.expect) {}

reference::Steps Trial::budget() const {
  return effort_ == Effort::quick ? reference::quick_budget : reference::patient_budget;
}

const Features& Trial::features() {
  if (!features_) features_ = spec_.domain->features_of(question_);
  return *features_;
}

const Answer& Trial::ruling() {
  if (!ruling_) {
    ruling_ = spec_.domain->ask_reference(question_, budget());
    if (!truth_ && ruling_->decided()) {
      truth_ = ruling_->value();
      basis_ = ruling_->basis;
    }
  }
  return *ruling_;
}

const std::optional<Value>& Trial::foreseen_truth() {
  if (!truth_) ruling();
  return truth_;
}

std::optional<std::string> Trial::undeclared_part(const EngineEntry& entry) {
  if (!entry.kinds.contains(question_.kind)) return fmt::format("kind {}", name_of(question_.kind));
  if (!entry.takes(question_)) return fmt::format("flavor {}", name_of(question_.flavor));
  if (spec_.features.within(entry.features) || features().within(entry.features)) return std::nullopt;
  for (const Feature feature : features().without(entry.features).list()) {
    if (!traits_of(feature).is_detail) return std::string(name_of(feature));
  }
  return std::nullopt;
}

Judgement Trial::hear(Engine& engine, const EngineEntry& entry) {
  if (const auto part = undeclared_part(entry))
    return {.outcome = Outcome::undeclared, .reason = "unsupported: " + *part};
  const bool is_recorded = question_.expect || record_ != nullptr;
  if (!is_recorded && ruling().status == Status::broken) return against_reference(ruling().reason);
  const Request request{
      .certificate = wants_certificate_ || !truth_, .quick = effort_ == Effort::quick, .patience = patience_};
  try {
    return judge(engine.answer(question_, request), entry);
  } catch (const reference::Contradiction& contradiction) {
    return against_reference(contradiction.what());
  }
}

Judgement Trial::judge(const Answer& answer, const EngineEntry& entry) {
  if (answer.status == Status::broken) {
    return entry.role == EngineEntry::Role::reference && ruling().status == Status::broken
               ? against_reference(ruling().reason)
               : found(Fault::broken, "failed: " + answer.reason);
  }
  if (answer.status == Status::unsupported) {
    const bool only_tries =
        takes_flavor(question_.kind) && !entry.flavors_in(question_.kind).contains(question_.flavor);
    return {.outcome = only_tries ? Outcome::undeclared : Outcome::skipped, .reason = "unsupported: " + answer.reason};
  }
  if (answer.status == Status::undecided) return skipped("undecided: " + answer.reason);
  const Owed owed = spec_.domain->owed_by(entry, question_);
  if (!owed.anything) return excused(owed);
  if (answer.status == Status::error) return judge_refusal(answer, owed);
  if (answer.value().shape() != question_.kind.form().answer || answer.pattern.has_value() != spec_.transforms) {
    return found(Fault::broken, "failed: its answer has the form of another kind's");
  }
  if (record_ != nullptr) return hold_to_record(answer, owed);
  if (!question_.expect && ruling().status == Status::error) {
    if (entry.role != EngineEntry::Role::optimized) return judge_refusal(answer, owed);
    return found(Fault::accepts_invalid, "answers a case that the reference refuses: " + ruling().reason);
  }
  if (spec_.transforms) return spec_.domain->judge_output(question_, answer, entry, effort_ == Effort::quick);
  return judge_value(answer, entry, owed);
}

Judgement Trial::judge_refusal(const Answer& answer, const Owed& owed) {
  if (ruling().status == Status::error) return {.outcome = Outcome::invalid_case, .reason = ruling().reason};
  if (ruling().status == Status::broken) return against_reference(ruling().reason);
  if (owed.may_refuse) return excused(owed);
  if (!truth_) return skipped("no ruling: the engine refuses a case that the reference cannot decide");
  return found(Fault::refuses_valid, "refuses a valid case: " + answer.reason);
}

Judgement Trial::judge_value(const Answer& answer, const EngineEntry& entry, const Owed& owed) {
  if (truth_ && truth_ != answer.value()) return hold_to_truth(answer, owed);
  if (spec_.has_evidence && entry.role == EngineEntry::Role::optimized && lacks_witness(question_, answer)) {
    return found(Fault::bad_evidence, "says no without a witness and its side");
  }
  if (truth_ && effort_ == Effort::verdict_only) return {Outcome::agreed};

  const reference::Check evidence = spec_.domain->examine(question_, answer, budget());
  if (evidence.is_invalid()) {
    if (!truth_) seek_evidence();
    // The finding will record this truth, and must then replay with the same fault.
    if (truth_ && truth_ != answer.value()) return contradiction(answer);
    return found(Fault::bad_evidence,
                 fmt::format("says {} with wrong evidence: {}", spoken(answer.value()), evidence.reason));
  }
  if (!truth_ && evidence.is_valid()) believe_evidence(answer);
  if (!truth_ && entry.role != EngineEntry::Role::optimized) seek_evidence();
  return truth_ ? hold_to_truth(answer, owed) : skipped("no ruling: " + ruling().reason);
}

// Where only a part of the answer is owed, the reference fills in the record, provided that its own answer fits.
Judgement Trial::hold_to_record(const Answer& answer, const Owed& owed) {
  const auto fits = [&](const Value& value) { return record_->fits(*value.matches()); };
  if (fits(answer.value())) {
    truth_ = answer.value();
    return {Outcome::agreed};
  }
  const bool decided = ruling().decided();
  truth_ = decided && fits(ruling().value()) ? std::optional(ruling().value()) : std::nullopt;
  if (owed.part && !truth_) return skipped("no ruling: a part is owed, and the record does not give it");
  if (owed.part && owed.part(*truth_) == owed.part(answer.value())) return hold_to_truth(answer, owed);
  const bool backed = decided && ruling().value() == answer.value();
  return found(Fault::wrong_list, fmt::format("says {}{}, the recorded answer is {}", spoken(answer.value()),
                                              backed ? ", and so does the reference" : "", record_->text));
}

Judgement Trial::hold_to_truth(const Answer& answer, const Owed& owed) {
  if (truth_ == answer.value()) return {Outcome::agreed};
  const auto part_of = [&](const Value& value) { return owed.part ? owed.part(value) : value; };
  const Value owed_part = part_of(*truth_), given_part = part_of(answer.value());
  if (owed_part == given_part) return owed.rule.empty() ? Judgement{Outcome::agreed} : excused(owed);
  Judgement judgement = contradiction(answer);
  if (judgement.fault == Fault::wrong_list) judgement.symptom = symptom_of(owed_part, given_part);
  return judgement;
}

Judgement Trial::contradiction(const Answer& answer) {
  const std::string said = spoken(answer.value());
  const Fault fault = answer.says_yes() == truth_->is_yes() ? Fault::wrong_list
                      : answer.says_yes()                   ? Fault::wrong_yes
                                                            : Fault::wrong_no;
  if (!question_.expect) {
    // Evidence that the trusted base accepts, for the opposite of its own ruling, is no fault of the engine's.
    if (spec_.has_evidence && spec_.domain->examine(question_, answer, budget()).is_valid()) {
      return against_reference(fmt::format("it says {}, and accepts evidence for {}", spoken(*truth_), said));
    }
    const char* judge = ruling().decided() ? "the reference" : "evidence that the reference checked";
    return found(fault, fmt::format("says {}, {} says {}", said, judge, spoken(*truth_)));
  }
  const Answer second_opinion = spec_.domain->ask_reference(question_, reference::quick_budget);
  if (second_opinion.status == Status::error)
    return {.outcome = Outcome::invalid_case, .reason = second_opinion.reason};
  if (second_opinion.status == Status::broken) return against_reference(second_opinion.reason);
  const bool backed = second_opinion.decided() && second_opinion.value() == answer.value();
  return found(fault, fmt::format("says {}{}, the recorded answer is {}", said,
                                  backed ? ", and so does the reference" : "", spoken(*truth_)));
}

void Trial::believe_evidence(const Answer& answer) {
  truth_ = answer.value();
  basis_ = ruling_->basis;
}

// Past the reference's reach, the optimized engine's word counts only as far as the trusted base can check it.
void Trial::seek_evidence() {
  if (std::exchange(sought_evidence_, true) || !(spec_.has_evidence || spec_.has_annotations)) return;
  const Request request{.certificate = true, .quick = effort_ == Effort::quick};
  const Answer answer = find_engine("optimized")->create()->answer(question_, request);
  if (answer.decided() && spec_.domain->examine(question_, answer, budget()).is_valid()) believe_evidence(answer);
}

}  // namespace arden::fuzz
