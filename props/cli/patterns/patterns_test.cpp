// arden match, equiv, subset and draw, as a user runs them.
#include <gmock/gmock.h>

#include "props/support/support.h"

namespace arden::props {
namespace {

using testing::HasSubstr;

void expect_outcome(const Outcome& outcome, int status, const std::string& out) {
  EXPECT_EQ(outcome.status, status) << outcome.err;
  EXPECT_EQ(outcome.out, out);
}

void expect_complaint(const Outcome& outcome, int status, const std::string& message) {
  EXPECT_EQ(outcome.status, status);
  EXPECT_THAT(outcome.err, HasSubstr(message));
}

TEST(MatchCommand, AnswersWithItsExitStatus) {
  expect_outcome(run_arden({"match", "a+b", "aab"}), 0, "match\n");
  expect_outcome(run_arden({"match", "a+b", "aabc"}), 1, "no match\n");
  expect_outcome(run_arden({"match", "--search", "a+b", "aabc"}), 0, "match\n");
  expect_outcome(run_arden({"match", "a*", "", "--json"}), 0, "{\"answer\":true}\n");
  expect_outcome(run_arden({"match", "a+", "--file", "-"}, "aaa"), 0, "match\n");
}

TEST(MatchCommand, RefusesBadUsage) {
  const ScratchFolder folder;
  expect_complaint(run_arden({"match", "a"}), 2, "either a text or --file");
  expect_complaint(run_arden({"match", "a(", "a"}), 2, "pattern:1:2: missing )");
  expect_complaint(run_arden({"match", "a", "--file", folder.path() / "absent"}), 2, "absent: No such file");
  expect_complaint(run_arden({"match", "a", "--file", folder.path()}), 2, "Is a directory");
}

TEST(MatchCommand, PrintsTheLinesThatMatch) {
  expect_outcome(run_arden({"match", "--lines", "a.", "--file", "-"}, "ab\nabc\nac"), 0, "ab\nac\n");
  expect_outcome(run_arden({"match", "--lines", "--search", "x", "ab\ncd"}), 1, "");
  expect_outcome(run_arden({"match", "--lines", "--search", "a", "--file", "-", "--json"}, "a\"\nb\na\xFF\n"), 0,
                 R"({"lines":["a\"",{"hex":"61ff"}],"answer":true})"
                 "\n");
}

TEST(MatchCommand, ReadsAcrossThePiecesOfALargeFile) {
  const ScratchFolder folder;
  std::string text((1 << 20) - 4, 'x');
  text += "\nneedle\n" + std::string(300'000, 'y') + "\nneedle";
  const std::string file = folder.write("large", text);
  expect_outcome(run_arden({"match", R"(x*\nneedle\ny*\nneedle)", "--file", file}), 0, "match\n");
  expect_outcome(run_arden({"match", R"(x*\nneedle\ny*\n)", "--file", file}), 1, "no match\n");
  expect_outcome(run_arden({"match", "--search", R"(x\nneedle\ny)", "--file", file}), 0, "match\n");
  expect_outcome(run_arden({"match", "--lines", "needle", "--file", file}), 0, "needle\nneedle\n");
}

TEST(ComparisonCommands, GiveAWitness) {
  expect_outcome(run_arden({"equiv", "(a|b)*", "(a*b*)*"}), 0, "equivalent\n");
  expect_outcome(run_arden({"equiv", "a+", "a*"}), 1, "not equivalent: only the right pattern matches \"\"\n");
  expect_outcome(run_arden({"subset", R"(\s)", "[ \t\f\r]"}), 1,
                 "not a subset: only the left pattern matches \"\\n\"\n");
  EXPECT_THAT(run_arden({"subset", "a|b", "a", "--json"}).out, HasSubstr(R"("witness":"b")"));
  expect_complaint(run_arden({"subset", "a", "[b"}), 2, "right:1:1:");
  expect_complaint(run_arden({"equiv", "a{500}", "(aa){250}", "--max-steps", "100"}), 3, "limit of steps");
}

TEST(ComparisonCommands, WriteACertificateThatVerifies) {
  const ScratchFolder folder;
  const std::string file = folder.path() / "proof";
  expect_outcome(run_arden({"subset", R"(\b\d{2}é)", R"(\w+\pL)", "--certificate", file}), 0, "subset\n");
  EXPECT_EQ(run_arden({"verify", file}).status, 0);
  expect_complaint(run_arden({"equiv", "a", "a", "--certificate", folder.path() / "no" / "proof"}), 2, "cannot write");
}

TEST(DrawCommand, WritesGraphvizText) {
  EXPECT_THAT(run_arden({"draw", "(a|b)*abb", "--json"}).out, HasSubstr(R"("states":4)"));
  EXPECT_THAT(run_arden({"draw", R"(["\\]&)"}).out,
              testing::AllOf(HasSubstr(R"(label="[\"\\\\]")"), HasSubstr("&amp;")));
  EXPECT_THAT(run_arden({"draw", "--nfa", R"(a*\b(bc|.))"}).out,
              testing::AllOf(HasSubstr("ε"), HasSubstr(R"(label="\\b")"), HasSubstr(R"([^\\n])")));
  expect_complaint(run_arden({"draw", "[ab]*a[ab]{20}"}), 3, "too large to draw");
  expect_complaint(run_arden({"draw", "a", "--nfa", "--dfa"}), 2, "not both");
}

TEST(DrawCommand, MakesAPicture) {
  const ScratchFolder folder;
  const Outcome outcome = run_arden({"draw", "<a>", "--out", folder.path() / "a.svg"});
  if (outcome.err.find("is Graphviz installed") != std::string::npos) GTEST_SKIP() << "Graphviz is not installed";
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(folder.read("a.svg"), testing::AllOf(HasSubstr("<svg"), HasSubstr("&lt;")));
}

}  // namespace
}  // namespace arden::props
