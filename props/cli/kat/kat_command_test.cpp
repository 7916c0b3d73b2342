// arden kat and arden verify, as a user runs them.
#include <gmock/gmock.h>

#include <filesystem>
#include <nlohmann/json.hpp>

#include "props/support/support.h"

namespace arden::props {
namespace {

using testing::HasSubstr;

void expect_refusal(const Outcome& outcome, const std::string& message) {
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr(message));
}

TEST(KatCommand, AnswersWithItsExitStatus) {
  const Outcome yes = run_arden({"kat", "p [a] = p", "--assume", "p [!b] = 0", "--assume", "[b] <= [a]"});
  EXPECT_EQ(yes.status, 0);
  EXPECT_EQ(yes.out, "yes: the claim holds\n");

  const Outcome no = run_arden({"kat", "p [a] = p", "--strategy", "sat"});
  EXPECT_EQ(no.status, 1);
  EXPECT_EQ(no.out, "no: only the right side accepts {} p {}\n");

  const Outcome undecided = run_arden({"kat", "p [a] = p", "--memory", "0"});
  EXPECT_EQ(undecided.status, 3);
  EXPECT_EQ(undecided.out, "undecided: the memory limit was reached\n");
}

TEST(KatCommand, PrintsJson) {
  const auto answer = nlohmann::json::parse(run_arden({"kat", "[b] p <= q", "--json"}).out);
  EXPECT_EQ(answer["answer"], false);
  EXPECT_EQ(answer["witness"]["atoms"].dump(), R"([["b"],[]])");

  const std::string file = source_path("corpus/examples/hoisting.kat");
  const auto answers = nlohmann::json::parse(run_arden({"kat", "--file", file, "--json"}).out);
  EXPECT_EQ(answers["answer"], false);
  EXPECT_EQ(answers["checks"][0]["answer"], true);
  EXPECT_EQ(answers["checks"][1]["line"], 6);
}

TEST(KatCommand, RefusesBadUsageAndBadClaims) {
  const ScratchFolder folder;
  expect_refusal(run_arden({"kat"}), "either a claim or --file");
  expect_refusal(run_arden({"kat", "p = p", "--strategy", "luck"}), "--strategy must be");
  expect_refusal(run_arden({"kat", "p == p"}), "claim:1:3: equality is written =");
  expect_refusal(run_arden({"kat", "p >= p"}), "swap the sides");
  expect_refusal(run_arden({"kat", "p = (q"}), "claim:1:5: missing )");
  expect_refusal(run_arden({"kat", "p = p", "--assume", "p q = q p"}), "two actions commute");
  expect_refusal(run_arden({"kat", "--file", folder.path() / "absent.kat"}), "absent.kat");
  expect_refusal(run_arden({"kat", "p = p", "--certificate", folder.path()}), "cannot write");
}

TEST(KatCommand, WarnsAndKeepsItsAnswer) {
  const ScratchFolder folder;
  const std::string path = folder.write("a.kat", "assume p [a] = 0\nassume q = r\nassume p [!a] = 0\ncheck p q = p\n");
  const Outcome vacuous = run_arden({"kat", "--file", path});
  EXPECT_EQ(vacuous.status, 0);
  EXPECT_THAT(vacuous.err, HasSubstr("rule out every run of p"));
  EXPECT_THAT(vacuous.err, testing::EndsWith(path + ":1: p [a] = 0\n  " + path + ":3: p [!a] = 0\n"));

  const auto misread = nlohmann::json::parse(run_arden({"kat", "while [b] do p od = ([b] p)* [!b]", "--json"}).out);
  EXPECT_EQ(misread["answer"], false);
  EXPECT_EQ(misread["warnings"][0]["meant"], "([b] p)* [!b] = ([b] p)* [!b]");
}

TEST(KatCommand, HasNoWarningForTheExamples) {
  for (const auto& entry : std::filesystem::directory_iterator(source_path("corpus/examples"))) {
    if (entry.path().extension() != ".kat") continue;
    EXPECT_EQ(run_arden({"kat", "--file", entry.path()}).err, "") << entry.path();
  }
}

TEST(KatCommand, PointsIntoAFile) {
  const ScratchFolder folder;
  const auto run_on = [&](const std::string& text) {
    return run_arden({"kat", "--file", folder.write("loop.kat", text)});
  };
  expect_refusal(run_on("# loop\ncheck p = p\nassume p q = q p # no\n"), "loop.kat:3:8: cannot use this assumption");
  expect_refusal(run_on("check p = p\n  check p + = q\n"), "loop.kat:2:13: expected an action");
  expect_refusal(run_on("\nchecks p = p\n"), "loop.kat:2:1: a line must start with");
  expect_refusal(run_on("check\n"), "loop.kat:1:6: ");
  expect_refusal(run_on("assume p = q\n"), "no `check` line");
  EXPECT_EQ(run_on("\xEF\xBB\xBF"
                   "check\tp = q # caf\xE9\r\n\r\nassume(p) = q")
                .status,
            0);
}

TEST(VerifyCommand, AcceptsTheCertificatesOfTheExamples) {
  const ScratchFolder folder;
  for (const std::string name : {"dead_code", "factorial", "hoisting", "loop_laws"}) {
    SCOPED_TRACE(name);
    const std::string proof = folder.path() / name;
    const std::string file = source_path("corpus/examples/" + name + ".kat");
    EXPECT_EQ(run_arden({"kat", "--file", file, "--certificate", proof}).status, name == "hoisting" ? 1 : 0);
    EXPECT_EQ(run_arden({"verify", proof}).status, 0);
  }
  const auto report = nlohmann::json::parse(run_arden({"verify", folder.path() / "loop_laws", "--json"}).out);
  EXPECT_EQ(report["certificates"].size(), 4);
}

TEST(VerifyCommand, PrintsTheClaimAndRejectsAnother) {
  const ScratchFolder folder;
  const std::string path = folder.path() / "proof";
  run_arden({"kat", "p [a] = p", "--assume", "p [!a] = 0", "--certificate", path});
  EXPECT_EQ(run_arden({"verify", path}).out,
            "assume p [!a] = 0\nclaim  p [a] = p\nvalid: the certificate proves this claim\n");

  std::string proof = folder.read("proof");
  expect_refusal(run_arden({"verify", folder.write("short", proof.substr(0, proof.size() - 4))}), "cut short");
  expect_refusal(run_arden({"verify", folder.write("empty", "")}), "not a certificate");
  proof.replace(proof.find("assume p"), 8, "assume q");
  const Outcome forged = run_arden({"verify", folder.write("forged", proof)});
  EXPECT_EQ(forged.status, 1);
  EXPECT_THAT(forged.out, HasSubstr("invalid: "));
}

TEST(VerifyCommand, TakesPatternCertificates) {
  const ScratchFolder folder;
  const auto verify = [&](const std::string& right) {
    return run_arden(
        {"verify", folder.write("proof", "arden pattern certificate 1\nrelation equal\nleft \"a*\"\nright \"" + right +
                                             "\"\npair 0 left accepts right accepts\n  on U+0061-U+0061 to 0\nend\n")});
  };
  EXPECT_EQ(verify("(aa?)*").out,
            "claim  \"a*\" has the same language as \"(aa?)*\"\nvalid: the certificate proves this claim\n");
  EXPECT_EQ(verify("(aa)*").status, 1);
}

}  // namespace
}  // namespace arden::props
