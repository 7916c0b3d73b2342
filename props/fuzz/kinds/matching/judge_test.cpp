// What outside engines are held to.
#include <gmock/gmock.h>

#include "fuzz/kinds/matching/oracle.h"
#include "fuzz/kinds/table.h"
#include "props/fuzz/kinds/matching/helpers.h"
#include "props/support/support.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

using testing::EndsWith;

EngineEntry saying(const Value& value, Features without = {}) {
  return outsider([value](const Case&) { return Answer::of(value); }, without);
}

Case find_case(Flavor flavor, std::string pattern, std::string input) {
  return {.kind = kinds::find, .flavor = flavor, .pattern = std::move(pattern), .input = std::move(input)};
}

TEST(MatchingOracle, GivesEveryAnswerOfTheCorpus) {
  std::size_t cases = 0;
  for (const char* name : {"corpus/find.jsonl", "corpus/reports.jsonl"}) {
    const std::string text = syntax::read_text(props::source_path(name)).value();
    for (const std::string_view line : syntax::split_lines(text)) {
      const Case question = syntax::parse_case(line, all_kinds()).value();
      const Answer answer = true_answer(question);
      EXPECT_TRUE(answer.decided() && answer.value() == question.expect) << line;
      ++cases;
    }
  }
  EXPECT_GE(cases, 110);
}

TEST(MatchingOracle, RefusesAStartInsideACharacter) {
  Case question = find_case(Flavor::re2, "a", "é");
  question.start = 1;
  EXPECT_EQ(true_answer(question).status, Answer::Status::error);
}

TEST(MatchingJudge, ExcusesALooseGroupAndNothingElse) {
  const Case question = find_case(Flavor::java, "(?=(a))(a)", "a");
  const Span a{0, 1};
  EXPECT_TRUE(judgement_of(saying(syntax::Matches{{a, a, a}}), question).is_agreed());
  const Judgement loose = judgement_of(saying(syntax::Matches{{a, std::nullopt, a}}), question);
  EXPECT_TRUE(loose.is_skip());
  EXPECT_THAT(loose.reason, EndsWith("sealed"));
  EXPECT_TRUE(judgement_of(saying(syntax::Matches{{a, a, std::nullopt}}), question).is_finding());

  EngineEntry own = saying(syntax::Matches{{a, std::nullopt, a}});
  own.role = EngineEntry::Role::optimized;
  EXPECT_TRUE(judgement_of(own, question).is_finding());
}

TEST(MatchingJudge, HoldsAnEngineWithoutCapturesToTheWholeSpan) {
  const Case question = find_case(Flavor::posix, "(a)b", "ab");
  EXPECT_TRUE(judgement_of(saying(syntax::Matches{{Span{0, 2}}}, {Feature::captures}), question).is_agreed());
  EXPECT_TRUE(judgement_of(saying(syntax::Matches{{Span{0, 1}}}, {Feature::captures}), question).is_finding());
  EXPECT_TRUE(judgement_of(saying(syntax::Matches{{Span{0, 2}}}), question).is_finding());
}

TEST(MatchingJudge, ExcusesOnlyThePatternsOfASetThatARuleAppliesTo) {
  const Case question{.kind = kinds::set, .flavor = Flavor::python, .patterns = {"\\B", "a*"}};
  EXPECT_THAT(judgement_of(saying(syntax::PatternNumbers{1}), question).reason, EndsWith("nothing"));
  EXPECT_TRUE(judgement_of(saying(syntax::PatternNumbers{0}), question).is_finding());
}

TEST(MatchingJudge, ExcusesARefusalOfNewerSyntaxButNoCrash) {
  const EngineEntry refusing = outsider([](const Case&) { return Answer{.status = Answer::Status::error}; });
  EXPECT_THAT(judgement_of(refusing, find_case(Flavor::pcre, "(?<=a?)", "")).reason, EndsWith("newer"));
  EXPECT_TRUE(judgement_of(refusing, find_case(Flavor::pcre, "(?=a?)", "")).is_finding());
  const EngineEntry crashing = outsider([](const Case&) { return Answer::broken("crashed"); });
  EXPECT_TRUE(judgement_of(crashing, find_case(Flavor::python, "\\B", "")).is_finding());
}

TEST(MatchingJudge, ExponentialBacktrackingIsUnfairOnlyWhereTheFlavorBacktracks) {
  const std::string input(40, 'a');
  EXPECT_FALSE(spans::is_fair(find_case(Flavor::python, "(a+)+b", input)));
  EXPECT_TRUE(spans::is_fair(find_case(Flavor::rust, "(a+)+b", input)));
  EXPECT_TRUE(spans::is_fair(find_case(Flavor::python, "(a|b)*", std::string(100'000, 'a'))));
}

}  // namespace
}  // namespace arden::fuzz
