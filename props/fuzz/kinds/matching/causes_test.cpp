#include <gmock/gmock.h>

#include "fuzz/judge/comparison.h"
#include "fuzz/kinds/regex/parsed.h"
#include "fuzz/kinds/regex/spelling.h"
#include "fuzz/report/finding_text.h"
#include "fuzz/store/finding_format.h"
#include "props/fuzz/kinds/matching/helpers.h"

namespace arden::fuzz {
namespace {

using patterns::Pattern;
using testing::HasSubstr;
using Bug = std::function<Answering(const Answering&)>;

template <class Node>
Bug misreading(void (*change)(Node&)) {
  const auto changed = [change](const Pattern& node) {
    if (!node.is<Node>()) return node;
    Node copy = *node.as<Node>();
    change(copy);
    return Pattern::of(std::move(copy));
  };
  return [changed](const Answering& sound) {
    return [=](Case question) {
      const Result<patterns::Patterns> trees = patterns::patterns_of(question);
      if (!trees || question.kind == kinds::set) return sound(question);
      const Pattern tree = patterns::transformed(trees->front(), changed);
      question.pattern = patterns::plain_spelling(tree, question.flavor).value_or(question.pattern);
      return sound(question);
    };
  };
}

Bug misreporting(void (*change)(syntax::Matches&, const Case&)) {
  return [change](const Answering& sound) {
    return [=](const Case& question) {
      Answer answer = sound(question);
      if (!answer.list || question.kind != kinds::find) return answer;
      syntax::Matches matches = *answer.list->matches();
      change(matches, question);
      return Answer::of(std::move(matches));
    };
  };
}

const Bug greedy_counts = misreading<syntax::Repeat>([](auto& x) { x.lazy = x.lazy && !x.counted; });
const Bug greedy_options = misreading<syntax::Repeat>([](auto& x) { x.lazy = x.lazy && (x.counted || !x.max); });
const Bug one_way_looks = misreading<syntax::LookAround>([](auto& x) { x.behind = x.behind && !x.negated; });
const Bug dots_take_all = misreading<syntax::Dot>([](auto& x) { x.matches_newline = true; });
const Bug no_last_empty_match = misreporting([](syntax::Matches& matches, const Case& question) {
  if (matches.size() > 1 && matches.back()[0]->start == question.input.size()) matches.pop_back();
});
const Bug stale_groups = misreporting([](syntax::Matches& matches, const Case& /*question*/) {
  for (std::size_t i = 1; i < matches.size(); ++i) {
    for (std::size_t group = 0; group < matches[i].size(); ++group) {
      if (!matches[i][group]) matches[i][group] = matches[i - 1][group];
    }
  }
});

// The findings beyond `known`. Unlike a run it does not go by the clock: it shrinks the first few familiar failures.
std::vector<Finding> news_of(const std::vector<Bug>& bugs, Seed seed, const std::vector<Finding>& known = {}) {
  Answering answering = true_answer;
  for (const Bug& bug : bugs) answering = bug(answering);
  const EngineEntry entry = outsider(answering);
  const auto book = std::make_shared<CauseBook>();
  for (const Finding& finding : known) {
    Finding stored = parse_finding(to_line(finding)).value();
    stored.status = Finding::Status::known;
    book->add(stored);
  }
  Investigator investigator(entry, book);
  std::size_t familiar = 0;
  Comparison comparison({entry}, {.on_finding = [&](const Finding& failure) {
                          const Investigator::Suspect suspect = investigator.screen(failure);
                          if (!suspect.is_familiar || ++familiar < 5)
                            investigator.explain(suspect, {}, Deadline::max());
                        }});
  using enum Feature;
  const Allowed allowed({alternation, empty_alternative, repeat, counted_repeat, lazy_repeat, dot, newline, look_behind,
                         captures, start, all},
                        Flavor::pcre);
  for (Random random(seed); comparison.tally().total().total() < 3000;) {
    const Kind kind = random.pick({kinds::find, kinds::find, kinds::find, kinds::search});
    for (const Case& question : matching_domain().generate(kind, allowed, random)) comparison.check(question);
  }
  std::vector<Finding> news = *book->findings();
  std::erase_if(news, std::not_fn(&Finding::fails_the_run));
  return news;
}

std::string text_of(const std::vector<Finding>& findings) {
  std::string text;
  for (const Finding& finding : findings) text += finding_text(finding, "", "");
  return text;
}

TEST(Causes, OneBugIsAtMostTwoFindingsThatHideItAndNoOther) {
  const std::vector<std::pair<Bug, std::string>> bugs = {
      {greedy_counts, "a lazy repeat"},        {greedy_options, "the operator ?"},
      {one_way_looks, "a look-behind"},        {dots_take_all, "the character U+000A"},
      {no_last_empty_match, "an empty match"}, {stale_groups, "a group that takes no part"}};
  const auto one_or_two = testing::SizeIs(testing::AnyOf(1, 2));
  for (std::size_t i = 0; i < bugs.size(); ++i) {
    const auto& [bug, need] = bugs[i];
    const std::vector<Finding> first = news_of({bug}, Seed{1});
    ASSERT_THAT(first, one_or_two) << need << '\n' << text_of(first);
    EXPECT_THAT(first[0].cause->sentence, HasSubstr(need));
    const auto& [second_bug, second_need] = bugs[(i + 1) % bugs.size()];
    const std::vector<Finding> beside = news_of({bug, second_bug}, Seed{2}, first);
    ASSERT_THAT(beside, one_or_two) << need << '\n' << text_of(beside);
    for (const Finding& each : beside)
      EXPECT_TRUE(each.cause->needs.contains({second_need})) << text_of(first) << text_of(beside);
  }
}

std::vector<Finding> findings_in(const EngineEntry& entry, const std::vector<Case>& cases) {
  std::vector<Finding> groups;
  Comparison comparison({entry}, {.shrink_until = Deadline::max(),
                                  .on_finding = [&](const Finding& finding) { add_to_groups(groups, finding); }});
  for (const Case& question : cases) comparison.check(question);
  return groups;
}

Case find_case(std::string pattern, std::string input) {
  return {.kind = kinds::find, .flavor = Flavor::pcre, .pattern = std::move(pattern), .input = std::move(input)};
}

TEST(Causes, AFailureThatOutlivesAKnownCauseHasAnother) {
  const EngineEntry entry = outsider(greedy_counts(dots_take_all(true_answer)));
  const auto book = std::make_shared<CauseBook>();
  Investigator investigator(entry, book);
  const auto screened = [&](const Case& question) {
    return investigator.screen(
        {.question = question, .engine = entry.name, .fault = judgement_of(entry, question).fault});
  };
  investigator.explain(screened(find_case("x{2,5}?", "xxxx")), {}, Deadline::max());
  EXPECT_TRUE(screened(find_case("(y{1,3}?)z?", "yyz")).is_familiar);
  const Investigator::Suspect both = screened(find_case("y{1,3}?.*", "yy\nz"));
  EXPECT_FALSE(both.is_familiar);
  EXPECT_EQ(investigator.explain(both, {}, Deadline::max())->question.pattern, ".");
}

TEST(Causes, AFaultInReadingKeepsItsSpellingAndLosesItsLetters) {
  const EngineEntry entry = outsider([](Case question) {
    const std::size_t place = question.pattern.find("\\Q");
    if (place != std::string::npos) question.pattern.insert(place, "z");
    return true_answer(question);
  });
  const auto findings = findings_in(entry, {find_case("x+\\Q€\\E", "x€"), find_case("(\\Q%\\E|y)", "%")});
  ASSERT_EQ(findings.size(), 1) << text_of(findings);
  EXPECT_THAT(findings[0].cause->sentence, testing::StartsWith("It needs the escape \\Q"));
}

TEST(Causes, AHangIsWaitedOutOnlyToFindItAndToConfirmIt) {
  struct Hanging final : Engine {
    explicit Hanging(std::size_t& count) : long_waits(count) {}
    Answer answer(const Case& question, Request request) override {
      if (question.pattern.find("\\B") == std::string::npos) return true_answer(question);
      long_waits += request.patience.count() == 0 ? 1 : 0;
      return Answer::broken("hung");
    }
    std::size_t& long_waits;
  };
  std::size_t long_waits = 0;
  EngineEntry entry = outsider(true_answer);
  entry.create = [&] { return std::make_unique<Hanging>(long_waits); };
  const auto findings =
      findings_in(entry, {find_case("(x|y)+\\Bz", "xyz"), find_case("\\B.*", "q"), find_case("a|\\B", "")});
  ASSERT_EQ(findings.size(), 1);
  EXPECT_EQ(findings[0].question.pattern, "\\B");
  EXPECT_EQ(long_waits, 2);
}

TEST(Causes, CallsThatShareAPatternShrinkTogether) {
  const EngineEntry entry = outsider([last = Case()](const Case& question) mutable {
    if (question.pattern != last.pattern) last = question;
    return true_answer(last);
  });
  const auto findings = findings_in(entry, {find_case("(x|y)+z", "xyz"), find_case("(x|y)+z", "-xz")});
  ASSERT_EQ(findings.size(), 1);
  ASSERT_EQ(findings[0].after.size(), 1);
  EXPECT_LE(findings[0].question.pattern.size(), 1);
  EXPECT_EQ(findings[0].cause->sentence, "It needs earlier calls.");
  EXPECT_TRUE(retry(parse_finding(to_line(findings[0])).value(), entry, Effort::quick).is_finding());
}

}  // namespace
}  // namespace arden::fuzz
