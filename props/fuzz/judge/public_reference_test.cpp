#include <gtest/gtest.h>

#include "arden/kat.h"
#include "arden/reference.h"

namespace arden::reference {
namespace {

TEST(PublicReference, AnswersBothWaysForEachKind) {
  EXPECT_EQ(matches("a+", "ba"), false);
  EXPECT_EQ(finds("a+", "ba"), true);
  EXPECT_EQ(refute_equivalence("a*", "a+").value()->witness, "");
  EXPECT_FALSE(refute_subset("a+", "a*").value());
  EXPECT_EQ(refute_kat("p = p + q").value()->accepted_by, Side::right);
  EXPECT_FALSE(refute_kat("p = q", std::vector<std::string>{"q = p"}).value());
  EXPECT_EQ(recognize_sentence("1+").value().read, 2);
}

TEST(PublicReference, RefusesWithACause) {
  EXPECT_EQ(refute_subset("a", "(").error().text, 1);
  EXPECT_EQ(recognize_sentence(std::string(5'000'000, '(')).error().cause, Error::Cause::exhausted);
  std::string wide = "p = p";
  for (int i = 0; i < 70; ++i) wide += " [t" + std::to_string(i) + "]";
  EXPECT_EQ(refute_kat(wide).error().cause, Error::Cause::exhausted);
}

TEST(PublicReference, ChecksACertificateAgainstTheClaimThatItStates) {
  std::string certificate = decide_kat("p* p <= p*", {}, {.certificate = true}).value().certificate;
  EXPECT_EQ(certificates_hold(certificate), true);
  certificate.replace(certificate.find("<="), 2, "=");
  EXPECT_EQ(certificates_hold(certificate), false);
}

}  // namespace
}  // namespace arden::reference
