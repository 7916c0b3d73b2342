// Files of cases as people write and save them, and at sizes that nobody meant.
#include <gmock/gmock.h>

#include "props/support/support.h"
#include "syntax/cases/json.h"
#include "syntax/text_file.h"

namespace arden::props {
namespace {

using testing::HasSubstr;

const std::string good_case = R"({"kind": "sentence", "input": "1;", "expect": true})"
                              "\n";

struct Replayed : Outcome {
  int agreed = 0;
};

Replayed replay_file(const std::string& name, const std::string& bytes) {
  const ScratchFolder folder;
  const std::string file = folder.write(name, bytes);
  const syntax::Json result = syntax::Json::parse(run_arden({"replay", file, "--json"}).out);
  return {run_arden({"replay", file}), result.at("total").at("agreed")};
}

std::string repeated(const std::string& piece, std::size_t times) {
  std::string text;
  for (; times > 0; --times) text += piece;
  return text;
}

TEST(CaseFiles, AMistypedFieldIsNamedAndChangesNoStatus) {
  const Replayed typo =
      replay_file("a.jsonl", good_case + R"({"kind": "match", "pattern": "a", "input": "a", "expected": false})");
  EXPECT_EQ(typo.status, 0);
  EXPECT_THAT(typo.err,
              testing::AllOf(HasSubstr("a.jsonl:2: "), HasSubstr(R"("expected" is ignored; did you mean "expect"?)")));
  EXPECT_THAT(replay_file("a.jsonl", R"({"kind": "kat", "claim": "p = p", "assumptions": []})").err,
              HasSubstr(R"(mean "assume")"));
  EXPECT_THAT(replay_file("a.jsonl", R"({"kind": "match", "patern": "a", "input": ""})").err,
              HasSubstr(R"(mean "pattern")"));
  EXPECT_THAT(replay_file("a.jsonl", R"({"kind": "serach"})").err, HasSubstr("did you mean search?"));
  EXPECT_THAT(replay_file("a.jsonl", R"({"kind": "kat", "claim": "p = p", "flavor": "js"})").err,
              HasSubstr("kind kat"));
  EXPECT_EQ(replay_file("a.jsonl", R"({"kind": "sentence", "input_hex": "ff", "id": 1, "source": "x"})").err, "");
}

TEST(CaseFiles, AMistypedExpectCommentIsNamed) {
  const std::string program = "\n{ true } x := 1 { x = 1 }\n";
  for (const char* comment : {"# expect: fail", "# expected: failed", "#Expect = FAILED", "# expect false"}) {
    EXPECT_THAT(replay_file("a.while", comment + program).err, HasSubstr("`# expect: failed`?")) << comment;
  }
  EXPECT_THAT(replay_file("a.while", "# expect: maybe" + program).err, HasSubstr("verified` or"));
  EXPECT_EQ(replay_file("a.while", "# expect no surprises\n# expect: verified" + program).err, "");
  EXPECT_EQ(replay_file("a.while", "# expect: failed" + program).status, 1);
  EXPECT_THAT(replay_file("a.kat", "check p = p # expect: fail").err, HasSubstr(R"("expect": false)"));
}

TEST(CaseFiles, EndingsInCapitalsCommentsAndFencesChangeNothing) {
  EXPECT_EQ(replay_file("A.KAT", "check p = p").agreed, 1);
  const Replayed fenced = replay_file("a.jsonl", "```json\n// first\n" + good_case + "```\n");
  EXPECT_EQ(fenced.status, 0);
  EXPECT_EQ(fenced.agreed, 1);
  EXPECT_THAT(replay_file("a.jsonl", "[\n" + good_case + "]").err, HasSubstr("not in a list"));
}

TEST(CaseFiles, AGreatManyBadLinesGiveAFewMessagesAndTheRestStillRuns) {
  const Replayed replayed = replay_file("a.jsonl", repeated("x\n", 10'000) + good_case);
  EXPECT_EQ(replayed.status, 2);
  EXPECT_EQ(replayed.agreed, 1);
  EXPECT_LT(syntax::split_lines(replayed.err).size(), 25);
  EXPECT_THAT(replayed.err, HasSubstr("of 10000 in all"));
}

TEST(CaseFiles, BlankLinesTakeNoMemory) {
  const ScratchFolder folder;
  const std::string blanks = repeated(std::string(1000, '\n'), 20'000);
  for (const std::string& file :
       {folder.write("a.jsonl", blanks + good_case), folder.write("a.kat", blanks + "check p = p"),
        folder.write("a.dat", blanks + "E\ta\ta\t(0,1)")}) {
    const Outcome outcome = run_program({"prlimit", "--data=200000000", built_program("arden"), "replay", file});
    EXPECT_EQ(outcome.status, 0) << file << outcome.err;
  }
}

}  // namespace
}  // namespace arden::props
