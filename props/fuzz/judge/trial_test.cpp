#include "fuzz/judge/trial.h"

#include <gmock/gmock.h>

#include "fuzz/kinds/hoare/domain.h"
#include "fuzz/kinds/kat/domain.h"
#include "fuzz/kinds/regex/domain.h"
#include "fuzz/kinds/sentence/domain.h"
#include "props/fuzz/judge/faulty_engine.h"

namespace arden::fuzz {
namespace {

using Outcome = Judgement::Outcome;

Judgement heard(const Case& question, const EngineEntry& entry) {
  return Trial(question, Effort::quick).hear(*entry.create(), entry);
}

std::optional<Fault> fault_in(const Case& question, const EngineEntry& entry) {
  const Judgement verdict = heard(question, entry);
  return verdict.outcome == Outcome::finding ? std::optional(verdict.fault) : std::nullopt;
}

Case wide_claim(bool holds) {
  std::string tests;
  for (int i = 0; i < 40; ++i) tests += "[t" + std::to_string(i) + "] ";
  return {.kind = kinds::kat, .claim = tests + "p* = " + tests + (holds ? "(1 + p p*)" : "(1 + p)")};
}

TEST(Trial, RejectsAWrongVerdictOfEveryKind) {
  const std::vector<Case> true_cases = {{.kind = kinds::match, .pattern = "a*", .input = "aa"},
                                        {.kind = kinds::search, .pattern = "\\ba", .input = "b a"},
                                        {.kind = kinds::equiv, .left = "a+", .right = "aa*"},
                                        {.kind = kinds::subset, .left = "a", .right = "a|b"},
                                        {.kind = kinds::kat, .claim = "p [a] = 0", .assume = {"p = p [!a]"}},
                                        {.kind = kinds::hoare, .program = "{ x = 0 } x := x + 1 { x > 0 }"},
                                        {.kind = kinds::sentence, .input = "1;"}};
  for (const Case& question : true_cases) {
    EXPECT_EQ(heard(question, engine_with(leave_alone)).outcome, Outcome::agreed) << to_json(question);
    EXPECT_EQ(fault_in(question, engine_with(turn_round)), Fault::wrong_no) << to_json(question);
  }
  EXPECT_EQ(fault_in({.kind = kinds::match, .pattern = "a", .input = "b"}, engine_with(turn_round)), Fault::wrong_yes);
}

TEST(Trial, RejectsARightVerdictWithWrongEvidence) {
  const Case unequal{.kind = kinds::equiv, .left = "a*", .right = "a+"};
  const auto with = [](void (*change)(Answer&)) {
    return engine_with([change](const Case&, Answer& answer) { change(answer); });
  };
  EXPECT_EQ(fault_in(unequal, with([](Answer& answer) { answer.word = "a"; })), Fault::bad_evidence);
  EXPECT_EQ(fault_in(unequal, with([](Answer& answer) { answer.accepted_by = Side::right; })), Fault::bad_evidence);
  EXPECT_EQ(fault_in(unequal, with([](Answer& answer) { answer.word.reset(); })), Fault::bad_evidence);
  EXPECT_EQ(fault_in({.kind = kinds::sentence, .input = "1;2"}, with([](Answer& answer) { answer.read = 3; })),
            Fault::bad_evidence);
  EXPECT_EQ(fault_in({.kind = kinds::kat, .claim = "p = p", .assume = {"[a] <= [b]"}},
                     with([](Answer& answer) { answer.atoms = syntax::constant(true); })),
            Fault::bad_evidence);
}

TEST(Trial, JudgesClaimsPastTheReferencesReachByEvidence) {
  const auto bare = [](const Case&, Answer& answer) { answer = Answer::of(answer.says_yes()); };
  for (const bool holds : {true, false}) {
    const Case question = wide_claim(holds);
    ASSERT_FALSE(kat_domain().ask_reference(question, reference::quick_budget).decided());
    EXPECT_EQ(heard(question, engine_with(leave_alone)).outcome, Outcome::agreed);
    EXPECT_EQ(heard(question, engine_with(bare, EngineEntry::Role::outside)).outcome, Outcome::agreed);
    EXPECT_TRUE(fault_in(question, engine_with(turn_round, EngineEntry::Role::outside)));
  }
  EXPECT_EQ(heard(wide_claim(true), engine_with(bare)).outcome, Outcome::skipped);
}

TEST(Trial, NamesTheSameFaultOnceTheTruthIsRecorded) {
  const auto denies = [](const Case&, Answer& answer) {
    answer = {.status = Answer::Status::no, .guarded_string = {{.atoms = {{}}}}};
  };
  Case question = wide_claim(true);
  EXPECT_EQ(fault_in(question, engine_with(denies, EngineEntry::Role::outside)), Fault::wrong_no);
  question.expect = true;
  EXPECT_EQ(fault_in(question, engine_with(denies, EngineEntry::Role::outside)), Fault::wrong_no);
}

TEST(Trial, NeverCountsANonAnswerAsAgreed) {
  const Case question{.kind = kinds::match, .pattern = "a{2}", .input = "aa"};
  const auto answering = [](const Answer& fixed) {
    return engine_with([fixed](const Case&, Answer& answer) { answer = fixed; });
  };
  EXPECT_EQ(heard(question, answering(Answer::undecided("tired"))).outcome, Outcome::skipped);
  EXPECT_EQ(heard(question, answering(Answer::unsupported("no"))).outcome, Outcome::skipped);
  EXPECT_EQ(fault_in(question, answering(Answer::broken("crash"))), Fault::broken);
  EXPECT_EQ(fault_in(question, answering({.status = Answer::Status::error})), Fault::refuses_valid);

  EngineEntry modest = engine_with(turn_round);
  modest.features = modest.features.without({Feature::counted_repeat});
  EXPECT_EQ(heard(question, modest).reason, "unsupported: counted-repeat");

  const Case refused{.kind = kinds::kat, .claim = "p = p", .assume = {"p q = q p"}};
  EXPECT_EQ(heard(refused, engine_with(leave_alone)).outcome, Outcome::invalid_case);
  EXPECT_EQ(fault_in(refused, answering(Answer::of(true))), Fault::accepts_invalid);
}

TEST(Trial, SaysSoWhenTheRecordIsWhatTheReferenceDisputes) {
  const Case question{.kind = kinds::match, .pattern = "a", .input = "a", .expect = false};
  EXPECT_EQ(heard(question, engine_with(leave_alone)).reason,
            "says yes, and so does the reference, the recorded answer is no");
}

}  // namespace
}  // namespace arden::fuzz
