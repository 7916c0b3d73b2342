#include <gtest/gtest.h>

#include "fuzz/kinds/regex/domain.h"
#include "fuzz/kinds/regex/parsed.h"
#include "props/fuzz/kinds/matching/helpers.h"
#include "props/support/support.h"
#include "reference/matching/oracle.h"

namespace arden::fuzz {
namespace {

const Features short_inputs = Features::all().without({Feature::long_input});

// The oracle holds its two forms and Figure 1 against each other, so this is also the test of those.
TEST(MatchingGenerator, ReachesEveryFeatureOfEachFlavorAndTheReferenceAgreesWithItself) {
  for (const Flavor flavor : all_flavors) {
    constexpr std::size_t cases = 2500;
    // Few trees have a second spelling in posix.
    Features met = flavor == Flavor::posix ? Features{Feature::escape_syntax} : Features{};
    std::size_t decided = 0;
    std::size_t matched = 0;
    visit_generated(kinds::find, {Features::all(), flavor}, cases, [&](const Case& question) {
      const Answer answer = true_answer(question);
      EXPECT_TRUE(answer.decided() || answer.status == Answer::Status::undecided) << answer.reason << to_json(question);
      met.add(matching_domain().features_of(question));
      decided += answer.decided() ? 1 : 0;
      matched += answer.says_yes() ? 1 : 0;
      return true;
    });
    for (const Feature feature : matching_domain().features_in(flavor).without(met).list()) {
      ADD_FAILURE() << name_of(flavor) << " never had " << name_of(feature);
    }
    EXPECT_GT(decided, cases * 95 / 100) << name_of(flavor);
    EXPECT_GT(matched, cases / 2) << name_of(flavor);
    EXPECT_LT(matched, cases * 9 / 10) << name_of(flavor);
  }
}

TEST(MatchingGenerator, KeepsToAnyFeaturesAlsoWhenItMutates) {
  props::for_all(300, [](Random& random) {
    Allowed allowed({}, random.pick(all_flavors));
    const std::size_t share = random.below(100);
    for (const Feature feature : short_inputs.list()) {
      if (feature == Feature::captures || random.percent(share)) allowed.add(feature);
    }
    const Kind kind = random.pick({kinds::find, kinds::find, kinds::set, kinds::match, kinds::search});
    Case question = random.pick(matching_domain().generate(kind, allowed, random));
    for (int step = 0; step < 4; ++step, question = matching_domain().mutate(question, allowed, random)) {
      EXPECT_EQ(question.flavor, allowed.flavor);
      EXPECT_TRUE(matching_domain().features_of(question).within(allowed)) << to_json(question);
      const Answer answer = true_answer(question);
      EXPECT_TRUE(answer.decided() || answer.status == Answer::Status::undecided) << answer.reason << to_json(question);
    }
  });
}

TEST(MatchingGenerator, OnEverySmallCaseTheMemoisedFormIsTheDefinition) {
  using reference::matching::Method;
  for (const Flavor flavor : all_flavors) {
    std::size_t cases = 0;
    matching_domain().enumerate(kinds::find, {Features::all(), flavor}, 3, [&](const Case& question) {
      const auto by = [&](Method method) {
        return reference::matching::Oracle(patterns::patterns_of(question)->front(), flavor, method)
            .find(question.input, {.all = true});
      };
      EXPECT_EQ(by(Method::memoised), by(Method::plain)) << to_json(question);
      return ++cases > 0;
    });
    EXPECT_GT(cases, 1000) << name_of(flavor);
  }
}

std::optional<Case> shrunk_finding(const Answering& faulty, Kind kind, Flavor flavor) {
  const EngineEntry entry = outsider(faulty);
  std::optional<Case> shrunk;
  visit_generated(kind, {short_inputs, flavor}, 30'000, [&](const Case& question) {
    const Judgement judgement = judgement_of(entry, question);
    if (!judgement.is_finding()) return true;
    const Finding finding{.question = question, .fault = judgement.fault, .reason = judgement.reason};
    shrunk = shrink(finding, entry, {}, Deadline::max()).question;
    return false;
  });
  return shrunk;
}

TEST(MatchingGenerator, FindsAndShrinksEachRuleOfAnotherFlavor) {
  using namespace reference::matching;
  const std::function<void(Rules&)> mistakes[] = {
      [](Rules& rules) { rules.empty_rounds = EmptyRounds::leave_from_lo; },
      [](Rules& rules) { rules.empty_rounds = EmptyRounds::leave_past_lo_if_endless; },
      [](Rules& rules) { rules.unsetting = Unsetting::each_round; },
      [](Rules& rules) { rules.unsetting = Unsetting::on_entry; },
      [](Rules& rules) { rules.references = References::first_set_or_empty; },
      [](Rules& rules) { rules.going_on = GoingOn::step; },
      [](Rules& rules) { rules.terminators = Terminators::cr_lf; },
      [](Rules& rules) { rules.before_last = BeforeLast::capital_z; },
      [](Rules& rules) { rules.caret_at_end = CaretAtEnd::after_terminator; },
      [](Rules& rules) { rules.shorthands = unicode_shorthands; },
      [](Rules& rules) { rules.folding = Folding::ascii; },
  };
  for (const auto& mistake : mistakes) {
    Rules rules = rules_of(Flavor::pcre);
    mistake(rules);
    const auto faulty = [&](const Case& question) {
      if (const Answer answer = true_answer(question); !answer.decided()) return answer;
      const Oracle oracle(patterns::patterns_of(question)->front(), rules, Method::memoised);
      return Answer::of(oracle.find(question.input, {question.start, question.all}));
    };
    const std::optional<Case> finding = shrunk_finding(faulty, kinds::find, Flavor::pcre);
    ASSERT_TRUE(finding) << "mistake " << &mistake - mistakes;
    EXPECT_LE(size_of(*finding), 24) << to_json(*finding);
  }
}

TEST(MatchingGenerator, FindsASetThatLosesItsLaterPatterns) {
  const auto faulty = [](Case question) {
    question.patterns.resize(std::min<std::size_t>(question.patterns.size(), 64));
    return true_answer(question);
  };
  const std::optional<Case> finding = shrunk_finding(faulty, kinds::set, Flavor::rust);
  ASSERT_TRUE(finding);
  EXPECT_EQ(finding->patterns.size(), 65);
}

}  // namespace
}  // namespace arden::fuzz
