#include "fuzz/run/small_cases.h"

#include <gmock/gmock.h>

#include <set>

#include "fuzz/judge/counting.h"
#include "fuzz/kinds/regex/forms.h"
#include "fuzz/kinds/regex/walk.h"
#include "fuzz/kinds/table.h"

namespace arden::fuzz {
namespace {

TEST(SmallCases, NoCaseComesTwiceInALaterBatchAndAllKeepToTheFeatures) {
  const Features allowed =
      Features::known_to(Protocol::first).without({Feature::non_ascii, Feature::newline, Feature::invalid_utf8});
  Random random(Seed{1});
  SmallCases small;
  std::set<std::string> earlier;
  std::size_t cases = 0;
  for (int i = 0; i < 300; ++i) {
    const std::vector<Case> batch = small.next_batch(kinds::match, allowed, random);
    for (const Case& question : batch) {
      EXPECT_FALSE(earlier.contains(question.pattern)) << question.pattern;
      EXPECT_TRUE(domain_of(kinds::match).features_of(question).within(allowed)) << to_json(question);
    }
    for (const Case& question : batch) earlier.insert(question.pattern);
    cases += batch.size();
  }
  EXPECT_GT(earlier.size(), 100);
  EXPECT_GT(cases, 10 * earlier.size());
}

TEST(SmallCases, AWalkTakesEachTransitionAndStopsOneShort) {
  Random random(Seed{1});
  std::set<std::string> inputs;
  for (const Case& each :
       patterns::walk_transitions({.kind = kinds::match, .pattern = "x(y|z)*w"}, 100, Features::all(), random)) {
    inputs.insert(each.input);
  }
  EXPECT_THAT(inputs, testing::IsSupersetOf({"xw", "xyw", "xzw", "xy", "xxw", "yxw"}));
}

TEST(Distinct, CountsRepeatsOnceAndAddsUpAcrossShards) {
  for (const std::uint64_t count : {10, 3'000, 200'000}) {
    Distinct first;
    Distinct second;
    for (std::uint64_t i = 0; i < count; ++i) {
      const std::uint64_t hash = hash_of_subject({.kind = kinds::match, .pattern = std::to_string(i), .input = "x"});
      if (i % 3 != 0) first.add(hash);
      if (i % 3 != 1) second.add(hash);
    }
    first += Distinct(second.sketch());
    EXPECT_NEAR(first.estimate(), count, 0.05 * count);
  }
  EXPECT_EQ(Distinct("damaged").estimate(), 0);
}

}  // namespace
}  // namespace arden::fuzz
