#include "reference/hoare/interpreter.h"

#include <gtest/gtest.h>

#include "syntax/hoare/parser.h"

namespace arden::props {
namespace {

using reference::hoare::Event;
using reference::hoare::State;
using Ending = reference::hoare::Run::Ending;

std::optional<bool> truth_of(const std::string& assertion, const State& state = {}) {
  const syntax::Program program = syntax::parse_program("{" + assertion + "}{true}").value();
  return holds(program, program.precondition, state);
}

reference::hoare::Run run_of(const std::string& text, const State& state = {}) {
  return run(syntax::parse_program(text).value(), state, reference::quick_budget);
}

TEST(HoareInterpreter, DivisionIsEuclidean) {
  EXPECT_EQ(truth_of("7 / 2 = 3 & -7 / 2 = -4 & 7 / -2 = -3 & -7 / -2 = 4"), true);
  EXPECT_EQ(truth_of("7 % 2 = 1 & -7 % 2 = 1 & 7 % -2 = 1 & -7 % -2 = 1"), true);
  EXPECT_EQ(truth_of("7 / 0 = 5 & 7 % 0 = 6", {.arrays = {{"/", {{7, 5}}}, {"%", {{7, 6}}}}}), true);
}

TEST(HoareInterpreter, QuantifiersAreSettledOnlyByARangeOrAnInstance) {
  const State state{{{"n", 3}}, {{"a", {{0, 1}, {1, 2}, {2, 2}}}}};
  EXPECT_EQ(truth_of("forall k. 0 <= k & k < n -> a[k] > 0", state), true);
  EXPECT_EQ(truth_of("forall k. 0 <= k & n >= k -> a[k] > 0", state), false);
  EXPECT_EQ(truth_of("forall i. forall j. 0 <= i & i < j & j < n -> a[i] <= a[j]", state), true);
  EXPECT_EQ(truth_of("exists k. 0 <= k & k < n & a[k] = 3", state), false);
  EXPECT_EQ(truth_of("exists k. a[k] = 2", state), true);
  EXPECT_EQ(truth_of("forall k. k != 1000"), std::nullopt);
  EXPECT_EQ(truth_of("forall k. forall k. 0 <= k & k < k + 1 -> k != 1000"), std::nullopt);
  EXPECT_EQ(truth_of("(forall k. k != 1000) & false"), false);
}

TEST(HoareInterpreter, IntegersHaveNoBound) {
  const auto whole = run_of(
      "{true} x := 1; i := 0; while i < 70 invariant x > 0 do x := x + x; i := i + 1 od"
      "{x = 1180591620717411303424}");
  EXPECT_EQ(whole.ending, Ending::finished);
  EXPECT_EQ(whole.events.back().holds, true);
}

TEST(HoareInterpreter, RunsEndAtAZeroDivisorOrWithoutFuel) {
  EXPECT_EQ(run_of("{true} x := 1 / y {true}").events.back().kind, Event::Kind::zero_divisor);
  EXPECT_EQ(run_of("{true} if y != 0 & 1 / y > 0 then skip fi {true}").events.back().kind, Event::Kind::postcondition);
  EXPECT_EQ(run_of("{true} while true invariant true do skip od {true}").ending, Ending::gave_up);
  EXPECT_EQ(run_of("{true} x := 2; while true invariant true do x := x * x od {true}").ending, Ending::gave_up);
  EXPECT_EQ(run_of("function f(n) = f(n) + 1 {true} x := f(0) {true}").ending, Ending::gave_up);
  EXPECT_EQ(run_of("{x > 0} skip {false}").ending, Ending::excluded);
}

TEST(HoareInterpreter, AStretchGoesFromOneCutToTheNext) {
  const syntax::Program program =
      syntax::parse_program(
          "{false} while x < 9 invariant x = 5 do if false then skip else {x = 3} x := x + 1 fi od {true}")
          .value();
  const auto stretch = reference::hoare::run_stretch(program, *reference::hoare::cuts_of(program)[2], {{{"x", 3}}},
                                                     reference::quick_budget);
  ASSERT_EQ(stretch.events.size(), 2U);
  EXPECT_EQ(stretch.events[0].written, "x = 4");
  EXPECT_EQ(stretch.events[1].kind, Event::Kind::invariant_kept);
  EXPECT_TRUE(stretch.events[1].is_breach());
}

}  // namespace
}  // namespace arden::props
