#include "fuzz/engines/protocol/candidates.h"
#include "fuzz/kinds/regex/domain.h"
#include "fuzz/kinds/table.h"
#include "fuzz/model/judgement.h"
#include "props/fuzz/engines/mocks.h"

namespace arden::fuzz {
namespace {

// Says yes to the input "yes" and no to any other, and runs `misdeed` for the input "bad".
std::string mock_engine(const std::string& misdeed) {
  return R"(no() { echo '{"answer": false}'; }
            while read -r line; do case $line in *'"yes"'*) echo '{"answer": true}';; *'"bad"'*) )" +
         misdeed + ";; *) no;; esac; done";
}

struct Misdeed {
  std::string name;
  std::string script;
  std::string reason;
};

void PrintTo(const Misdeed& misdeed, std::ostream* out) { *out << misdeed.name; }

class MisbehavingCandidate : public testing::TestWithParam<Misdeed> {};

TEST_P(MisbehavingCandidate, IsBrokenOnThatCaseAloneAndGoesOn) {
  const HangLimits limits = {.quick_answer = std::chrono::milliseconds(300)};
  const auto engine = exec_candidate(mock_engine(GetParam().script), limits).value().create();
  const bool hangs = GetParam().reason.starts_with("hung");
  for (int round = 0; round < 2; ++round) {
    EXPECT_EQ(gist(engine->answer(search_case("a", "yes"), {})), "yes");
    const syntax::Answer answer = engine->answer(search_case("a", "bad"), {.quick = hangs});
    EXPECT_EQ(answer.status, syntax::Answer::Status::broken);
    EXPECT_EQ(cause_in(answer.reason), GetParam().reason);
    EXPECT_EQ(gist(engine->answer(search_case("a", "yes"), {})), "yes");
    EXPECT_EQ(gist(engine->answer(search_case("a", "no"), {})), "no");
  }
}

INSTANTIATE_TEST_SUITE_P(Misdeeds, MisbehavingCandidate,
                         testing::ValuesIn(std::vector<Misdeed>{
                             {"crash", "kill -SEGV $$", "crashed: was killed by SIGSEGV"},
                             {"exit", "exit 3", "crashed: exited with status 3"},
                             {"exit_like_an_adapter", "exit 101", "crashed: exited with status 101"},
                             {"exit_after_answering", "no; exit", "crashed: exited with status 0"},
                             {"exit_leaving_a_child", "sleep 100 & exit 1", "crashed: exited with status 1"},
                             {"closed_output", "exec >&-; sleep 100", "closed its output"},
                             {"sleep", "sleep 100", "hung, or did not flush its answer"},
                             {"spin", "while :; do :; done", "hung, or did not flush its answer"},
                             {"no_answer", ":", "hung, or did not flush its answer"},
                             {"nonsense", "echo maybe", "printed a line that is not an answer"},
                             {"wrong_type", R"(echo '{"answer": 1}')", "printed a line that is not an answer"},
                             {"endless_lines", "yes", "printed a line that is not an answer"},
                             {"endless_line", "cat /dev/zero", "flooded its output"},
                             {"endless_errors", "yes >&2", "flooded its standard error"},
                             {"extra_line", "no; no", "printed more than one line for a case"},
                             {"late_extra_line", "no; sleep 0.1; no", "printed more than one line for a case"}}),
                         testing::PrintToStringParamName());

TEST(ExecCandidate, TakesEverythingUnlessItDeclaresOtherwise) {
  const EngineEntry entry = exec_candidate(mock_engine("no")).value();
  EXPECT_EQ(entry.role, EngineEntry::Role::outside);
  EXPECT_EQ(entry.kinds.size(), 7);
  EXPECT_EQ(entry.features, Features::known_to(Protocol::first));
}

Result<EngineEntry> declaring(const std::string& line) {
  return exec_candidate("sleep 0.02; echo '" + line + "'; " + mock_engine("exit"));
}

TEST(ExecCandidate, KeepsToItsDeclarationAcrossRestarts) {
  const EngineEntry entry = declaring(R"({"kinds": ["search"], "without": ["dot"]})").value();
  EXPECT_THAT(entry.kinds, testing::ElementsAre(kinds::search));
  EXPECT_EQ(entry.features, Features::known_to(Protocol::first).without({Feature::dot}));
  const auto engine = entry.create();
  EXPECT_EQ(engine->answer(search_case("a", "bad"), {}).status, syntax::Answer::Status::broken);
  EXPECT_EQ(gist(engine->answer(search_case("a", "yes"), {})), "yes");
  EXPECT_EQ(declaring(R"({"features": ["dot", "repeat"], "without": ["dot"]})")->features, Features{Feature::repeat});
}

TEST(ExecCandidate, RefusesAFaultyDeclaration) {
  using testing::HasSubstr;
  EXPECT_THAT(declaring(R"({"kinds": ["grep"]})").error().message, HasSubstr(R"("grep". The names are match, search)"));
  EXPECT_THAT(declaring(R"({"without": ["dots"]})").error().message, HasSubstr(R"(name in "without": "dots")"));
  EXPECT_THAT(declaring(R"({"kinds": "match"})").error().message, HasSubstr("as a list of names"));
  EXPECT_THAT(declaring(R"({"kinds": []})").error().message, HasSubstr("lists no kinds"));
  EXPECT_THAT(declaring(R"({"kinds": [)").error().message, HasSubstr("not a JSON object"));
}

TEST(ExecCandidate, RefusesACommandThatCannotStart) {
  EXPECT_THAT(exec_candidate("/no/such/engine").error().message, testing::HasSubstr("exited with status 127"));
  EXPECT_THAT(exec_candidate("printf 'bad\\033flag' >&2; exit 2").error().message,
              testing::EndsWith("before reading a case\n  bad\\x1Bflag"));
}

TEST(ExecCandidate, ThatCrashesOnEveryCaseIsAFindingAndNotAnError) {
  EXPECT_EQ(exec_candidate("read line; exit 1").value().create()->answer({}, {}).reason,
            "crashed: exited with status 1");
}

TEST(ExecCandidate, SeesTheRequestButNotTheExpectedAnswer) {
  const props::ScratchFolder folder;
  const std::string log = folder.path() / "log";
  const auto engine = exec_candidate(mock_engine(R"(echo "$line" >')" + log + "'; no")).value().create();
  engine->answer(search_case("a", "yes"), {});
  engine->answer({.kind = kinds::match, .pattern = "a", .input = "bad", .expect = true, .note = "hint"},
                 {.certificate = true, .quick = true});
  EXPECT_EQ(folder.read("log"), R"({"kind":"match","pattern":"a","input":"bad","certificate":true,"quick":true})"
                                "\n");
}

}  // namespace
}  // namespace arden::fuzz
