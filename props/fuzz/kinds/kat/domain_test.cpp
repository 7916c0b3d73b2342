// Features, the reference's answers, the examination of evidence, and shrinking.
#include "fuzz/kinds/table.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <optional>
#include <set>

#include "fuzz/engines/families.h"
#include "fuzz/kinds/kat/domain.h"
#include "props/support/support.h"
#include "syntax/kat/parser.h"

namespace arden::fuzz {
namespace {

using reference::Check;
using reference::quick_budget;

Case kat_case(std::string claim, std::vector<std::string> assume = {}) {
  return {.kind = kinds::kat, .claim = std::move(claim), .assume = std::move(assume)};
}

std::string all_tests_hold(int tests) {
  std::string text = "[t0";
  for (int i = 1; i < tests; ++i) text += " & t" + std::to_string(i);
  return text + "]";
}

Case shrunk_while(Case question, const std::function<bool(const Case&)>& still_wrong) {
  for (std::set<std::string> seen; seen.insert(to_json(question)).second;) {
    std::optional<Case> next;
    kat_domain().visit_smaller(question, [&](const Case& smaller) {
      if (still_wrong(smaller)) next = smaller;
      return !next;
    });
    if (!next) return question;
    question = *next;
  }
  ADD_FAILURE() << "shrinking came back to " << to_json(question);
  return question;
}

TEST(KatDomain, NamesTheFeaturesOfACase) {
  using enum Feature;
  const std::vector<std::pair<Case, Features>> examples = {
      {kat_case("p + 0 = p 1"), {}},
      {kat_case("[a] <= p*"), {kat_tests, kat_star, kat_inclusion}},
      {kat_case(all_tests_hold(8) + " = 0"), {kat_tests}},
      {kat_case(all_tests_hold(9) + " = 0"), {kat_tests, kat_many_tests}},
      {kat_case("p = p", {"[a] <= [b]"}), {kat_tests, assumed_implication}},
      {kat_case("p = p", {"[a] p = p [a]"}), {kat_tests, assumed_triple}},
      {kat_case("p = p", {"p q = 0"}), {assumed_zero}},
      {kat_case("p = p", {"p = q", "q = 1"}), {assumed_same_action, assumed_no_effect}},
  };
  for (const auto& [question, features] : examples) {
    EXPECT_EQ(kat_domain().features_of(question), features) << to_json(question);
  }
}

TEST(KatDomain, TheReferenceRefusesOrGivesUpWithAReason) {
  const Answer refused = kat_domain().ask_reference(kat_case("p = p", {"p q = q p"}), quick_budget);
  EXPECT_EQ(refused.status, Answer::Status::error);
  EXPECT_THAT(refused.reason, testing::HasSubstr("commute"));
  const Answer wide = kat_domain().ask_reference(kat_case(all_tests_hold(40) + " = 0"), quick_budget);
  EXPECT_EQ(wide.status, Answer::Status::undecided);
  EXPECT_THAT(wide.reason, testing::HasSubstr("too many tests"));
  EXPECT_EQ(kat_domain().ask_reference(kat_case("p* = p* p*"), reference::Steps{10}).status, Answer::Status::undecided);
}

TEST(KatDomain, AWitnessProvesANoAtAHundredTests) {
  const Case question = kat_case(all_tests_hold(100) + " = 0");
  Answer answer = Answer::of(false);
  EXPECT_EQ(kat_domain().examine(question, answer, quick_budget).outcome, Check::Outcome::unknown);
  answer.guarded_string = GuardedString{{{}}, {}};
  for (int i = 0; i < 100; ++i) {
    EXPECT_TRUE(kat_domain().examine(question, answer, quick_budget).is_invalid());
    answer.guarded_string->atoms[0].push_back("t" + std::to_string(i));
  }
  EXPECT_TRUE(kat_domain().examine(question, answer, quick_budget).is_valid());
  answer.status = Answer::Status::yes;
  EXPECT_TRUE(kat_domain().examine(question, answer, quick_budget).is_invalid());
}

TEST(KatDomain, RightAtomsProveNothingAndWrongOnesAreInvalid) {
  const Case question = kat_case("[a] <= [b]", {"[a] <= [b]"});
  Answer answer = Answer::of(true);
  answer.atoms = syntax::parse_condition("!a | b").value();
  EXPECT_EQ(kat_domain().examine(question, answer, quick_budget).outcome, Check::Outcome::unknown);
  answer.atoms = syntax::parse_condition("b").value();
  EXPECT_TRUE(kat_domain().examine(question, answer, quick_budget).is_invalid());
}

TEST(KatDomain, ACertificateProvesAYesAndOnlyItsOwn) {
  const Case question = kat_case(all_tests_hold(100) + " p* <= p*");
  Answer answer = kat_engines().front().create()->answer(question, {.certificate = true});
  EXPECT_TRUE(kat_domain().examine(question, answer, quick_budget).is_valid());
  EXPECT_TRUE(kat_domain().examine(kat_case(all_tests_hold(100) + " p* <= p"), answer, quick_budget).is_invalid());
}

// The bug: an engine that forgets its assumptions.
TEST(KatShrinker, EndsAtATinyCase) {
  const auto needs_assumptions = [](const Case& question) {
    const reference::Steps small_budget{20'000};
    return kat_domain().ask_reference(question, small_budget).says_yes() &&
           kat_domain().ask_reference(kat_case(question.claim), small_budget).status == Answer::Status::no;
  };
  Random random(Seed{4});
  for (int found = 0; found < 25;) {
    const Case question = kat_domain().generate(kinds::kat, Features::all(), random).front();
    if (size_of(question) > 250 || !needs_assumptions(question)) continue;
    ++found;
    const Case small = shrunk_while(question, needs_assumptions);
    EXPECT_LE(size_of(small), 20U) << to_json(small) << " from " << to_json(question);
  }
}

TEST(KatShrinker, KeepsBothSidesInStep) {
  const auto slides = [](const Case& question) {
    return question.claim.find('*') < question.claim.find('=') && question.claim.ends_with(")*") &&
           kat_domain().ask_reference(question, quick_budget).says_yes();
  };
  const Case large = kat_case("((go + [x] stop) wait)* (go + [x] stop) = (go + [x] stop) (wait (go + [x] stop))*");
  EXPECT_LE(size_of(shrunk_while(large, slides)), 20U);
}

TEST(KatShrinker, WorksOnTextThatDoesNotParse) {
  const auto has_query = [](const Case& question) { return question.claim.find('?') != std::string::npos; };
  EXPECT_EQ(shrunk_while(kat_case("p + q? = (", {"p = q"}), has_query), kat_case("?"));
}

}  // namespace
}  // namespace arden::fuzz
