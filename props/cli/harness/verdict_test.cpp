// A run passes only if it compared what the engine declares.
#include <csignal>

#include "props/cli/harness/running.h"

namespace arden::props {
namespace {

using testing::HasSubstr;

// Our own engine, except on the cases for which a Python expression of `case` holds.
std::string engine_that(const ScratchFolder& folder, const std::string& deed, const std::string& condition) {
  const std::string script = R"(import json, subprocess, sys, time
real = subprocess.Popen([sys.argv[1], "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
print(json.dumps({"kinds": ["match", "search"]}), flush=True)
for number, line in enumerate(sys.stdin):
    case = json.loads(line)
    if )" + condition + R"(:
        )" + deed + R"(
    else:
        print(line, end="", file=real.stdin, flush=True)
        print(real.stdout.readline(), end="", flush=True)
)";
  return "python3 " + syntax::shell_word(folder.write("engine.py", script)) + ' ' +
         syntax::shell_word(built_program("arden").string());
}

std::string engine_that_skips(const ScratchFolder& folder, const std::string& condition) {
  return engine_that(folder, R"(print('{"undecided": "rather not"}', flush=True))", condition);
}

TEST(Verdict, AnEngineThatDodgesIsUndecidedAndTheFirstLinesSayWhy) {
  const std::pair<const char*, const char*> dodges[] = {{"'*' in case['pattern']", "a star"},
                                                        {"case['kind'] == 'search'", "the kind search"},
                                                        {"number % 10 != 0", "the kind match"},
                                                        {"'\\\\B' in case['pattern']", "not-word-boundary"}};
  for (const auto& [condition, gap] : dodges) {
    const ScratchFolder folder;
    const Outcome outcome = run_arden({"certify", "--exec", engine_that_skips(folder, condition), "--time", "1s",
                                       "--jobs", "1", "--seed", "1", "--out", folder.path()});
    EXPECT_EQ(outcome.status, 3) << condition;
    EXPECT_THAT(outcome.out.substr(0, outcome.out.find("\n\n")),
                testing::AllOf(testing::StartsWith("UNDECIDED"), HasSubstr(gap), HasSubstr("rather not")));
  }
}

TEST(Verdict, ACampaignHoldsADodgeAgainstAnEngineToo) {
  const ScratchFolder folder;
  const std::string engine = engine_that_skips(folder, "'*' in case['pattern']");
  EXPECT_EQ(run_arden({"campaign", "--exec", engine, "--time", "2s", "--out", folder.path() / "night"}).status, 3);
}

TEST(Verdict, AnEngineThatSkipsOnlyHugeInputsPasses) {
  const ScratchFolder folder;
  const syntax::Json result =
      certified(folder, {"--exec", engine_that_skips(folder, "len(case.get('input', '')) > 2000"), "--time", "2s"}, 0);
  EXPECT_TRUE(result["gaps"].empty());
  EXPECT_GT(result["judged_by"]["match"]["papers"], 0);
  EXPECT_THAT(folder.read("report.html"), HasSubstr("PASSED"));
  EXPECT_THAT(folder.read("junit.xml"), HasSubstr("failures=\"0\""));
}

TEST(Verdict, TooMuchMemoryIsAFinding) {
  const ScratchFolder folder;
  const std::string engine = engine_that(folder, "held = b'x' * (300 << 20); time.sleep(60)", "'|' in case['pattern']");
  const syntax::Json result =
      certified(folder, {"--exec", engine, "--memory", "200", "--first", "--time", "2s", "--jobs", "1"}, 1);
  EXPECT_THAT(result["findings"][0].dump(), testing::AllOf(HasSubstr("memory"), HasSubstr("--memory 200")));
}

TEST(Verdict, AStoredFindingIsAskedAgainWhateverTheSeedOrTheTime) {
  const ScratchFolder folder;
  const std::string engine =
      engine_that(folder, R"(print('{"answer": true}', flush=True))", "case['pattern'] == 'never generated'");
  folder.write("findings.jsonl", R"({"kind": "match", "pattern": "never generated", "input": "", "expect": false})");
  EXPECT_EQ(certified(folder, {"--exec", engine, "--time", "1ms", "--no-corpus"}, 1)["findings"][0]["pattern"],
            "never generated");
}

TEST(Verdict, TwoSignalsInARowStillLeaveAReportOfWhatWasNotReached) {
  const ScratchFolder folder;
  fuzz::ChildProcess run = start_arden({"campaign", "--time", "1h", "--jobs", "2", "--out", folder.path()});
  ASSERT_TRUE(eventually([&] { return std::filesystem::exists(folder.path() / "work/1/log"); }));
  run.signal(SIGTERM);
  std::this_thread::sleep_for(std::chrono::milliseconds(2));
  run.signal(SIGTERM);
  EXPECT_EQ(run.wait(fuzz::deadline_in(std::chrono::minutes(2))).value().status, 3);
  EXPECT_THAT(syntax::Json::parse(folder.read("summary.json"))["gaps"].dump(),
              testing::AllOf(HasSubstr("was interrupted"), HasSubstr("never run: ")));
  EXPECT_THAT(folder.read("report.html"), HasSubstr("INTERRUPTED"));
}

// The stand-in for sbatch runs one shard, and ends it early as Slurm does at the time limit.
TEST(Verdict, ASlurmShardAsksForItsTimeAndCoresAndDoesNotPassIfCutShort) {
  const ScratchFolder folder;
  const std::string sbatch = folder.write("sbatch", R"(#!/bin/bash
echo "$@" >"$(dirname "$0")/asked"
while [[ $1 == --* ]]; do shift; done
SLURM_ARRAY_TASK_ID=1 SLURM_ARRAY_TASK_MIN=1 SLURM_ARRAY_TASK_COUNT=1 bash "$@" &
until [[ -e $2/shard-1/work/1/log ]] || ! kill -0 $!; do sleep 0.1; done
kill $!
wait
)");
  std::filesystem::permissions(sbatch, std::filesystem::perms::owner_all);
  const Outcome outcome =
      run_program({"env", "PATH=" + folder.path().string() + ":/usr/bin:/bin",
                   "ARDEN=" + built_program("arden").string(), source_path("deploy/slurm-campaign"), "1",
                   folder.path() / "night", "--time", "1h20m", "--jobs=2", "--kinds", "sentence"});
  EXPECT_EQ(outcome.status, 3) << outcome.out << outcome.err;
  EXPECT_THAT(outcome.out, HasSubstr("was interrupted"));
  EXPECT_THAT(folder.read("asked"), HasSubstr("--time=110 --cpus-per-task=2"));
}

}  // namespace
}  // namespace arden::props
