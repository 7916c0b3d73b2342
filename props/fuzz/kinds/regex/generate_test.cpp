// What the generators promise: reach, balance, and keeping to the allowed features.
#include <gtest/gtest.h>

#include <array>
#include <bit>
#include <set>

#include "fuzz/engines/registry.h"
#include "fuzz/judge/trial.h"
#include "fuzz/kinds/regex/domain.h"
#include "fuzz/kinds/regex/features.h"
#include "fuzz/kinds/regex/parsed.h"
#include "fuzz/kinds/regex/shapes.h"
#include "fuzz/kinds/regex/spelling.h"
#include "fuzz/kinds/table.h"
#include "props/support/support.h"
#include "syntax/regex/parser.h"
#include "syntax/regex/printer.h"

namespace arden::fuzz::patterns {
namespace {

constexpr std::array pattern_kinds = {kinds::match, kinds::search, kinds::equiv, kinds::subset};

std::vector<Case> generated(Kind kind, std::size_t count) {
  Random random(Seed{1});
  std::vector<Case> cases;
  while (cases.size() < count) {
    for (Case& each : regex_domain().generate(kind, Features::all(), random)) cases.push_back(std::move(each));
  }
  return cases;
}

TEST(Generate, UsesEveryFeatureAndSaysYesAboutHalfTheTime) {
  for (const Kind kind : pattern_kinds) {
    Features seen;
    double yes = 0;
    double decided = 0;
    double ruled = 0;
    const EngineEntry entry = *find_engine("optimized");
    const auto engine = entry.create();
    const std::vector<Case> cases = generated(kind, 2500);
    for (const Case& question : cases) {
      seen.add(regex_domain().features_of(question));
      const Answer answer = regex_domain().ask_reference(question, reference::quick_budget);
      ASSERT_TRUE(answer.decided() || answer.status == Answer::Status::undecided) << to_json(question);
      decided += answer.decided() ? 1 : 0;
      yes += answer.says_yes() ? 1 : 0;
      // Past the reference's own reach, it rules by checking a witness or a certificate.
      if (answer.decided() || Trial(question, Effort::quick).hear(*engine, entry).outcome == Judgement::Outcome::agreed)
        ++ruled;
    }
    EXPECT_EQ(seen.list(), spec_of(kind).features.common_with(Features::known_to(Protocol::first)).list())
        << name_of(kind);
    EXPECT_NEAR(yes / decided, 0.5, 0.13) << name_of(kind);
    EXPECT_GT(ruled / cases.size(), 0.98) << name_of(kind);
  }
}

TEST(Generate, GoesPastEveryPowerOfTwo) {
  for (const Kind kind : {kinds::match, kinds::search}) {
    std::set<std::size_t> lengths;
    std::set<std::size_t> counts;
    std::set<std::size_t> alternatives;
    std::set<std::size_t> factors;
    for (const Case& question : generated(kind, 60'000)) {
      lengths.insert(std::bit_width(question.input.size()));
      for (const Pattern& node : nodes_of(patterns_of(question)->front())) {
        if (const auto* repeated = node.as<syntax::Repeat>()) counts.insert(std::bit_width(repeated->min));
        if (const auto* each = node.as<syntax::Alternation>())
          alternatives.insert(std::bit_width(each->choices.size()));
        if (const auto* each = node.as<syntax::Concatenation>()) factors.insert(std::bit_width(each->parts.size()));
      }
    }
    EXPECT_GE(lengths.size(), 18);      // 0 to 65,536 and more
    EXPECT_GE(counts.size(), 11);       // 0 to 512 and more
    EXPECT_GE(alternatives.size(), 8);  // 2 to 256 and more
    EXPECT_GE(factors.size(), 9);       // 2 to 512 and more
  }
}

// An engine that lowers one upper count by one, or loses one branch, is wrong on a few cases only.
TEST(Generate, ShowsAFaultAtEachThreshold) {
  std::set<std::size_t> counts;
  std::set<std::size_t> branches;
  for (const Case& question : generated(kinds::match, 80'000)) {
    const Pattern pattern = patterns_of(question)->front();
    const auto changes_the_answer = [&](const Pattern& faulty) {
      const Answer right = regex_domain().ask_reference(question, reference::quick_budget);
      const Case other = case_of(kinds::match, {syntax::to_text(faulty)}, question.input);
      return right.says_yes() &&
             regex_domain().ask_reference(other, reference::quick_budget).status == Answer::Status::no;
    };
    const auto* repeated = pattern.as<syntax::Repeat>();
    if (repeated != nullptr && repeated->max > repeated->min && !counts.contains(*repeated->max) &&
        changes_the_answer(counted(repeated->body, repeated->min, *repeated->max - 1))) {
      counts.insert(*repeated->max);
    }
    const Patterns choices = pattern.is<syntax::Alternation>() ? syntax::children_of(pattern) : Patterns{};
    for (const std::size_t lost : {8, 16, 32, 64, 128}) {
      if (lost >= choices.size() || branches.contains(lost)) continue;
      Patterns rest = choices;
      rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(lost));
      if (changes_the_answer(choice(rest))) branches.insert(lost);
    }
  }
  for (const std::size_t count : {16, 17, 32, 63, 64, 100, 127, 128, 255, 256, 512, 1000})
    EXPECT_TRUE(counts.contains(count)) << count;
  EXPECT_EQ(branches.size(), 5);
}

TEST(Generate, KeepsToTheAllowedFeatures) {
  props::for_all(600, [](Random& random) {
    const Kind kind = random.pick(pattern_kinds);
    const std::size_t share = random.below(101);
    Features allowed;
    for (const Feature feature : spec_of(kind).features.list()) {
      if (random.percent(share)) allowed.add(feature);
    }
    std::vector<Case> cases = regex_domain().generate(kind, allowed, random);
    ASSERT_FALSE(cases.empty());
    for (int i = 0; i < 5; ++i) cases.push_back(regex_domain().mutate(cases.back(), allowed, random));
    cases.push_back(regex_domain().mutate(case_of(kind, {"(", "\xFF"}, "\xFF"), allowed, random));
    cases.push_back(regex_domain().instantiate_law(kind, allowed, random)->expected);
    regex_domain().enumerate(kind, allowed, 2,
                             [&](const Case& each) { return cases.push_back(each), cases.size() < 40; });
    for (const Case& question : cases) {
      ASSERT_EQ(question.kind, kind);
      ASSERT_TRUE(patterns_of(question)) << to_json(question);
      ASSERT_TRUE(regex_domain().features_of(question).within(allowed)) << to_json(question);
    }
  });
}

TEST(Generate, EverySpellingParsesToTheSameTree) {
  props::for_all(4000, [](Random& random) {
    Swarm swarm(Features::all(), random);
    const Pattern pattern = random_pattern(swarm);
    for (const std::string& text :
         {syntax::to_text(pattern), plain_spelling(pattern), random_spelling(pattern, random)}) {
      const Result<Pattern> read = syntax::parse_pattern(text);
      ASSERT_TRUE(read) << text << ": " << read.error().message;
      ASSERT_TRUE(*read == pattern) << text << " is not " << syntax::to_text(pattern);
    }
    ASSERT_FALSE(features_of_spelling(plain_spelling(pattern)).has(Feature::escape_syntax)) << plain_spelling(pattern);
  });
}

TEST(Generate, TheReferenceObeysEveryLaw) {
  std::set<std::string> laws;
  props::for_all(4000, [&](Random& random) {
    const LawInstance instance = *regex_domain().instantiate_law(random.pick(pattern_kinds), Features::all(), random);
    const Answer answer = regex_domain().ask_reference(instance.expected, reference::quick_budget);
    const Answer expected = instance.expected.expect
                                ? Answer::of(*instance.expected.expect)
                                : regex_domain().ask_reference(instance.same_as, reference::quick_budget);
    if (!answer.decided() || !expected.decided()) return;
    ASSERT_EQ(answer.says_yes(), expected.says_yes())
        << instance.law << to_json(instance.expected) << to_json(instance.same_as);
    laws.insert(instance.law);
  });
  EXPECT_GE(laws.size(), 16);
}

TEST(Enumerate, GivesEachCaseOnceAndStopsWhenAsked) {
  std::multiset<std::string> cases;
  const Features core = {Feature::alternation, Feature::repeat};
  EXPECT_TRUE(regex_domain().enumerate(kinds::match, core, 3,
                                       [&](const Case& each) { return cases.insert(to_json(each)), true; }));
  EXPECT_EQ(cases.size(), (2 * 3 * 3 + 2 * 2 * 2) * 15);
  EXPECT_EQ(std::set(cases.begin(), cases.end()).size(), cases.size());
  EXPECT_FALSE(regex_domain().enumerate(kinds::equiv, core, 3, [](const Case&) { return false; }));
}

TEST(Features, ComeFromTheTreeTheSpellingAndTheInput) {
  const auto of = [](const char* pattern, const char* input) {
    return features_of_case(case_of(kinds::match, {pattern}, input)).list();
  };
  using enum Feature;
  using List = std::vector<Feature>;
  EXPECT_EQ(of(R"((a)(?:b\.))", "ab"), List{});
  EXPECT_EQ(of(R"((?i)\d{2}?)", "\n"), (List{counted_repeat, lazy_repeat, perl_class, fold_case, newline}));
  EXPECT_EQ(of("(?m:^)[^(?U)]", "\xFF"),
            (List{bracket_class, negated_class, multiline, scoped_flags, non_ascii, invalid_utf8}));
  EXPECT_EQ(of("a{,2}", ""), List{escape_syntax});
  EXPECT_EQ(of(R"(\p{L}\{)", ""), List{unicode_class});
  EXPECT_EQ(of(R"(\x61|)", ""), (List{alternation, empty_alternative, escape_syntax}));
}

}  // namespace
}  // namespace arden::fuzz::patterns
