// arden match, equiv, subset and draw, as a user runs them.
#include <fmt/core.h>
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

TEST(MatchCommand, NamesWhatAnEditorHidesAndReadsItOnRequest) {
  using std::string_literals::operator""s;
  const ScratchFolder folder;
  const std::vector<std::pair<std::string, std::string>> files = {{"foo\r\nb\r\n", "CR LF"},
                                                                  {"foo\rb\r", "CR line ends"},
                                                                  {std::string(300'000, '\n') + "foo\r\n", "CR LF"},
                                                                  {"\uFEFFfoo\n", "byte-order mark"},
                                                                  {"\xFF\xFE\x66\0o\0o\0\r\0\n\0"s, "UTF-16"}};
  for (const auto& [bytes, cause] : files) {
    const std::string file = folder.write("saved", bytes);
    const Outcome as_bytes = run_arden({"match", "--lines", "foo", "--file", file});
    expect_complaint(as_bytes, 1, cause);
    expect_complaint(as_bytes, 1, "--decode");
    const Outcome decoded = run_arden({"match", "--lines", "foo", "--file", file, "--decode"});
    expect_outcome(decoded, 0, "foo\n");
    EXPECT_EQ(decoded.err, "");
  }
  expect_complaint(run_arden({"match", "--lines", "foo", "--file", "-"}, "\uFEFFfoo\nfoo\n"), 0, "byte-order mark");
  expect_complaint(run_arden({"match", "foo", "--file", "-"}, "\uFEFFfoo"), 1, "byte-order mark");
  expect_outcome(run_arden({"match", "a\nb", "--decode", "--file", "-"}, "\uFEFFa\r\nb"), 0, "match\n");
  expect_complaint(run_arden({"match", "a+", "--decode", "--file", "-"}, "\xFF\xFE\x3D\xD8"), 2, "damaged UTF-16");
}

TEST(MatchCommand, HasNoNoteWhereDecodingWouldChangeNothing) {
  const Outcome found = run_arden({"match", "--lines", "--search", "foo", "--file", "-"}, "foo\r\n");
  expect_outcome(found, 0, "foo\r\n");
  EXPECT_EQ(found.err, "");
  EXPECT_EQ(run_arden({"match", "--lines", "bar", "--file", "-"}, "foo\r\n").err, "");
}

TEST(MatchCommand, NotesAFileOfThatNameAndSlashes) {
  const ScratchFolder folder;
  const std::string file = folder.write("notes.txt", "foo\n");
  expect_complaint(run_arden({"match", "--search", "--lines", "^foo", file}), 1, "--file " + file);
  EXPECT_EQ(run_arden({"match", R"(.*\.txt)", file}).err, "");
  const Outcome slashes = run_arden({"match", "/abc/gi", "ABC"});
  expect_outcome(slashes, 1, "no match\n");
  EXPECT_EQ(slashes.err, "note: slashes are literal here, and flags are written as (?i); try '(?i)abc'\n");
  for (const char* pattern : {"/usr/bin", "/", "//", "a/b/"}) EXPECT_EQ(run_arden({"match", pattern, "x"}).err, "");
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

TEST(VerifyCommand, StopsAtItsLimitOnMemory) {
  std::string text = "arden kat certificate 1\nclaim p = p\nT0 = action p\n";
  for (int i = 1; i < 64; ++i) text += fmt::format("T{0} = product T{1} T{1}\n", i, i - 1);
  const ScratchFolder folder;
  expect_complaint(run_arden({"verify", folder.write("doubling", text + "end\n"), "--memory", "100"}), 3,
                   "limit of 100 MiB");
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

TEST(DrawCommand, DrawsATangleAndLeavesTheFileAloneIfItCannot) {
  const ScratchFolder folder;
  const std::string file = folder.write("x.svg", "earlier");
  expect_complaint(run_program({"env", "PATH=", built_program("arden"), "draw", "a", "--out", file}), 2, "Graphviz");
  expect_complaint(run_arden({"draw", "[a-h]*a[a-h]{8}|[a-h]*(bb|cc|dd|ee|ff|gg)", "--out", file}), 3, "5000 edges");
  EXPECT_EQ(folder.read("x.svg"), "earlier");
  const Outcome outcome = run_arden({"draw", "(a|b)*a(a|b){7}", "--out", file});
  if (outcome.err.find("is Graphviz installed") != std::string::npos) GTEST_SKIP() << "Graphviz is not installed";
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(folder.read("x.svg"), testing::AllOf(HasSubstr("<title>255</title>"), HasSubstr("</svg>")));
}

}  // namespace
}  // namespace arden::props
