#include <gmock/gmock.h>

#include "props/cli/harness/running.h"
#include "syntax/cases/json.h"
#include "syntax/display.h"

namespace arden::props {
namespace {

TEST(Certify, FindsEachOfYisDraftsWrongWithAFewCharacters) {
  for (const std::string draft : {"yi-draft-6", "yi-draft-8"}) {
    const ScratchFolder folder;
    const syntax::Json finding = certified(folder, {draft, "--no-corpus", "--first", "--jobs", "1"}, 1)["findings"][0];
    EXPECT_LE(finding["pattern"].get<std::string>().size() + finding["input"].get<std::string>().size(), 12);
    EXPECT_EQ(run_arden({"replay", folder.path() / "findings.jsonl", "--engine", draft}).status, 1);
    EXPECT_EQ(run_arden({"replay", folder.path() / "findings.jsonl"}).status, 0);
  }
}

TEST(Certify, PassesOurEngineThroughEveryStage) {
  const ScratchFolder folder;
  const syntax::Json result = certified(folder, {"regex", "--kinds", "match", "--time", "8s"}, 0);
  for (const char* stage :
       {"self-test", "corpus", "enumeration", "properties", "tables", "fuzzing", "guided-fuzzing"}) {
    EXPECT_GT(result["stages"][stage]["agreed"], 0) << stage;
  }
  EXPECT_GT(result["tables_proved"], 0);
  EXPECT_TRUE(result["bounds"].contains("match"));
}

TEST(Certify, CatchesAWrapperAndPrintsACommandThatReplaysIt) {
  const ScratchFolder folder;
  const std::string wrapper = "sed -u 's/{3}/{2}/' | " + serve_command();
  const syntax::Json finding = certified(folder, {"--exec", wrapper, "--kinds", "match", "--first"}, 1)["findings"][0];
  EXPECT_THAT(finding["pattern"].get<std::string>(), testing::HasSubstr("{3}"));
  const std::string path = "PATH=" + syntax::shell_word(built_program("").string()) + ":$PATH; ";
  EXPECT_EQ(run_program({"bash", "-c", path + finding["replay"].get<std::string>()}).status, 1);
}

TEST(Certify, ListsAKnownBugAndStillFindsTheNext) {
  const ScratchFolder folder, lists;
  const std::string known = lists.write("known.jsonl", R"({"kind": "match", "pattern": "~+", "input": "~"}
{"kind": "match", "pattern": "x", "input": "x"})");
  const std::string wrapper = R"(sed -u 's/"input":"~"/"input":""/; s/{3}/{2}/' | )" + serve_command();
  const syntax::Json result =
      certified(folder, {"--exec", wrapper, "--kinds", "match", "--first", "--jobs", "1", "--known", known}, 1);
  ASSERT_EQ(result["findings"].size(), 2);
  EXPECT_EQ(result["findings"][0]["finding"]["status"], "known");
  EXPECT_EQ(result["findings"][1]["finding"]["status"], "new");
  EXPECT_THAT(result["warnings"].dump(), testing::HasSubstr("known finding 2 is fixed"));
  const syntax::Json& program = result["findings"][0]["finding"]["program"];
  EXPECT_THAT(run_program({"bash", "-c", program["text"]}).out, testing::HasSubstr(R"("answer":)"));

  for (const std::string& bad : {lists.write("report.json", "{\n}\n"), known + ".missing"}) {
    const Outcome outcome = run_arden({"certify", "regex", "--known", bad, "--out", folder.path()});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, testing::HasSubstr(bad));
  }
}

TEST(Certify, IsUndecidedWhenNothingWasCompared) {
  const ScratchFolder folder;
  const std::string shy = R"(while read -r line; do echo '{"unsupported": "shy"}'; done)";
  const syntax::Json result = certified(folder, {"--exec", shy, "--kinds", "sentence", "--time", "500ms"}, 3);
  EXPECT_GT(result["skips"]["unsupported: shy"], 0);
  EXPECT_THAT(result["warnings"].dump(), testing::HasSubstr("went untested: invalid-utf8"));
}

TEST(Certify, KeepsEarlierFindingsAndPromotesEachOnce) {
  const ScratchFolder folder;
  certified(folder, {"yi-draft-6", "--first", "--jobs", "1"}, 1);
  const std::string findings = folder.read("findings.jsonl");
  const std::string corpus = folder.write("corpus/mine.jsonl", R"({"kind": "sentence", "input": "1;"})");
  EXPECT_THAT(run_arden({"promote", folder.path(), "1", "--to", corpus}).out, testing::HasSubstr("1 added"));
  EXPECT_THAT(run_arden({"promote", folder.path(), "--to", corpus}).out, testing::HasSubstr("0 added"));
  EXPECT_EQ(run_arden({"promote", folder.path(), "9", "--to", corpus}).status, 2);
  EXPECT_EQ(run_arden({"replay", corpus, "--engine", "yi-draft-6"}).status, 1);
  EXPECT_EQ(run_arden({"replay", corpus}).status, 0);

  certified(folder, {"sentence", "--time", "500ms"}, 0);
  EXPECT_EQ(folder.read("findings-1.jsonl"), findings);
}

}  // namespace
}  // namespace arden::props
