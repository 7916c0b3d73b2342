#include <gmock/gmock.h>

#include "props/cli/harness/running.h"

namespace arden::props {
namespace {

// A rewriter of js patterns, whose one rule is a Python expression in p.
std::string rewriter(const std::string& rule, const std::string& keeps = "groups") {
  return R"(python3 -c 'import json, re, sys
print(json.dumps({"protocol": 2, "flavor": "js", "kinds": ["rewrite"], "as": ")" +
         keeps + R"("}), flush=True)
for line in sys.stdin.buffer:
    p = json.loads(line)["pattern"]
    print(json.dumps({"pattern": )" +
         rule + "}), flush=True)'";
}

TEST(Rewriter, AWrongRuleIsShrunkShownAndReplayed) {
  const ScratchFolder folder;
  const std::string wrong = rewriter(R"(p.replace("{0}", "*"))");
  const syntax::Json finding = certified(folder, {"--exec", wrong, "--first", "--jobs", "1"}, 1)["findings"][0];
  EXPECT_EQ(finding["pattern"], "a{0}");
  const Outcome replayed = run_arden({"replay", folder.path() / "findings.jsonl", "--exec", wrong});
  EXPECT_EQ(replayed.status, 1);
  const std::string shown = "  became   a*\n  input    \"a\"\n";
  EXPECT_THAT(replayed.out, testing::HasSubstr(shown));
  EXPECT_THAT(folder.read("findings.jsonl"), testing::HasSubstr(R"(["became","a*"])"));
}

TEST(Rewriter, OutputThatDoesNotParseIsAFinding) {
  const ScratchFolder folder;
  const syntax::Json result = certified(folder, {"--exec", rewriter("p + chr(40)"), "--first", "--jobs", "1"}, 1);
  EXPECT_EQ(result["findings"][0]["finding"]["fault"], "invalid-rewrite");
}

TEST(Rewriter, TheExamplePassesAndOneThatChangesNothingIsUndecided) {
  const ScratchFolder folder;
  const std::string example = "python3 " + syntax::shell_word(source_path("examples/rewriter.py").string());
  EXPECT_GT(certified(folder, {"--exec", example, "--time", "2s", "--jobs", "1"}, 0)["total"]["agreed"], 0);
  EXPECT_EQ(certified(folder, {"--exec", rewriter("p"), "--time", "1s", "--jobs", "1"}, 3)["total"]["agreed"], 0);
}

TEST(Rewriter, IsHeldToWhatItDeclaresOnTheUsersOwnPatterns) {
  const auto outcome = [](const std::string& lines, const std::string& keeps) {
    const ScratchFolder folder;
    return run_arden({"certify", "--exec", rewriter(R"(p.replace("a|ab", "ab|a"))", keeps), "--patterns",
                      folder.write("own.txt", lines), "--out", folder.path() / "out"});
  };
  const std::string lines = "\xEF\xBB\xBFx(a|ab)c\r\n\r\nx(a|ab)\r\n";
  EXPECT_EQ(outcome(lines, "search").status, 0);
  EXPECT_EQ(outcome(lines, "spans").status, 1);
  EXPECT_THAT(outcome(lines, "spans").out, testing::HasSubstr("own.txt, line 3"));
  EXPECT_THAT(outcome("a|ab\n(\n", "search").err, testing::HasSubstr("own.txt:2: column 1"));
  EXPECT_EQ(outcome("a|ab\n(a|ab)c\\1\n", "search").status, 3);
  EXPECT_THAT(outcome("\n", "search").err, testing::HasSubstr("has no patterns"));
  EXPECT_THAT(outcome("a\n", "everything").err, testing::HasSubstr("language, search, spans, groups"));
}

}  // namespace
}  // namespace arden::props
