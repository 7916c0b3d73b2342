// Every forced choice of the matcher against the reference, on generated cases.
#include <gtest/gtest.h>

#include <map>

#include "fuzz/engines/families.h"
#include "fuzz/kinds/regex/domain.h"
#include "fuzz/kinds/table.h"
#include "props/support/support.h"

namespace arden::props {
namespace {

class RegexEngines : public testing::TestWithParam<syntax::Kind> {};

TEST_P(RegexEngines, AgreeWithTheReference) {
  std::map<std::string, std::unique_ptr<fuzz::Engine>> engines;
  for (const fuzz::EngineEntry& entry : fuzz::regex_engines()) {
    if (entry.missing.empty() && entry.kinds.contains(GetParam())) engines[entry.name] = entry.create();
  }
  const fuzz::Domain& domain = fuzz::regex_domain();
  std::map<std::string, std::array<int, 2>> verdicts;
  for_all(60, [&](fuzz::Random& random) {
    for (const syntax::Case& question : domain.generate(GetParam(), fuzz::Features::all(), random)) {
      const syntax::Answer expected = domain.ask_reference(question, reference::quick_budget);
      if (!expected.decided()) continue;
      for (const auto& [name, engine] : engines) {
        const syntax::Answer answer = engine->answer(question, {.certificate = true, .quick = true});
        SCOPED_TRACE(name);
        ASSERT_NE(answer.status, syntax::Answer::Status::broken) << answer.reason << to_json(question);
        if (!answer.decided()) continue;
        ++verdicts[name][answer.says_yes() ? 1 : 0];
        ASSERT_EQ(answer.status, expected.status) << to_json(question);
        ASSERT_FALSE(domain.examine(question, answer, reference::quick_budget).is_invalid()) << to_json(question);
      }
    }
  });
  for (const auto& [name, engine] : engines) {
    EXPECT_GT(verdicts[name][0], 0) << name << " never said no";
    EXPECT_GT(verdicts[name][1], 0) << name << " never said yes";
  }
}

INSTANTIATE_TEST_SUITE_P(Kinds, RegexEngines,
                         testing::Values(fuzz::kinds::match, fuzz::kinds::search, fuzz::kinds::equiv,
                                         fuzz::kinds::subset),
                         [](const auto& kind) { return std::string(name_of(kind.param)); });

}  // namespace
}  // namespace arden::props
