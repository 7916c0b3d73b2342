// Each rule of the KAT checker accepts a certificate written out in full, and rejects one that breaks only that rule.
#include <gmock/gmock.h>

#include <string>

#include "reference/budget.h"
#include "reference/checks/kat_certificate.h"
#include "syntax/kat/parser.h"

namespace arden::reference {
namespace {

using testing::HasSubstr;

// "valid", or why not.
std::string ruling_on(const std::string& lines) {
  const Budget budget(quick_budget);
  const Check check =
      check_kat_certificate(syntax::parse_kat_certificate("arden kat certificate 1\n" + lines + "end\n").value());
  return check.is_valid() ? "valid" : check.reason;
}

// T2 is `p [a]`, and T3 is 1.
constexpr const char* p_then_a = "G0 = test a\nT0 = action p\nT1 = test a\nT2 = product T0 T1\nT3 = product\n";

TEST(KatCertificateRules, TheClaimMustFollowFromThePairs) {
  EXPECT_EQ(ruling_on("claim p + q = q + p\n"), "valid");
  EXPECT_EQ(ruling_on("claim p = q\n"), "the pairs do not give the claim");
  const std::string inclusion = std::string(p_then_a) + "pair T2 T0 = T0\npair T1 T3 = T3\n";
  EXPECT_EQ(ruling_on("claim p [a] <= p\n" + inclusion), "valid");
  EXPECT_EQ(ruling_on("claim p [a] = p\n" + inclusion), "the pairs do not give the claim");
  EXPECT_EQ(ruling_on("claim p <= p [a]\n" + inclusion), "the pairs do not give the claim");
}

TEST(KatCertificateRules, PairsMustAgreeOnTheAllowedAtoms) {
  const std::string proof = std::string("claim p [a] = p\n") + p_then_a + "pair T2 = T0\npair T1 = T3\n";
  EXPECT_EQ(ruling_on("assume [a] = 1\n" + proof), "valid");
  EXPECT_EQ(ruling_on(proof), "pair 2 differs on an atom");
}

TEST(KatCertificateRules, AContextMustCoverEveryAllowedStep) {
  const std::string proof = std::string("claim p [a] = p\n") + p_then_a + "pair T2 = T0\npair T1 = T3 when G0\n";
  const std::string unclosed = "the pairs do not give the derivatives of pair 1 by p";
  EXPECT_EQ(ruling_on("assume p [!a] = 0\n" + proof), "valid");
  EXPECT_EQ(ruling_on(proof), unclosed);
  EXPECT_EQ(ruling_on("assume [a] p [!a] = 0\n" + proof), unclosed);
  EXPECT_EQ(ruling_on("assume [!a] p = 0\n" + proof), unclosed);
  EXPECT_EQ(ruling_on("assume q [!a] = 0\n" + proof), unclosed);
  EXPECT_EQ(ruling_on("assume p [!a] q = 0\n" + proof), unclosed);
}

TEST(KatCertificateRules, ContradictoryPairsProveNothing) {
  EXPECT_EQ(ruling_on("claim p = q\nT0 = anything\npair T0 =\n"), "pair 1 differs on an atom");
}

TEST(KatCertificateRules, OnlyWhatIsAssumedMayBeAddedToBothSides) {
  const std::string proof =
      "claim p q = 0\nT0 = action p\nT1 = action q\nT2 = anything\nT3 = product T0 T1\nT4 = product T2 T3 T2\n"
      "T5 = product T1 T2\nT6 = test 0\npair T3 T4 = T6 T4\npair T1 T4 T5 = T4 T5\nT7 = product\npair T7 T2 = T2\n";
  EXPECT_EQ(ruling_on("assume p q = 0\n" + proof), "valid");
  EXPECT_EQ(ruling_on("assume q p = 0\n" + proof), "the pairs do not give the claim");
}

TEST(KatCertificateRules, TheProblemMustBeUsableAndTheOneThatWasAsked) {
  EXPECT_THAT(ruling_on("assume p q = q p\nclaim p = p\n"), HasSubstr("commute"));
  EXPECT_THAT(ruling_on("claim p = p\nT0 = action q\n"), HasSubstr("a name that the problem does not"));
  const std::string text = "arden kat certificate 1\nassume p = q\nclaim p = q\nend\n";
  EXPECT_TRUE(check_kat_certificate(*syntax::parse_problem("p = q", {{"p = q"}}), text).is_valid());
  EXPECT_TRUE(check_kat_certificate(*syntax::parse_problem("p = q", {}), text).is_invalid());
  EXPECT_TRUE(check_kat_certificate(*syntax::parse_problem("p = p", {}), "").is_invalid());
}

TEST(KatCertificateRules, ATermThatDoublesOnEveryLineRunsOutOfBudget) {
  std::string lines = "claim p = p\nT0 = action p\n";
  for (int i = 0; i < 60; ++i) {
    lines += "T" + std::to_string(i + 1) + " = product T" + std::to_string(i) + " T" + std::to_string(i) + "\n";
  }
  EXPECT_THROW(ruling_on(lines), OutOfBudget);
}

}  // namespace
}  // namespace arden::reference
