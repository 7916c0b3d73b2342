// The one file that includes RapidCheck, which is slow to compile.
#include "props/support/laws.h"

#include <gtest/gtest-spi.h>
#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <cstdlib>
#include <sstream>

#include "props/support/support.h"
#include "syntax/display.h"

namespace arden::props {
namespace {

// A value, and how a counterexample shows it.
template <class Value>
struct Shown {
  Value value;
  std::string text;
};

template <class Value>
void showValue(const Shown<Value>& shown, std::ostream& out) {
  out << syntax::printable(shown.text);
}

// RapidCheck's own sizes would start small, and the laws' bounds are small already.
template <class Value>
rc::Gen<Value> in_whole_range(Value least, Value most) {
  return rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

void fail_if_gtest_does(const std::function<void()>& law) {
  testing::TestPartResultArray results;
  {
    const testing::ScopedFakeTestPartResultReporter intercept(&results);
    law();
  }
  for (int i = 0; i < results.size(); ++i) {
    std::ostringstream failure;
    failure << results.GetTestPartResult(i);
    if (results.GetTestPartResult(i).failed()) RC_FAIL(failure.str());
  }
}

}  // namespace

std::optional<Counterexample> refute(int times, const std::function<void()>& law) {
  rc::detail::TestParams parameters;
  parameters.seed = std::getenv("RC_PARAMS") != nullptr ? rc::detail::configuration().testParams.seed : 1;
  parameters.maxSuccess = times;
  rc::detail::TestListenerAdapter quiet;
  const rc::detail::TestResult result =
      rc::detail::checkTestable([&] { fail_if_gtest_does(law); }, rc::detail::TestMetadata{}, parameters, quiet);
  if (result.is<rc::detail::SuccessResult>()) return std::nullopt;
  std::ostringstream report;
  rc::detail::printResultMessage(result, report);
  Counterexample found{.report = report.str()};
  if (rc::detail::FailureResult failure; result.match(failure)) {
    for (const auto& [type, value] : failure.counterExample) found.values.push_back(value);
  }
  return found;
}

void for_all(int times, const std::function<void()>& law) {
  if (const std::optional<Counterexample> found = refute(times, law)) ADD_FAILURE() << found->report;
}

void for_all(int times, const std::function<void(fuzz::Random&)>& property) {
  for_all(times, [&] {
    fuzz::Random random(
        fuzz::Seed{*rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>()))});
    property(random);
  });
}

std::size_t any::between(std::size_t least, std::size_t most) { return *in_whole_range(least, most).as("number"); }

std::string any::text(const std::vector<std::string>& pieces, std::size_t most) {
  const auto choices = rc::gen::container<std::vector<std::size_t>>(in_whole_range<std::size_t>(0, pieces.size() - 1));
  const auto join = [pieces](const std::vector<std::size_t>& chosen) {
    std::string joined;
    for (const std::size_t choice : chosen) joined += pieces[choice];
    return Shown<std::string>{joined, joined};
  };
  return (*rc::gen::map(rc::gen::resize(static_cast<int>(most), choices), join).as("text")).value;
}

Derivation any::derivation(const Grammar& grammar, char symbol, std::size_t most_steps) {
  const rc::Gen<Derivation> derivations = [&grammar, symbol, most_steps](const rc::Random& source, int /*size*/) {
    rc::Random random = source;
    const auto less_than = [&](std::size_t bound) -> std::size_t { return random.next() % bound; };
    return rc::shrinkable::shrinkRecur(
        derive(grammar, symbol, 1 + less_than(most_steps), less_than),
        [&grammar](const Derivation& whole) { return rc::seq::fromContainer(simpler_derivations(grammar, whole)); });
  };
  const auto shown = [](const Derivation& whole) { return Shown<Derivation>{whole, whole.text()}; };
  return (*rc::gen::map(derivations, shown).as(std::string(1, symbol))).value;
}

}  // namespace arden::props
