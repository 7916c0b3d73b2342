// The verifier, through its public header.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>

#include "arden/hoare.h"
#include "fuzz/kinds/hoare/families.h"
#include "optimized/hoare/inference/stones.h"
#include "optimized/hoare/smt.h"
#include "props/support/support.h"
#include "syntax/display.h"
#include "syntax/hoare/parser.h"
#include "syntax/text_file.h"

namespace arden::props {
namespace {

using fuzz::hoare::repeated_program;

// As in "7: invariant kept".
std::vector<std::string> failures_in(const std::string& text, const HoareReport& report) {
  constexpr const char* names[] = {"assertion", "invariant on entry", "invariant kept", "postcondition",
                                   "division by zero"};
  std::vector<std::string> failures;
  failures.reserve(report.failed.size());
  for (const FailedObligation& failure : report.failed) {
    failures.push_back(std::to_string(syntax::place_of(text, failure.culprit.offset).line) + ": " +
                       names[static_cast<int>(failure.obligation.kind)]);
  }
  return failures;
}

// The same, from comments such as `# fails: invariant kept`.
std::vector<std::string> failures_marked_in(const std::string& text) {
  constexpr std::string_view mark = "# fails: ";
  std::vector<std::string> failures;
  const std::vector<std::string_view> lines = syntax::split_lines(text);
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (const std::size_t found = lines[i].find(mark); found != std::string_view::npos) {
      failures.push_back(std::to_string(i + 1) + ": " + std::string(lines[i].substr(found + mark.size())));
    }
  }
  return failures;
}

TEST(HoareVerifier, ClassicProgramsVerifyAndTheirTwinsFailAtTheMarkedLines) {
  HoareVerifier verifier;
  std::size_t twins = 0;
  for (const auto& entry : std::filesystem::directory_iterator(source_path("corpus/programs"))) {
    SCOPED_TRACE(entry.path());
    const std::string text = syntax::read_text(entry.path()).value();
    const HoareReport report = verifier.verify(text).value();
    const bool broken = entry.path().stem().string().ends_with("_broken");
    twins += broken;
    EXPECT_EQ(report.verdict, broken ? HoareVerdict::failed : HoareVerdict::verified);
    EXPECT_EQ(failures_in(text, report), failures_marked_in(text));
    EXPECT_THAT(report.undecided, testing::IsEmpty());
    EXPECT_FALSE(report.vacuous);
  }
  EXPECT_GE(twins, 12U);
}

TEST(HoareVerifier, ReportsEveryFailingObligationWithValuesThatItReproduced) {
  const std::string text =
      "{ true }\n"
      "x := 1 / y\n"
      "{ x = 5 };\n"
      "while x > 0 invariant x = 4 do x := x - 1 od\n"
      "{ x = 4 }\n"
      "skip\n"
      "{ x = 3 }";
  const HoareReport report = HoareVerifier().verify(text).value();
  EXPECT_THAT(failures_in(text, report),
              testing::ElementsAre("2: division by zero", "3: assertion", "4: invariant on entry", "4: invariant kept",
                                   "7: postcondition"));
  EXPECT_THAT(report.failed, testing::Each(testing::Field(&FailedObligation::reproduced, true)));
  EXPECT_THAT(report.failed[0].values, testing::ElementsAre(testing::FieldsAre("y", "", "0")));
}

TEST(HoareVerifier, WarnsOfAnUnsatisfiablePrecondition) {
  const HoareReport report = HoareVerifier().verify("{ x > 0 & x < 1 } skip { false }").value();
  EXPECT_EQ(report.verdict, HoareVerdict::verified);
  EXPECT_TRUE(report.vacuous);
}

TEST(HoareVerifier, AcceptsOnlyFunctionsThatTerminate) {
  HoareVerifier verifier;
  for (const std::string body : {"f(m, n) + 1", "if n = 0 then 1 else f(m, n - 1)", "if n > 0 then f(m, n + 1) else 0",
                                 "if n > 0 then f(m + 1, n - 1) else if m > 0 then f(m - 1, n + 1) else 0",
                                 "if exists k. k < n & f(m, k) = 0 then 1 else 0"}) {
    const Result<HoareReport> report = verifier.verify("function f(m, n) = " + body + " { true } { false }");
    ASSERT_FALSE(report) << body;
    EXPECT_THAT(report.error().message, testing::StartsWith("cannot show that f terminates"));
  }
  for (const std::string body : {"if m >= n then 0 else f(m + 1, n)", "if n < 2 then 0 else f(m, n / 2)",
                                 "if m <= 0 then n + 1 else if n <= 0 then f(m - 1, 1) else f(m - 1, f(m, n - 1))"}) {
    EXPECT_TRUE(verifier.verify("function f(m, n) = " + body + " { true } { true }")) << body;
  }
}

TEST(HoareVerifier, LongProgramsDoNotBlowUp) {
  HoareVerifier verifier;
  const auto verdict = [&](const std::string& text) { return verifier.verify(text).value().verdict; };
  EXPECT_EQ(verdict(fuzz::hoare::staged_program(50)), HoareVerdict::verified);
  EXPECT_EQ(verdict(repeated_program("x > 0", "x := x + x", 200, "x > 0")), HoareVerdict::verified);
  EXPECT_EQ(verdict(repeated_program("true", "x := x * x", 100, "x >= 0")), HoareVerdict::verified);
  const std::string either = "if c@ > 0 then x := x + 1 else y := y + 1 fi";
  EXPECT_EQ(verdict(repeated_program("x = 0 & y = 0", either, 60, "x + y = 60")), HoareVerdict::verified);
  EXPECT_EQ(verdict(repeated_program("x = 0 & y = 0", either, 60, "x < 60")), HoareVerdict::failed);
  EXPECT_EQ(verdict(repeated_program("s = 0", "if c@ > 0 then s := s + c@ else s := s - c@ fi", 60, "s >= 0")),
            HoareVerdict::verified);
  EXPECT_EQ(verdict(repeated_program("true", "if c@ > 0 then a[@] := 1 else a[@] := 2 fi", 60, "a[0] > 0")),
            HoareVerdict::verified);
}

TEST(HoareVerifier, CrossesLongRunsOfIfsByParity) {
  HoareVerifier verifier;
  const auto verdict = [&](const std::string& pre, const std::string& step, const std::string& post) {
    return verifier.verify(repeated_program(pre, "if c@ > 0 then " + step + " fi", 41, post)).value().verdict;
  };
  EXPECT_EQ(verdict("p = 0", "p := 1 - p", "p <= 1"), HoareVerdict::verified);
  EXPECT_EQ(verdict("p = 0 & n = 0", "p := 1 - p; n := n + 1", "p = n % 2"), HoareVerdict::verified);
  EXPECT_EQ(verdict("x % 2 = 0", "x := x + 1 else x := x + 3", "x % 2 = 1"), HoareVerdict::verified);
  EXPECT_EQ(verdict("x % 2 = 0", "x := x + 1 else x := x + 3", "x % 2 = 0"), HoareVerdict::failed);
  EXPECT_EQ(verdict("p = 0", "p := 1 - p", "p = 0"), HoareVerdict::failed);
}

// Without stones the run would still be verified, but not in linear time.
TEST(HoareVerifier, LaysStonesAlongARunningMaximum) {
  using namespace optimized::hoare;
  const syntax::Program program =
      syntax::parse_program(repeated_program("true", "if a[@] > m then m := a[@] fi", 20, "m >= a[0]")).value();
  Prover prover({.obligation_time_limit = std::chrono::minutes(1)});
  prover.begin_program();
  prover.declare(declare_variables(program));
  EXPECT_EQ(stepping_stones(program, encode(program), prover).size(), 7U);
}

TEST(HoareVerifier, ReusesAProofOnlyUnderTheSameDefinitions) {
  HoareVerifier verifier;
  const auto verdict_with = [&](const std::string& step) {
    return verifier.verify("function f(n) = if n <= 0 then 0 else " + step + " + f(n - 1) { true } x := f(2) { x = 2 }")
        .value()
        .verdict;
  };
  for (int round = 0; round < 2; ++round) {
    EXPECT_EQ(verdict_with("1"), HoareVerdict::verified);
    EXPECT_EQ(verdict_with("2"), HoareVerdict::failed);
  }
}

TEST(HoareVerifier, ForgetsTheFunctionsOfEarlierPrograms) {
  HoareVerifier verifier;
  for (const std::string step : {"1", "2", "1"}) {
    const std::string text = "function f(n) = if n <= 0 then 0 else f(n - 1) + " + step + " { true } { f(3) = 3 }";
    EXPECT_EQ(verifier.verify(text).value().verdict, step == "1" ? HoareVerdict::verified : HoareVerdict::failed);
  }
}

// A stand-in for Z3 that runs the shell commands `on_check` at each query, and gives 0 for every value.
Result<HoareReport> verify_with_fake_z3(const std::string& on_check, const std::string& text) {
  const ScratchFolder folder;
  const std::string path = folder.write("z3",
                                        "#!/bin/sh\nwhile read -r line; do\n"
                                        "case $line in *check-sat*) " +
                                            on_check +
                                            ";; *'(eval'*) echo 0;; esac\n"
                                            "case $line in *'(echo'*) echo done;; esac\ndone\n");
  std::filesystem::permissions(path, std::filesystem::perms::owner_all);
  return HoareVerifier({.obligation_time_limit = std::chrono::seconds(1), .z3_program = path}).verify(text);
}

TEST(HoareVerifier, IsUndecidedWhenZ3HangsCrashesComplainsOrDoesNotKnow) {
  ASSERT_EQ(verify_with_fake_z3("echo unsat", "{ true } { true }").value().verdict, HoareVerdict::verified);
  for (const char* behaviour : {"exec sleep 100", "exit 1", "echo '(error)'; echo unsat", "echo unknown"}) {
    const HoareReport report = verify_with_fake_z3(behaviour, "{ true } { true }").value();
    EXPECT_EQ(report.verdict, HoareVerdict::undecided) << behaviour;
    EXPECT_EQ(report.undecided.size(), 1U);
  }
}

TEST(HoareVerifier, DoesNotBelieveAModelThatBreaksNothing) {
  EXPECT_EQ(verify_with_fake_z3("echo sat", "{ true } x := x + 1 { x = 2 }").value().verdict, HoareVerdict::failed);
  EXPECT_EQ(verify_with_fake_z3("echo sat", "{ true } x := x + 1 { x = 1 }").value().verdict, HoareVerdict::undecided);
  EXPECT_EQ(verify_with_fake_z3("echo sat", "{ x > 0 } x := x + 1 { x = 2 }").value().verdict, HoareVerdict::undecided);
}

TEST(HoareVerifier, SaysWhenZ3IsMissing) {
  const ScratchFolder folder;
  const Result<HoareReport> report =
      HoareVerifier({.z3_program = folder.path() / "absent"}).verify("{ true } { true }");
  ASSERT_FALSE(report);
  EXPECT_EQ(report.error().cause, Error::Cause::exhausted);
  EXPECT_THAT(report.error().message, testing::HasSubstr("cannot run"));
}

}  // namespace
}  // namespace arden::props
