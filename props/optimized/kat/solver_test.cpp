// The public interface, on examples.
#include <gmock/gmock.h>

#include <future>
#include <string>
#include <vector>

#include "arden/kat.h"
#include "syntax/kat/printer.h"

namespace arden {
namespace {

using testing::HasSubstr;

// "yes", or the side and the witness, or the error.
std::string outcome_of(const std::string& claim, const std::vector<std::string>& assumptions = {},
                       const KatOptions& options = {}) {
  const Result<KatVerdict> verdict = decide_kat(claim, assumptions, options);
  if (!verdict) return verdict.error().message;
  if (verdict->holds) return "yes";
  return (verdict->witness->accepted_by == Side::left ? "left " : "right ") + syntax::to_text(verdict->witness->string);
}

class EachKatStrategy : public testing::TestWithParam<KatStrategy> {
 protected:
  static std::string decide(const std::string& claim, const std::vector<std::string>& assumptions = {}) {
    return outcome_of(claim, assumptions, {.strategy = GetParam()});
  }
};

INSTANTIATE_TEST_SUITE_P(Kat, EachKatStrategy,
                         testing::Values(KatStrategy::automatic, KatStrategy::bdd, KatStrategy::sat));

TEST_P(EachKatStrategy, ProvesLaws) {
  for (const char* law : {"(p + q)* = p* (q p*)*", "p (q p)* = (p q)* p", "[a] p + [!a] p = p", "p p <= p*",
                          "([a] p)* [!a] = ([a] p ([a] p + [!a]))* [!a]", "[a & (b | c)] = [a & b] + [a & c]",
                          "p ([a | !a] q)* [!(a | !a)] = 0", "0 <= p", "([a] + p)* = p*"}) {
    EXPECT_EQ(decide(law), "yes") << law;
  }
}

TEST_P(EachKatStrategy, GivesAShortWitnessAndItsSide) {
  EXPECT_EQ(decide("[a] p = p [a] + [a] p"), "right {} p {a}");
  EXPECT_EQ(decide("p* <= 1 + p + p p"), "left {} p {} p {} p {}");
  EXPECT_EQ(decide("p* (1 + q) [a] = 0"), "left {a}");
  EXPECT_EQ(decide("0 = p q", {"p [!a] = 0", "[a] <= [b]"}), "right {} p {a, b} q {}");
}

TEST_P(EachKatStrategy, UsesEveryFormOfAssumption) {
  const std::vector<std::pair<std::string, std::vector<std::string>>> problems = {
      {"[a] p <= [b] p", {"[a] <= [b]"}},
      {"[a] p = [b] [c] p", {"[b] [c] = [a]"}},
      {"[a] p [!b] = 0", {"[a] p = [a] p [b]"}},
      {"[a] (p q)* <= (p q)* [a]", {"[a] p q <= p q [a]"}},
      {"p q = p [b] q", {"p = p [b]"}},
      {"[!a] p = 0", {"[a] p = p"}},
      {"[a] p* = p* [a]", {"[a] p = p [a]"}},
      {"(p + q)* = q* p*", {"0 = p q"}},
      {"p r = r p", {"p = q", "r = q"}},
      {"[a | b] p p = [a | b]", {"[a] p = [a]", "[b] = [b] q", "p = q"}},
      {"[a] p + q [b] = 0", {"[a] p + q ([b] + [c]) <= 0"}},
  };
  for (const auto& [claim, assumptions] : problems) {
    EXPECT_EQ(decide(claim, assumptions), "yes") << claim;
    EXPECT_THAT(decide(claim), testing::ContainsRegex("^(left|right) ")) << claim;
  }
}

TEST(KatSolver, RefusesOtherAssumptionsByName) {
  const std::vector<std::string> assumptions = {"[a] <= [b]", "p q = q p"};
  const Result<KatVerdict> verdict = decide_kat("p = p", assumptions);
  ASSERT_FALSE(verdict);
  EXPECT_EQ(verdict.error().cause, Error::Cause::invalid);
  EXPECT_EQ(verdict.error().text, 2);
  EXPECT_EQ(verdict.error().length, assumptions[1].size());
  EXPECT_THAT(verdict.error().message, HasSubstr("two actions commute"));
  EXPECT_THAT(outcome_of("p = p", {"p <= q"}), HasSubstr("one program below another"));
  EXPECT_THAT(outcome_of("p = p", {"[a] p = [a] q"}), HasSubstr("two different programs"));
}

TEST(KatSolver, IsUndecidedAtALimit) {
  for (const KatOptions& options :
       {KatOptions{.time_limit = std::chrono::milliseconds(0)}, KatOptions{.memory_limit = 999}}) {
    const Result<KatVerdict> verdict = decide_kat("(p + q)* = p* (q p*)*", {}, options);
    ASSERT_FALSE(verdict);
    EXPECT_EQ(verdict.error().cause, Error::Cause::exhausted);
    EXPECT_THAT(verdict.error().message, HasSubstr(options.time_limit ? "time" : "memory"));
  }
}

// That 13 pigeons do not fit into 12 holes takes any resolution proof hours.
TEST(KatSolver, InterruptsTheSatSolver) {
  constexpr int holes = 12;
  const auto sits = [](int pigeon, int hole) { return "s" + std::to_string(pigeon) + "_" + std::to_string(hole); };
  std::string claim = "[1";
  for (int pigeon = 0; pigeon <= holes; ++pigeon) {
    claim += " & (0";
    for (int hole = 0; hole < holes; ++hole) claim += " | " + sits(pigeon, hole);
    claim += ")";
    for (int rival = 0; rival < pigeon; ++rival) {
      for (int hole = 0; hole < holes; ++hole) claim += " & !(" + sits(pigeon, hole) + " & " + sits(rival, hole) + ")";
    }
  }
  EXPECT_THAT(
      outcome_of(claim + "] = 0", {}, {.strategy = KatStrategy::sat, .time_limit = std::chrono::milliseconds(100)}),
      HasSubstr("time limit"));
}

TEST(KatSolver, WritesACertificateOnlyForAYesAndOnRequest) {
  EXPECT_EQ(decide_kat("p + p = p")->certificate, "");
  EXPECT_EQ(decide_kat("p + q = p", {}, {.certificate = true})->certificate, "");
  EXPECT_THAT(decide_kat("p + p = p", {}, {.certificate = true})->certificate,
              testing::StartsWith("arden kat certificate 1\nclaim p + p = p\n"));
}

TEST(KatSolver, RunsOnThreadsSideBySide) {
  std::vector<std::future<int>> mistakes;
  for (const KatStrategy strategy : {KatStrategy::bdd, KatStrategy::bdd, KatStrategy::sat, KatStrategy::sat}) {
    mistakes.push_back(std::async(std::launch::async, [strategy] {
      int count = 0;
      for (int round = 0; round < 50; ++round) {
        const std::string claim = "[a & b] p* = p* [a & b]";
        count += outcome_of(claim, {"[a] p = p [a]", "[b] p = p [b]"}, {.strategy = strategy}) != "yes";
        count +=
            outcome_of(claim, {"[a] p = p [a]", "p [b] = [b] p [b]"}, {.strategy = strategy}) != "left {a, b} p {a}";
      }
      return count;
    }));
  }
  for (auto& count : mistakes) EXPECT_EQ(count.get(), 0);
}

}  // namespace
}  // namespace arden
