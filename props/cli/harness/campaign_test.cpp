#include <fmt/core.h>
#include <gmock/gmock.h>

#include <csignal>
#include <thread>

#include "fuzz/base/child_process.h"
#include "fuzz/base/files.h"
#include "fuzz/judge/grouping.h"
#include "fuzz/kinds/table.h"
#include "fuzz/model/readers.h"
#include "fuzz/store/campaign_index.h"
#include "fuzz/store/case_files.h"
#include "props/cli/harness/running.h"
#include "props/support/support.h"
#include "syntax/cases/json.h"
#include "syntax/text_file.h"

namespace arden::props {
namespace {

using std::chrono::milliseconds;
using std::filesystem::path;

// The draft is wrong, so that there are findings to keep.
std::vector<std::string> faulty_campaign(const path& folder, const std::string& time) {
  return {"campaign", "--engine", "yi-draft-6", "--kinds", "match", "--time", time, "--out", folder, "--json"};
}

std::vector<fuzz::Finding> findings_in(const path& folder) {
  const Result<fuzz::FindingsFile> record = fuzz::read_findings(folder / fuzz::findings_file);
  EXPECT_TRUE(record) << record.error().message;
  EXPECT_THAT(record.value().other_lines, testing::IsEmpty());
  return record.value().findings;
}

// A finding may give way to one whose cause needs less.
bool accounts_for(const std::vector<fuzz::Finding>& findings, const std::vector<fuzz::Finding>& earlier) {
  return std::ranges::all_of(earlier, [&](const fuzz::Finding& old) {
    return std::ranges::any_of(findings, [&](const fuzz::Finding& each) {
      return are_of_one_sort(each, old) &&
             (!each.cause || !old.cause || std::ranges::includes(old.cause->needs, each.cause->needs));
    });
  });
}

bool a_process_mentions(const std::string& text) {
  return std::ranges::any_of(std::filesystem::directory_iterator("/proc"), [&](const auto& process) {
    return syntax::read_bytes(process.path() / "cmdline").value_or("").find(text) != std::string::npos;
  });
}

TEST(Campaign, ComparesCasesOnEveryTarget) {
  const ScratchFolder folder;
  const Outcome outcome = run_arden({"campaign", "--time", "10s", "--seed", "1", "--out", folder.path(), "--json"});
  ASSERT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  EXPECT_EQ(outcome.out, folder.read("summary.json"));
  const syntax::Json summary = syntax::Json::parse(outcome.out);
  EXPECT_EQ(summary["targets"].size(), fuzz::all_kinds().size() + fuzz::raw_targets.size());
  for (const auto& [target, counts] : summary["targets"].items()) EXPECT_GT(counts["agreed"], 0) << target;
  EXPECT_FALSE(summary["engines"].contains("yi-draft-6"));
}

TEST(Campaign, LosesNothingWhenKilledAtRandomMoments) {
  const ScratchFolder folder;
  const path out = folder.path() / "night";
  fuzz::Random random(fuzz::Seed{1});
  std::vector<fuzz::Finding> groups;
  for (int round = 0; round < 8; ++round) {
    fuzz::ChildProcess campaign = start_arden(faulty_campaign(out, "4s"));
    std::this_thread::sleep_for(milliseconds(random.below(round < 3 ? 200 : 2500)));
    ::kill(campaign.id(), SIGKILL);
    ASSERT_TRUE(eventually([&] { return !a_process_mentions(out); })) << "a worker outlived its parent";

    const std::vector<fuzz::Finding> now = findings_in(out);
    EXPECT_TRUE(accounts_for(now, groups));
    groups = now;
    if (!std::filesystem::exists(out / "corpus/match")) continue;
    EXPECT_TRUE(fuzz::read_history(out));
    for (const path& input : fuzz::files_below(out / "corpus/match")) {
      EXPECT_TRUE(fuzz::parse_case(syntax::read_bytes(input).value())) << input;
    }
  }
  EXPECT_EQ(run_arden(faulty_campaign(out, "2s")).status, 1) << "findings that no run reported must still be new";
  EXPECT_TRUE(accounts_for(findings_in(out), groups));
  EXPECT_FALSE(findings_in(out).empty());
  EXPECT_TRUE(std::filesystem::is_empty(out / "work"));
  EXPECT_EQ(run_arden({"campaign", "--kinds", "sentence", "--time", "1s", "--out", out}).status, 0)
      << "they are known now";
}

TEST(Campaign, PicksUpWhatAKilledTargetLeftBehind) {
  const ScratchFolder folder;
  ASSERT_EQ(run_arden({"campaign", "--kinds", "sentence", "--time", "1s", "--out", folder.path()}).status, 0);
  folder.write("work/90/target", "sentence");
  folder.write("work/90/log", "SUMMARY: AddressSanitizer: heap-use-after-free /a/path:1 in f");
  folder.write("work/90/suspect-crash-1", R"({"kind": "sentence", "input": "12;"})");
  folder.write("work/90/new/whole", R"({"kind": "sentence", "input": "7"})");
  folder.write("work/90/new/torn", R"({"kind": "sen)");
  folder.write("work/91/target", "match");
  folder.write("work/91/suspect", R"({"kind": "match", "pattern": "(xy)*z", "input": "xyz"})");

  run_arden({"campaign", "--engine", "yi-draft-6", "--kinds", "sentence", "--time", "1s", "--out", folder.path()});
  const std::vector<fuzz::Finding> findings = fuzz::read_findings(folder.path() / fuzz::findings_file).value().findings;
  EXPECT_THAT(findings, testing::UnorderedElementsAre(
                            testing::Field(&fuzz::Finding::reason, testing::EndsWith("heap-use-after-free")),
                            testing::Field(&fuzz::Finding::minimal, true)));
  EXPECT_TRUE(std::filesystem::exists(folder.path() / "corpus/sentence/whole"));
  EXPECT_FALSE(std::filesystem::exists(folder.path() / "corpus/sentence/torn"));
}

// The folder in stored/ was written by an earlier Arden, and must never be regenerated.
TEST(Campaign, ResumesAFolderOfFormat1) {
  const ScratchFolder folder;
  std::filesystem::copy(source_path("props/cli/harness/stored/campaign-1"), folder.path(),
                        std::filesystem::copy_options::recursive);
  EXPECT_EQ(run_arden({"replay", folder.path() / "findings.jsonl", "--engine", "yi-draft-6"}).status, 1);
  EXPECT_EQ(run_arden({"replay", folder.path() / "corpus"}).status, 0);
  EXPECT_EQ(run_arden({"campaign", "--kinds", "sentence", "--time", "1s", "--out", folder.path()}).status, 0);
  EXPECT_THAT(fuzz::read_findings(folder.path() / fuzz::findings_file).value().findings,
              testing::AllOf(testing::SizeIs(6),
                             testing::Each(testing::Field(&fuzz::Finding::status, fuzz::Finding::Status::known))));
  EXPECT_EQ(fuzz::read_history(folder.path()).value().size(), 2);
}

TEST(Campaign, RefusesASecondRunAndReportsOnCtrlC) {
  const ScratchFolder folder;
  fuzz::ChildProcess first = start_arden({"campaign", "--kinds", "sentence", "--time", "1h", "--out", folder.path()});
  ASSERT_TRUE(eventually([&] { return std::filesystem::exists(folder.path() / "work/1/log"); }));
  const Outcome second = run_arden({"campaign", "--out", folder.path()});
  EXPECT_EQ(second.status, 2);
  EXPECT_THAT(second.err, testing::HasSubstr("another run"));
  first.signal(SIGINT);
  EXPECT_EQ(first.wait(fuzz::deadline_in(std::chrono::minutes(2))).value().status, 3);
  const syntax::Json summary = syntax::Json::parse(folder.read("summary.json"));
  EXPECT_EQ(summary["runs"][0]["finished"], false);
  EXPECT_THAT(summary["gaps"].dump(), testing::HasSubstr("was interrupted"));
}

TEST(Campaign, OfAnotherProgramRunsItsKindsAloneAndRemembersItsFindings) {
  const ScratchFolder folder;
  const std::string bug = folder.write("bug.sed", "s/{3}/{2}/");
  const std::string wrapper = R"(echo '{"kinds": ["match"], "version": "7.1"}'; sed -u -f )" + syntax::shell_word(bug) +
                              " | " + serve_command();
  const auto night = [&](const char* time, int status) {
    const Outcome outcome = run_arden({"campaign", "--exec", wrapper, "--time", time, "--seed", "1", "--jobs", "1",
                                       "--json", "--out", folder.path() / "night"});
    EXPECT_EQ(outcome.status, status) << outcome.out << outcome.err;
    return syntax::Json::parse(outcome.out);
  };
  const syntax::Json first = night("3s", 1);
  EXPECT_EQ(first["targets"].size(), 1);
  EXPECT_EQ(first["version"], "7.1");
  folder.write("bug.sed", "");
  for (const syntax::Json& finding : night("1s", 0)["findings"]) EXPECT_EQ(finding["finding"]["status"], "fixed");
  EXPECT_THAT(folder.read("night/report.html"),
              testing::AllOf(testing::HasSubstr("7.1"), testing::HasSubstr(first["started"].get<std::string>())));
  folder.write("bug.sed", "s/{3}/{2}/");
  EXPECT_EQ(night("1ms", 1)["findings"][0]["finding"]["status"], "returned");
}

// A corpus of this size is minimised, which libFuzzer would do through a shell.
TEST(Campaign, TakesPathsAsTheyAre) {
  const ScratchFolder folder;
  const path out = folder.path() / "[my] night (1) pct%p $(touch ran)";
  const std::vector<std::string> campaign = {"campaign", "--kinds", "sentence", "--jobs", "1",
                                             "--json",   "--out",   out,        "--time", "4s"};
  ASSERT_EQ(run_arden({"campaign", "--kinds", "sentence", "--out", out, "--time", "1s"}).status, 0);
  for (int i = 0; i < 300; ++i) {
    folder.write(fmt::format("{}/corpus/sentence/{:040x}", out.filename().string(), i),
                 fmt::format(R"({{"kind":"sentence","input":"{};"}})", i));
  }
  const Outcome outcome = run_arden(campaign);
  ASSERT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  EXPECT_THAT(outcome.out, testing::Not(testing::HasSubstr("minimising")));
  EXPECT_FALSE(std::filesystem::exists(out / "corpus/sentence" / fmt::format("{:040x}", 299))) << "it adds no coverage";
  EXPECT_TRUE(std::filesystem::exists(out / "coverage.json"));
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path()), {}), 1);
  EXPECT_FALSE(std::filesystem::exists("ran"));
}

// In an installation of its own, whose target dies as libFuzzer does when it is asked to minimise.
TEST(Campaign, ReportsAndKeepsAnInputThatCrashesWhileTheCorpusIsMinimised) {
  const ScratchFolder folder;
  const path out = folder.path() / "night";
  ASSERT_EQ(run_arden({"campaign", "--kinds", "sentence", "--out", out, "--time", "1s"}).status, 0);
  std::string fatal;
  for (int i = 0; i < 300; ++i) {
    fatal = folder.write(fmt::format("night/corpus/sentence/{:040x}", i),
                         fmt::format(R"({{"kind":"sentence","input":"{};"}})", i));
  }
  const std::string script = R"(#!/bin/bash
[[ $* == *-merge_inner=1* ]] || exec {} "$@"
for word; do [[ $word != -artifact_prefix=* ]] || cp {} "${{word#*=}}crash-1"; done
echo 'SUMMARY: AddressSanitizer: SEGV' >&2
exit 1
)";
  const path target =
      folder.write("libexec/arden/arden-case-fuzzer",
                   fmt::format(fmt::runtime(script), syntax::shell_word(built_program("arden-case-fuzzer").string()),
                               syntax::shell_word(fatal)));
  std::filesystem::permissions(target, std::filesystem::perms::owner_all);
  std::filesystem::create_symlink(built_program("arden-bulk-fuzzer"), target.parent_path() / "arden-bulk-fuzzer");
  std::filesystem::create_directory(folder.path() / "bin");
  std::filesystem::copy_file(built_program("arden"), folder.path() / "bin/arden");

  const Outcome outcome = run_program(
      {folder.path() / "bin/arden", "campaign", "--kinds", "sentence", "--jobs", "1", "--out", out, "--time", "4s"});
  EXPECT_EQ(outcome.status, 1) << outcome.out << outcome.err;
  ASSERT_EQ(findings_in(out).size(), 1);
  EXPECT_EQ(findings_in(out).front().question.input, "299;");
  EXPECT_EQ(fuzz::files_below(out / "crashing").size(), 1);
  EXPECT_GE(fuzz::files_below(out / "corpus").size(), 299) << "none was judged";
}

TEST(Campaign, ListsAKnownBugOfOneEngineWithoutFailing) {
  const ScratchFolder folder;
  const std::string known = folder.write("known.jsonl", R"({"kind": "match", "pattern": "~+", "input": "~"})");
  const std::string wrapper = R"(sed -u '/"pattern":"~+"/s/"input":"~"/"input":""/' | )" + serve_command();
  const path out = folder.path() / "night";
  const Outcome outcome = run_arden({"campaign", "--exec", wrapper, "--kinds", "match", "--time", "1s", "--seed", "1",
                                     "--known", known, "--out", out});
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  EXPECT_THAT(findings_in(out),
              testing::ElementsAre(testing::Field(&fuzz::Finding::status, fuzz::Finding::Status::known)));
  EXPECT_THAT(run_arden({"campaign", "--known", known, "--out", out}).err, testing::HasSubstr("--engine"));
}

TEST(Campaign, LeavesAloneAFolderThatIsNotItsOwn) {
  const ScratchFolder folder;
  folder.write("mine/corpus/notes", "keep");
  EXPECT_THAT(run_arden({"campaign", "--out", folder.path() / "mine"}).err,
              testing::HasSubstr("not a campaign folder"));
  folder.write("later/campaign.json", R"({"format": 99})");
  EXPECT_THAT(run_arden({"campaign", "--out", folder.path() / "later"}).err, testing::HasSubstr("format 99"));
  EXPECT_EQ(folder.read("later/campaign.json"), R"({"format": 99})");
}

TEST(Merge, GivesTheSameResultInAnyOrderAndAgain) {
  const ScratchFolder folder;
  const auto at = [&](const char* name) { return folder.path() / name; };
  std::uint64_t agreed = 0;
  for (const char* index : {"1", "2"}) {
    std::vector<std::string> arguments = faulty_campaign(at(index), "2s");
    arguments.insert(arguments.end(), {"--shard", std::string(index) + "/2"});
    agreed += syntax::Json::parse(run_arden(arguments).out)["total"]["agreed"].get<std::uint64_t>();
  }
  EXPECT_EQ(run_arden({"merge", at("1"), at("2"), "--out", at("a")}).status, 1);
  EXPECT_EQ(run_arden({"merge", at("2"), at("1"), "--out", at("b")}).status, 1);
  EXPECT_EQ(run_arden({"merge", at("2"), at("2"), at("1"), "--out", at("b")}).status, 1);
  EXPECT_EQ(folder.read("a/findings.jsonl"), folder.read("b/findings.jsonl"));
  EXPECT_EQ(folder.read("a/campaign.json"), folder.read("b/campaign.json"));
  EXPECT_EQ(syntax::Json::parse(folder.read("b/summary.json"))["total"]["agreed"], agreed);
  for (const char* shard : {"1", "2"}) EXPECT_TRUE(accounts_for(findings_in(at("a")), findings_in(at(shard))));
  EXPECT_LE(findings_in(at("a")).size(), findings_in(at("1")).size() + findings_in(at("2")).size());
  EXPECT_EQ(run_arden({"merge", folder.path(), "--out", at("c")}).status, 2);
}

}  // namespace
}  // namespace arden::props
