// What the tests of `arden flow` share.
#pragma once

#include <gmock/gmock.h>

#include "flow/compare.h"
#include "props/support/support.h"
#include "reference/checks/verify.h"

namespace arden::props {

using syntax::flow::FunctionReport;
using syntax::flow::Verdict;

class WithLibclang : public testing::Test {
 protected:
  void SetUp() override {
    if (!std::filesystem::exists(flow::reader_program())) GTEST_SKIP() << "built without libclang-19-dev";
  }
};

// Each that is the same must have a certificate that the trusted base accepts.
inline std::vector<FunctionReport> compare_texts(const std::string& before, const std::string& after) {
  const auto functions = flow::compare({.sources = {{"old.c", before}, {"new.c", after}}, .flags = {"-std=gnu17"}},
                                       std::chrono::minutes(5));
  EXPECT_TRUE(functions) << functions.error().message;
  if (!functions) return {};
  for (const FunctionReport& function : *functions) {
    if (function.verdict != Verdict::same) continue;
    const reference::Check check = reference::verify_certificates(flow::certificates_of({&function, 1}))->front().check;
    EXPECT_TRUE(check.is_valid()) << function.name << ": " << check.reason;
  }
  return *functions;
}

}  // namespace arden::props
