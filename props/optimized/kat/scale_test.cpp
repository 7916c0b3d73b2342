// Large claims. Cost is held by the count of pairs and by the memory limit, which do not depend on the machine.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "optimized/kat/solver.h"
#include "reference/checks/verify.h"
#include "syntax/kat/parser.h"

namespace arden::optimized::kat {
namespace {

// The pattern for each i from 1 to `count`, with i for {0} and i + 1 for {1}.
std::vector<std::string> numbered(std::size_t count, std::string_view pattern) {
  std::vector<std::string> parts;
  for (std::size_t i = 1; i <= count; ++i) parts.push_back(fmt::format(fmt::runtime(pattern), i, i + 1));
  return parts;
}

std::string joined(std::size_t count, std::string_view pattern, std::string_view between = " ") {
  return fmt::to_string(fmt::join(numbered(count, pattern), between));
}

void expect_proof(const std::string& claim, const std::vector<std::string>& assumptions, std::size_t most_pairs) {
  const Result<Decision> decision = decide(claim, assumptions, {.options = {.certificate = true}});
  ASSERT_TRUE(decision) << decision.error().message;
  ASSERT_TRUE(decision->verdict.holds);
  EXPECT_LE(decision->pairs, most_pairs);
  const reference::Check check = reference::verify_certificates(decision->verdict.certificate).value().at(0).check;
  EXPECT_TRUE(check.is_valid()) << check.reason;
}

TEST(KatAtScale, FanOutTakesOnePairForEachTest) {
  expect_proof(joined(64, "[t{0}] a p{0}", " + ") + " = " + joined(64, "[t{0}] a (p{0} + p{0} [t1])", " + "), {}, 66);
}

TEST(KatAtScale, CommutingTestsTakeThreePairs) {
  const std::string claim = fmt::format("{0} p* = p* {0}", joined(64, "[t{0}]"));
  std::vector<std::string> assumptions = numbered(64, "[t{0}] p = p [t{0}]");
  expect_proof(claim, assumptions, 3);
  assumptions.pop_back();
  EXPECT_EQ(decide(claim, assumptions, {})->verdict.witness.value().string.actions.size(), 1);
}

// Bonchi and Pous's family, whose deterministic automata have 2^n states.
TEST(KatAtScale, CongruenceSparesTheSubsetConstruction) {
  const std::string tail = joined(30, "(p + q)");
  expect_proof(fmt::format("(p + q)* p {0} + (p + q)* q {0} = (p + q)* (p + q) {0}", tail), {}, 100);
}

TEST(KatAtScale, ALongProofInHoareLogicTakesLinearMemory) {
  constexpr std::size_t statements = 5000;
  const std::string claim =
      fmt::format("[a1] {} [!a{}] = 0", joined(statements, "([d{0}] p{0} + [!d{0}])"), statements + 1);
  std::vector<std::string> assumptions = numbered(statements, "[a{0} & d{0}] p{0} [!a{1}] = 0");
  for (std::string& skip : numbered(statements, "[a{0} & !d{0}] <= [a{1}]")) assumptions.push_back(std::move(skip));
  const Result<Decision> decision = decide(claim, assumptions, {.options = {.memory_limit = statements * 16'000}});
  ASSERT_TRUE(decision) << decision.error().message;
  EXPECT_TRUE(decision->verdict.holds);
  EXPECT_EQ(decision->pairs, statements + 1);
}

TEST(KatAtScale, ARunOfOptionalStatementsTakesLinearMemory) {
  const std::string run = joined(500, "([d{0}] p{0} + [!d{0}]) ([e{0}] q{0})* [!e{0}]");
  const Settings settings{.options = {.memory_limit = 32 << 20}};
  EXPECT_TRUE(decide(fmt::format("{0} r r* = {0} r* r", run), {}, settings).value().verdict.holds);
  EXPECT_FALSE(decide(fmt::format("{0} r r* = {0} r* r r", run), {}, settings).value().verdict.holds);
}

TEST(KatAtScale, ARunOfIfsThatAreSpeltDifferentlyTakesLinearMemory) {
  const std::string claim =
      joined(3000, "if [b{0}] {{ p{0} }}") + " = " + joined(3000, "([!b{0}] + [b{0} & c] p{0} + [b{0} & !c] p{0})");
  EXPECT_TRUE(decide(claim, {}, {.options = {.memory_limit = 64 << 20}}).value().verdict.holds);
}

TEST(KatAtScale, RunsOfIfsWithOneActionOrAParityTakeLinearMemory) {
  const std::string twice = joined(1000, "if [d{0}] {{ f f }}");
  const std::string once = joined(1000, "if [d{0}] {{ f }}");
  const std::vector<std::string> flips = {"[e] f [e] = 0", "[!e] f [!e] = 0"};
  const auto holds = [&](const std::string& claim) {
    return decide(claim, flips, {.options = {.memory_limit = 64 << 20}}).value().verdict.holds;
  };
  EXPECT_TRUE(holds(fmt::format("[e] {0} = {0} [e]", twice)));
  EXPECT_TRUE(holds(twice + " <= (f f)*"));
  EXPECT_TRUE(holds(fmt::format("{0} r r* = {0} r* r", once)));
  EXPECT_FALSE(holds(fmt::format("[e] {0} = {0} [e]", once)));
  EXPECT_FALSE(holds(once + " <= (f f)*"));
  expect_proof(joined(30, "if [d{0}] {{ f f }}") + " <= (f f)*", {}, 200);
}

// With the x all before the y in the order of tests, the diagram of the sum has 2^40 nodes.
TEST(KatAtScale, SatTakesOverWhereDiagramsBlowUp) {
  const std::string claim = fmt::format("[{}] [{}] p = [{}] p", joined(40, "x{0}", " | "),
                                        joined(40, "x{0} & y{0}", " | "), joined(40, "y{0} & x{0}", " | "));
  const std::vector<std::string> order = {fmt::format("[{}] q = 0", joined(40, "x{0}", " & "))};
  expect_proof(claim, order, 2);
  const auto by_diagrams = decide(claim, order, {.options = {.strategy = KatStrategy::bdd, .memory_limit = 8 << 20}});
  ASSERT_FALSE(by_diagrams);
  EXPECT_EQ(by_diagrams.error().cause, Error::Cause::exhausted);
}

TEST(KatAtScale, LongAndDeepTermsDoNotOverflowTheStack) {
  const std::string actions = joined(100'000, "p");
  EXPECT_EQ(decide(actions + " q = " + actions + " r", {}, {})->verdict.witness.value().string.actions.size(), 100'001);

  const std::string tests = joined(20'000, "[t{0}]");
  EXPECT_EQ(decide(tests + " = 0", {}, {})->verdict.witness.value().string.atoms.at(0).size(), 20'000);

  const std::size_t depth = syntax::max_kat_nesting - 1;
  const std::string nested = joined(depth, "(q + p") + std::string(depth, ')').insert(0, " r");
  EXPECT_TRUE(decide(nested + " <= p* (q + r)", {}, {.options = {.certificate = true}})->verdict.holds);
}

}  // namespace
}  // namespace arden::optimized::kat
