// The one file that includes RapidCheck, which is slow to compile.
#include <gtest/gtest-spi.h>
#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <cstdlib>
#include <sstream>

#include "props/support/support.h"

namespace arden::props {

void for_all(int times, const std::function<void(fuzz::Random&)>& property) {
  const auto holds = [&] {
    const auto seed = *rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>()));
    fuzz::Random random(fuzz::Seed{seed});
    testing::TestPartResultArray results;
    {
      const testing::ScopedFakeTestPartResultReporter intercept(&results);
      property(random);
    }
    for (int i = 0; i < results.size(); ++i) {
      std::ostringstream failure;
      failure << results.GetTestPartResult(i);
      if (results.GetTestPartResult(i).failed()) RC_FAIL(failure.str());
    }
  };
  rc::detail::TestParams parameters;
  parameters.seed = std::getenv("RC_PARAMS") != nullptr ? rc::detail::configuration().testParams.seed : 1;
  parameters.maxSuccess = times;
  rc::detail::TestListenerAdapter quiet;
  const rc::detail::TestResult result = rc::detail::checkTestable(holds, rc::detail::TestMetadata{}, parameters, quiet);
  if (result.is<rc::detail::SuccessResult>()) return;
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  ADD_FAILURE() << message.str();
}

}  // namespace arden::props
