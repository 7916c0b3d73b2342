#include <gmock/gmock.h>

#include "fuzz/kinds/table.h"
#include "props/support/support.h"
#include "syntax/cases/json.h"

namespace arden::props {
namespace {

using testing::HasSubstr;

syntax::Json replayed(std::vector<std::string> arguments, int status) {
  arguments.insert(arguments.begin(), {"replay", "--json"});
  const Outcome outcome = run_arden(arguments);
  EXPECT_EQ(outcome.status, status) << outcome.out << outcome.err;
  return syntax::Json::parse(outcome.out);
}

TEST(Replay, TheCorpusKeepsItsAnswersOnAllOurEngines) {
  const syntax::Json result = replayed({}, 0);
  for (const auto& [reason, count] : result["skips"].items()) {
    EXPECT_THAT(reason, testing::StartsWith("unsupported: the fast matcher does not take"));
  }
  EXPECT_EQ(result["targets"].size(), fuzz::all_kinds().size());
}

TEST(Replay, TheReferenceAgreesWithTheCorpus) {
  const syntax::Json result = replayed({"--engine", "reference"}, 0);
  EXPECT_GT(result["total"]["agreed"], 100);
  EXPECT_EQ(result["targets"]["find"]["skipped"], 0) << result["skips"];
}

TEST(Replay, ABadLineIsReportedAndTheRestStillRuns) {
  const ScratchFolder folder;
  const std::string file = folder.write("cases.jsonl", R"({"kind": "sentence", "input": "1;", "expect": true}

{"kind": "sentence", "input" "1;"}
{"kind": "match", "pattern": "a(", "input": ""}
{"kind": "match", "pattern": "a*", "input": "b"})");
  const syntax::Json result = replayed({file}, 2);
  EXPECT_EQ(result["total"]["agreed"], 2);
  EXPECT_THAT(
      result["bad_input"].get<std::vector<std::string>>(),
      testing::ElementsAre(HasSubstr("cases.jsonl:3: column"), HasSubstr("cases.jsonl:4: column 2: missing )")));
  EXPECT_EQ(run_arden({"replay", file, "--bisect"}).status, 125);
}

TEST(Replay, NothingComparedIsUndecided) {
  const ScratchFolder folder;
  replayed({folder.write("empty.jsonl", "")}, 3);
  replayed({folder.write("kat.jsonl", R"({"kind": "kat", "claim": "p = p"})"), "--engine", "yi-draft-6"}, 3);
  replayed({folder.write("notes.txt", "hello")}, 2);
  replayed({folder.path() / "absent.jsonl"}, 2);
}

TEST(Replay, FindsAWrongRecordInEachForeignFormat) {
  const ScratchFolder folder;
  const auto disagreement = [&](const std::string& name, const std::string& text) {
    const syntax::Json result = replayed({folder.write(name, text)}, 1);
    EXPECT_GE(result["total"]["found"], 1) << name;
    return result["findings"][0]["at"].get<std::string>();
  };
  EXPECT_THAT(disagreement("log.txt", "strings\n\"\"\n\"x\\n\"\nregexps\n\"\\\\n\"\n-;-;-;-\n-;-;-;-\n"),
              HasSubstr("log.txt:7"));
  EXPECT_THAT(disagreement("t.dat", "E\txy+\tzxyy\t(1,4)\nEi\tSAME\tXY\tNOMATCH\n"), HasSubstr("t.dat:2"));
  EXPECT_THAT(disagreement("g.txt", "(if (not b) p q)\n(if b q p)\n(equiv 0)\n"), HasSubstr("g.txt:1"));
}

TEST(Replay, AgreesWithThePublicData) {
  const std::vector<std::pair<std::string, int>> sets = {{"re2/re2-search.txt", 3600},
                                                         {"fowler", 340},
                                                         {"gkat/small", 20},
                                                         {"gkat/e250b5p10eq", 50},
                                                         {"gkat/e250b5p10ne", 50}};
  for (const auto& [name, at_least] : sets) {
    const auto path = public_data(name);
    if (!path) GTEST_SKIP() << "the public data is absent";
    EXPECT_GE(replayed({*path}, 0)["total"]["agreed"], at_least) << name;
  }
}

// These were written by an earlier Arden, and must never be regenerated.
TEST(Verify, AcceptsCertificatesOfFormat1) {
  for (const std::string name : {"kat-1.certificate", "patterns-1.certificate"}) {
    EXPECT_EQ(run_arden({"verify", source_path("props/cli/harness/stored/" + name)}).status, 0) << name;
  }
}

TEST(Serve, AnswersEachLineAndSurvivesBadOnes) {
  const Outcome outcome = run_arden({"serve"}, R"({"kind": "sentence", "input": "1+2;3"}
nonsense
{"kind": "match", "pattern": "ab(", "input": ""}
{"kind": "equiv", "left": "a*", "right": "a+"}
)");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, testing::MatchesRegex(R"(\{"answer":true,"read":4\}
\{"error":"column 1: not JSON[^
]*
\{"error":"column 3: missing \)[^
]*
\{"answer":false,"witness":"","accepted_by":"left"\}
)"));
}

TEST(CommandLine, EveryCommandHasHelpWithAnExample) {
  for (const char* command : {"campaign", "replay", "certify", "serve", "engines", "match", "equiv", "subset", "draw",
                              "kat", "hoare", "sentence", "verify", "merge", "promote", "seeds"}) {
    const Outcome outcome = run_arden({command, "--help"});
    EXPECT_EQ(outcome.status, 0) << command;
    EXPECT_THAT(outcome.out, testing::ContainsRegex(std::string("Example:.*arden ") + command));
  }
}

TEST(CommandLine, BadUsageExitsWithTwo) {
  const std::vector<std::vector<std::string>> mistakes = {{},
                                                          {"frobnicate"},
                                                          {"campaign", "--time", "soon"},
                                                          {"campaign", "--shard", "3/2"},
                                                          {"campaign", "--jobs", "0"},
                                                          {"certify"},
                                                          {"certify", "nobody"},
                                                          {"certify", "optimized", "--kinds", "macth"},
                                                          {"certify", "re2", "--exec", "cat"}};
  for (const auto& arguments : mistakes) {
    const Outcome outcome = run_arden(arguments);
    EXPECT_EQ(outcome.status, 2) << testing::PrintToString(arguments);
    EXPECT_NE(outcome.err, "");
  }
}

TEST(Sentence, StopsReadingAnEndlessInput) {
  const Outcome outcome = run_program({"sh", "-c", "yes '(1+2);' | \"$0\" sentence --json", built_program("arden")});
  EXPECT_EQ(outcome.out, "{\"answer\":true,\"read\":6}\n");
  EXPECT_EQ(run_arden({"sentence", "1+"}).status, 1);
}

}  // namespace
}  // namespace arden::props
