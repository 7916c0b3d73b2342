// Faults of many kinds are found, and their cases shrink to a few characters.
#include <gtest/gtest.h>

#include <algorithm>

#include "fuzz/engines/families.h"
#include "fuzz/kinds/regex/domain.h"
#include "fuzz/kinds/regex/parsed.h"
#include "fuzz/kinds/table.h"
#include "props/support/support.h"

namespace arden::fuzz::patterns {
namespace {

using Fault = std::function<bool(const Case&)>;

bool reference_says_yes(const Case& question) {
  return regex_domain().ask_reference(question, reference::quick_budget).says_yes();
}

Case shrunk(Case question, const Fault& shows) {
  for (bool moved = true; moved;) {
    moved = false;
    regex_domain().visit_smaller(question, [&](const Case& smaller) {
      moved = shows(smaller);
      if (moved) question = smaller;
      return !moved;
    });
  }
  return question;
}

std::optional<Case> first_finding(Kind kind, const Fault& shows) {
  Random random(Seed{2});
  for (int batches = 0; batches < 20'000; ++batches) {
    for (const Case& question : regex_domain().generate(kind, Features::all(), random)) {
      if (shows(question)) return shrunk(question, shows);
    }
  }
  return std::nullopt;
}

bool has_node(const Case& question, bool (*wanted)(const Pattern&)) {
  const Result<Patterns> sides = patterns_of(question);
  return sides && std::ranges::any_of(nodes_of(sides->front()), wanted);
}

TEST(Shrink, YisDraftsAreCaughtWithAFewCharacters) {
  for (const EngineEntry& draft : draft_engines()) {
    const auto engine = draft.create();
    const std::optional<Case> finding = first_finding(kinds::match, [&](const Case& question) {
      const Answer answer = engine->answer(question, {.quick = true});
      const Answer truth = regex_domain().ask_reference(question, reference::quick_budget);
      return answer.decided() && truth.decided() && answer.status != truth.status;
    });
    ASSERT_TRUE(finding) << draft.name;
    EXPECT_LE(syntax::size_of(*finding), 10) << to_json(*finding);
  }
}

TEST(Shrink, ACountAndItsInputComeDownTogether) {
  const Fault shows = [](const Case& question) { return question.input.size() > 32 && reference_says_yes(question); };
  EXPECT_EQ(shrunk(case_of(kinds::match, {"xy{200}é"}, "x" + std::string(200, 'y') + "é"), shows).input.size(), 33);
}

TEST(Shrink, ALongInputComesDownToItsThreshold) {
  const std::optional<Case> finding = first_finding(kinds::search, [](const Case& question) {
    return question.input.size() > 1024 && !question.pattern.empty() && reference_says_yes(question);
  });
  ASSERT_TRUE(finding);
  EXPECT_EQ(finding->input, std::string(1025, 'a'));
  EXPECT_LE(finding->pattern.size(), 4);
}

TEST(Shrink, ALetterIsRenamedInThePatternAndTheInput) {
  const Fault shows = [](const Case& question) { return !question.input.empty() && reference_says_yes(question); };
  EXPECT_EQ(shrunk(case_of(kinds::match, {"x+ж"}, "xxж"), shows), case_of(kinds::match, {"a"}, "a"));
}

TEST(Shrink, ASimplerPatternMayGetAnInputOfItsOwn) {
  // An engine that takes every anchor for the empty word.
  const Fault shows = [](const Case& question) {
    Case unanchored = question;
    std::erase(unanchored.pattern, '^');
    return question.pattern.ends_with('+') && reference_says_yes(unanchored) && patterns_of(question) &&
           !reference_says_yes(question);
  };
  for (const auto& [pattern, input] : {std::pair{"(a|^b)+", "ab"}, {"(a*(|^b))+", "ab"}, {"(^abab)+", "abababab"}}) {
    EXPECT_EQ(shrunk(case_of(kinds::match, {pattern}, input), shows).pattern.size(), std::string("(^a)+").size())
        << pattern;
  }
}

TEST(Shrink, EqualPatternsStayEqual) {
  const std::optional<Case> finding = first_finding(kinds::equiv, [](const Case& question) {
    return has_node(question, [](const Pattern& node) { return node.is<syntax::Dot>(); }) &&
           reference_says_yes(question);
  });
  ASSERT_TRUE(finding);
  EXPECT_LE(syntax::size_of(*finding), 8) << to_json(*finding);
}

TEST(Shrink, KeepsASpellingThatMattersAndCutsInvalidPatterns) {
  const Fault quotes = [](const Case& question) {
    return patterns_of(question) && question.pattern.find("\\Q") != std::string::npos;
  };
  EXPECT_EQ(first_finding(kinds::match, quotes).value().pattern, "\\Q");
  EXPECT_EQ(
      shrunk(case_of(kinds::match, {"ab(c|d"}, "xyz"), [](const Case& question) { return !patterns_of(question); }),
      case_of(kinds::match, {"("}));
}

TEST(Shrink, EndsWhicheverMovesAreTaken) {
  props::for_all(60, [](Random& random) {
    const Kind kind = random.pick({kinds::match, kinds::search, kinds::equiv, kinds::subset});
    const Case start = regex_domain().generate(kind, Features::all().without({Feature::long_input}), random).front();
    std::set<std::string> taken = {to_json(start)};
    shrunk(start, [&](const Case& smaller) {
      if (!random.one_in(8)) return false;
      const bool is_new = taken.insert(to_json(smaller)).second;
      EXPECT_TRUE(is_new) << to_json(smaller);
      return is_new;
    });
  });
}

}  // namespace
}  // namespace arden::fuzz::patterns
