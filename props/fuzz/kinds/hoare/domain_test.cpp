// The generator, the shrinker and the oracle of while programs.
#include "fuzz/kinds/table.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "fuzz/engines/families.h"
#include "fuzz/kinds/hoare/domain.h"
#include "props/support/support.h"
#include "syntax/kat/parser.h"

namespace arden::props {
namespace {

using syntax::Answer;
using syntax::Case;
using syntax::Kind;

Case program_case(const std::string& text) { return {.kind = fuzz::kinds::hoare, .program = text}; }

reference::Check examined(const Case& question, const Answer& answer) {
  return fuzz::hoare_domain().examine(question, answer, reference::quick_budget);
}

Answer with_evidence_changed(Answer answer, const std::string& from, const std::string& to) {
  answer.certificate.replace(answer.certificate.find(from), from.size(), to);
  return answer;
}

TEST(HoareDomain, TheVerifierAgreesWithTheReferenceOnRightAndWrongPrograms) {
  const auto engine = fuzz::hoare_engines().front().create();
  std::map<bool, int> verdicts;
  for_all(20, [&](fuzz::Random& random) {
    const std::vector<Case> cases = fuzz::hoare_domain().generate(fuzz::kinds::hoare, fuzz::Features::all(), random);
    for (const Case& question : cases) {
      SCOPED_TRACE(question.program);
      const Answer answer = engine->answer(question, {.certificate = true, .quick = true});
      const Answer expected = fuzz::hoare_domain().ask_reference(question, reference::quick_budget);
      EXPECT_NE(answer.status, Answer::Status::broken);
      EXPECT_NE(expected.status, Answer::Status::broken);
      if (!answer.decided() || !expected.decided()) continue;
      EXPECT_EQ(answer.status, expected.status);
      EXPECT_TRUE(answer.says_yes() || &question != &cases.front()) << "the first is right by construction";
      EXPECT_FALSE(examined(question, answer).is_invalid());
      ++verdicts[answer.says_yes()];
    }
  });
  EXPECT_GE(verdicts[true], 10);
  EXPECT_GE(verdicts[false], 10);
}

TEST(HoareDomain, TheReferenceForgetsTheFunctionsOfEarlierPrograms) {
  for (const std::string body : {"n + @", "if n <= 0 then 0 else f(n - 1) + @"}) {
    for (const char digit : {'1', '2', '1'}) {
      std::string text = "function f(n) = " + body +
                         " { true } x := f(1) - f(0) + f(0) * 2 { x = " + (body.starts_with('n') ? "3" : "1") + " }";
      std::ranges::replace(text, '@', digit);
      EXPECT_EQ(fuzz::hoare_domain().ask_reference(program_case(text), reference::patient_budget).status,
                digit == '1' ? Answer::Status::yes : Answer::Status::no)
          << text;
    }
  }
}

TEST(HoareDomain, ExaminingRejectsEachKindOfWrongAnswer) {
  const Case wrong = program_case("{ x = 1 } if x > 0 then x := x + 1 fi { x = 3 } skip { x = 4 }");
  const Answer honest = fuzz::hoare_engines().front().create()->answer(wrong, {.certificate = true});
  ASSERT_TRUE(examined(wrong, honest).is_valid());

  Answer extra_atoms = honest;
  extra_atoms.atoms = syntax::constant(true);
  Answer one_failure_only = honest;
  one_failure_only.certificate.erase(honest.certificate.rfind("failed"));
  const std::pair<Answer, const char*> lies[] = {
      {Answer::of(true), "a run breaks"},
      {one_failure_only, "a run breaks"},
      {extra_atoms, "is extra"},
      {with_evidence_changed(honest, "value x 1", "value x 2"), "does not happen"},
      {with_evidence_changed(honest, "value x 1", "value x one"), "cannot be read"},
      {with_evidence_changed(honest, "claim [t0]", "claim [t1]"), "the claim is not"},
      {with_evidence_changed(honest, "assume [t0 & t1]", "assume [t0]"), "not Gen's"},
      {with_evidence_changed(honest, "failed", "vacuous\nfailed"), "meets the precondition"},
  };
  for (const auto& [lie, reason] : lies) {
    const reference::Check check = examined(wrong, lie);
    EXPECT_TRUE(check.is_invalid()) << reason;
    EXPECT_THAT(check.reason, testing::HasSubstr(reason));
  }
}

TEST(HoareDomain, WithoutAnInvariantTheReferenceRulesOnlyOnShortRuns) {
  const auto ruling = [](const std::string& pre, const std::string& post) {
    const Case question = program_case("{" + pre + "} i := 0; while i < n do i := i + 1 od {" + post + "}");
    return fuzz::hoare_domain().ask_reference(question, reference::patient_budget).status;
  };
  EXPECT_EQ(ruling("n >= 0", "i != 5"), Answer::Status::no);
  EXPECT_EQ(ruling("n >= 0 & n < 5", "i = n"), Answer::Status::yes);
  EXPECT_EQ(ruling("n >= 0", "i = n"), Answer::Status::undecided);
  EXPECT_EQ(ruling("n >= 0", "i != 500"), Answer::Status::undecided);
}

TEST(HoareDomain, InferredInvariantsCountOnlyIfTheReferenceProvesThem) {
  const Case bare = program_case("{ true } i := 0; s := 0; while i != n do i := i + 1; s := s + 3 od { s = 3 * n }");
  const Answer honest = fuzz::hoare_engines().front().create()->answer(bare, {.certificate = true});
  EXPECT_TRUE(examined(bare, honest).is_valid());
  EXPECT_FALSE(examined(bare, Answer::of(true)).is_valid());
  for (const char* forged : {"s >= 3 * i", "false", "s", "true do skip od; while true"}) {
    EXPECT_TRUE(examined(bare, with_evidence_changed(honest, "s = 3 * i", forged)).is_invalid()) << forged;
  }
}

TEST(HoareDomain, GeneratedProgramsKeepToTheAllowedFeatures) {
  for_all(60, [](fuzz::Random& random) {
    fuzz::Features allowed;
    for (const fuzz::Feature feature : fuzz::spec_of(fuzz::kinds::hoare).features.list()) {
      if (random.one_in(2)) allowed.add(feature);
    }
    for (const Case& question : fuzz::hoare_domain().generate(fuzz::kinds::hoare, allowed, random)) {
      EXPECT_TRUE(fuzz::hoare_domain().features_of(question).within(allowed)) << question.program;
    }
  });
}

TEST(HoareDomain, ShrinkingKeepsOnlyWhatMatters) {
  Case question = program_case(
      "function f(n) = n { x > 0 } while x > 0 invariant f(x) >= 0 do"
      " if y > 1 then z := 1 + x / (y + 2) fi; x := x - 1 od { x = 0 }");
  const auto divides = [](const Case& other) {
    return fuzz::hoare_domain().features_of(other).has(fuzz::Feature::program_division);
  };
  for (bool shrunk = true; std::exchange(shrunk, false);) {
    fuzz::hoare_domain().visit_smaller(Case(question), [&](const Case& smaller) {
      if (divides(smaller)) question = smaller;
      return !(shrunk = divides(smaller));
    });
  }
  EXPECT_EQ(question.program, "{ true }\nz := x / 0\n{ true }\n");
}

}  // namespace
}  // namespace arden::props
