// Reading and writing KAT certificates.
#include <gmock/gmock.h>

#include <string>

#include "props/support/laws.h"
#include "props/support/support.h"
#include "reference/checks/verify.h"
#include "syntax/display.h"
#include "syntax/kat/certificate.h"
#include "syntax/text_file.h"

namespace arden::syntax {
namespace {

constexpr std::string_view every_kind_of_line = R"(arden kat certificate 1
assume p [!a] = 0
claim p [a] <= p*
G0 = test a | b
G1 = and G0 !G0
T0 = action p
T1 = test !a
T2 = sum T0 T1
T3 = product
T4 = star T2
T5 = anything
pair T0 T1 = T4
pair = T5 when !G1
end
)";

std::string complaint_about(std::string_view before, std::string_view after) {
  std::string text(every_kind_of_line);
  text.replace(text.find(before), before.size(), after);
  const Result<KatCertificate> certificate = parse_kat_certificate(text);
  return certificate ? "none" : brief_message(certificate.error(), text);
}

TEST(KatCertificateFormat, PrintsWhatItRead) {
  const Result<KatCertificate> certificate = parse_kat_certificate(every_kind_of_line);
  ASSERT_TRUE(certificate);
  EXPECT_EQ(certificate->problem.assumptions.size(), 1);
  EXPECT_EQ(to_text(*certificate), every_kind_of_line);
}

TEST(KatCertificateFormat, NamesThePlaceOfAFault) {
  using testing::StartsWith;
  EXPECT_THAT(complaint_about("certificate 1", "certificate 2"), StartsWith("line 1, column 1: expected the line"));
  EXPECT_THAT(complaint_about("<= p*", "<= *"), StartsWith("line 3, column 16: "));
  EXPECT_THAT(complaint_about("and G0", "and G1"), StartsWith("line 5, column 10: expected G and the number"));
  EXPECT_THAT(complaint_about("action p", "action p q"), StartsWith("line 6, column 13: expected the name"));
  EXPECT_THAT(complaint_about("T3 =", "T9 ="), StartsWith("line 9, column 1: expected `T3`"));
  EXPECT_THAT(complaint_about("star T2", "star T4"), StartsWith("line 10, column 11: expected T and the number"));
  EXPECT_THAT(complaint_about("star T2", "star T2 T2"), StartsWith("line 10, column 14: expected the end"));
  EXPECT_THAT(complaint_about("star T2", "star T99999999999"), StartsWith("line 10, column 11: "));
  EXPECT_THAT(complaint_about("end\n", "end\nmore"), StartsWith("line 15, column 1: expected nothing"));
  EXPECT_THAT(complaint_about("end\n", ""), testing::HasSubstr("cut short"));
}

TEST(KatCertificateFormat, TakesAnyBytes) {
  props::for_all(2000, [] {
    const std::string text = props::any::damaged(std::string(every_kind_of_line));
    const Result<KatCertificate> certificate = parse_kat_certificate(text);
    if (certificate) {
      EXPECT_TRUE(parse_kat_certificate(to_text(*certificate)).value() == *certificate);
    } else {
      EXPECT_LE(certificate.error().offset + certificate.error().length, text.size());
    }
  });
}

TEST(Verify, TakesCertificatesAsTheyComeOutOfAMailOrAnEditor) {
  std::string saved = "\n \n";
  for (const char* name : {"kat-1.certificate", "patterns-1.certificate"}) {
    const std::string text = read_text(props::source_path("props/cli/harness/stored") / name).value();
    for (const char c : text) {
      saved += c == '\n' ? " \t\r\n\n    " : c == ' ' ? "\u00A0\t" : std::string(1, c);
    }
  }
  const auto verifications = reference::verify_certificates(saved).value();
  EXPECT_GE(verifications.size(), 2);
  EXPECT_EQ(joint_outcome(verifications), reference::Check::Outcome::valid);
}

TEST(Verify, PlacesAFaultInALaterCertificate) {
  const std::string text = std::string(every_kind_of_line) + "arden kat certificate 1\nclam";
  const auto verifications = reference::verify_certificates(text);
  ASSERT_FALSE(verifications);
  EXPECT_EQ(text.substr(verifications.error().offset), "clam");
}

}  // namespace
}  // namespace arden::syntax
