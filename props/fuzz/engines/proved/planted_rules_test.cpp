// Shows that the comparison with the extracted code can fail. A flavor's row of the C++ table gets one rule from
// another flavor's row, and some case must then differ from `proved`. scripts/prove runs this.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <vector>

#include "fuzz/engines/families.h"
#include "fuzz/engines/registry.h"
#include "fuzz/kinds/matching/forms.h"
#include "fuzz/kinds/table.h"
#include "reference/matching/oracle.h"
#include "syntax/regex/parser.h"

namespace arden {
namespace {

using enum Flavor;
using reference::matching::Rules;
using reference::matching::rules_of;

constexpr std::size_t most_cases = 50'000;
constexpr std::size_t longest_input = 24;

struct Answered {
  syntax::Case question;
  syntax::Pattern tree;
  syntax::Matches by_coq;
};

// The finest differences, which the generator takes thousands of cases to come upon.
std::vector<syntax::Case> rare_cases(Flavor flavor) {
  std::vector<syntax::Case> cases;
  for (const char* pattern : {"(?:(^)|a)+b", "(|a){1,2}b", "(|a){0,2}b", "(?<=(a){2})b"}) {
    if (!syntax::parse_pattern(pattern, flavor)) continue;
    for (const char* input : {"ab", "aab"}) {
      cases.push_back({.kind = fuzz::kinds::find, .flavor = flavor, .pattern = pattern, .input = input});
    }
  }
  return cases;
}

// The cases of one flavor that `proved` answers: the rare ones, and then the generator's.
class Cases {
 public:
  Cases(const fuzz::EngineEntry& proved, Flavor flavor)
      : proved_(proved.create()), flavor_(flavor), pending_(rare_cases(flavor)) {}

  Answered next() {
    const fuzz::KindSpec& spec = fuzz::spec_of(fuzz::kinds::find);
    while (true) {
      while (pending_.empty()) pending_ = spec.domain->generate(spec.kind, {spec.features, flavor_}, random_);
      const syntax::Case question = std::move(pending_.back());
      pending_.pop_back();
      if (question.input.size() > longest_input) continue;
      const syntax::Answer answer = proved_->answer(question, {.quick = true});
      if (answer.status == syntax::Answer::Status::broken) throw std::runtime_error(answer.reason);
      if (!answer.decided()) continue;
      return {question, syntax::parse_pattern(question.pattern, flavor_).value().tree, *answer.value().matches()};
    }
  }

 private:
  std::unique_ptr<fuzz::Engine> proved_;
  Flavor flavor_;
  fuzz::Random random_{fuzz::Seed{1}};
  std::vector<syntax::Case> pending_;
};

// The plain method has no checks of its own, so only the extracted code can tell.
bool differs(const Answered& answered, const Rules& rules) {
  try {
    const reference::Budget budget(reference::Steps{20'000});
    const reference::matching::Oracle oracle(answered.tree, rules, reference::matching::Method::plain);
    const syntax::Case& question = answered.question;
    return oracle.find(question.input, {.start = question.start, .all = question.all}) != answered.by_coq;
  } catch (const reference::OutOfBudget&) {
    return false;
  }
}

struct Planted {
  std::string name;
  Rules rules;
};

// Each other value that the rule has in the rows of `donors`.
template <class Rule>
void plant(std::vector<Planted>& planted, Flavor flavor, const char* name, Rule Rules::* rule,
           std::initializer_list<Flavor> donors) {
  std::set<Rule> tried = {rules_of(flavor).*rule};
  for (const Flavor donor : donors) {
    if (!tried.insert(rules_of(donor).*rule).second) continue;
    planted.push_back({fmt::format("{}'s {} in {}", name_of(donor), name, name_of(flavor)), rules_of(flavor)});
    planted.back().rules.*rule = rules_of(donor).*rule;
  }
}

std::vector<Planted> wrong_rules_for(Flavor flavor) {
  std::vector<Planted> planted;
  if (flavor != re2 && flavor != rust) {
    plant(planted, flavor, "rule for empty rounds", &Rules::empty_rounds, {pcre, perl, python, js, ruby, posix});
  }
  plant(planted, flavor, "unsetting of groups", &Rules::unsetting, {flavor == js || flavor == posix ? pcre : js});
  plant(planted, flavor, "order", &Rules::order, {flavor == posix ? pcre : posix});
  plant(planted, flavor, "way of going on", &Rules::going_on, {re2});
  // Where the longest match is empty there is no longer one, so in posix to look for one is no wrong rule.
  if (flavor != posix) plant(planted, flavor, "way of going on", &Rules::going_on, {pcre});
  if (flavor == js) {
    plant(planted, flavor, "look-behind", &Rules::looks_behind_leftwards, {pcre});
    plant(planted, flavor, "backreferences", &Rules::references, {pcre});
  }
  return planted;
}

class PlantedRules : public testing::TestWithParam<Flavor> {};

TEST_P(PlantedRules, AreCaughtByTheExtractedCode) {
  const Result<fuzz::EngineEntry> proved = fuzz::find_engine("proved");
  if (!proved) GTEST_SKIP() << proved.error().message;
  Cases cases(*proved, GetParam());
  std::vector<Planted> unnoticed = wrong_rules_for(GetParam());
  for (std::size_t count = 1; count <= most_cases && !unnoticed.empty(); ++count) {
    const Answered answered = cases.next();
    ASSERT_FALSE(differs(answered, rules_of(GetParam()))) << to_json(answered.question);
    std::erase_if(unnoticed, [&](const Planted& wrong) {
      if (!differs(answered, wrong.rules)) return false;
      fmt::print("{} is caught by case {}\n", wrong.name, count);
      return true;
    });
  }
  for (const Planted& wrong : unnoticed) ADD_FAILURE() << wrong.name << " went unnoticed";
}

TEST(ProvedEngine, IsExcusedByNoRule) {
  fuzz::EngineEntry proved = fuzz::proved_engines().front();
  const syntax::Case question{.kind = fuzz::kinds::find, .flavor = python, .pattern = R"(\B)"};
  const fuzz::Domain& domain = *fuzz::spec_of(question.kind).domain;
  EXPECT_EQ(domain.owed_by(proved, question).rule, "");
  proved.owes_every_answer = false;
  EXPECT_EQ(domain.owed_by(proved, question).rule, "nothing");
}

INSTANTIATE_TEST_SUITE_P(, PlantedRules, testing::ValuesIn(all_flavors),
                         [](const auto& flavor) { return std::string(name_of(flavor.param)); });

}  // namespace
}  // namespace arden
