// The judge of patterns, against a second reading of the syntax and against wrong evidence.
#include <gtest/gtest.h>

#include <set>

#include "fuzz/kinds/regex/domain.h"
#include "fuzz/kinds/regex/parsed.h"
#include "fuzz/kinds/table.h"
#include "props/support/support.h"
#include "reference/regex/classes.h"
#include "reference/regex/text.h"
#include "syntax/regex/automata.h"

namespace arden::fuzz::patterns {
namespace {

using Offsets = std::set<std::size_t>;

bool assertion_holds(syntax::Assertion::Kind kind, const std::u32string& word, std::size_t at) {
  const auto is_word = [&](std::size_t i) {
    return i < word.size() && word[i] < 0x80 && (std::isalnum(word[i]) != 0 || word[i] == '_');
  };
  using enum syntax::Assertion::Kind;
  if (kind == word_boundary || kind == not_word_boundary)
    return (is_word(at - 1) != is_word(at)) == (kind == word_boundary);
  if (kind == text_start || kind == line_start) return at == 0 || (kind == line_start && word[at - 1] == '\n');
  return at == word.size() || (kind == line_end && word[at] == '\n');
}

// Where a match that starts at one of `starts` can end: no expansion, no derivatives and no automaton.
Offsets ends_of(const Pattern& pattern, const std::u32string& word, Offsets starts) {
  Offsets ends;
  if (const auto set = reference::regex::as_class(pattern)) {
    for (const std::size_t at : starts) {
      if (at < word.size() && reference::regex::holds(*set, word[at])) ends.insert(at + 1);
    }
  } else if (const auto* test = pattern.as<syntax::Assertion>()) {
    for (const std::size_t at : starts) {
      if (assertion_holds(test->kind, word, at)) ends.insert(at);
    }
  } else if (const auto* node = pattern.as<syntax::Repeat>()) {
    for (std::size_t turns = 0; !starts.empty() && turns <= node->max.value_or(turns); ++turns) {
      if (turns >= node->min) std::erase_if(starts, [&](std::size_t at) { return !ends.insert(at).second; });
      starts = ends_of(node->body, word, starts);
    }
  } else if (pattern.is<syntax::Alternation>()) {
    for (const Pattern& each : syntax::children_of(pattern)) ends.merge(ends_of(each, word, starts));
  } else {
    ends = starts;
    for (const Pattern& part : syntax::children_of(pattern)) ends = ends_of(part, word, ends);
  }
  return ends;
}

TEST(PatternOracle, AgreesWithAReadingByOffsets) {
  int compared = 0;
  props::for_all(1000, [&](Random& random) {
    for (const Case& question :
         regex_domain().generate(random.pick({kinds::match, kinds::search}), Features::all(), random)) {
      if (syntax::size_of(question) > 120) continue;
      const Answer answer = regex_domain().ask_reference(question, reference::quick_budget);
      if (answer.status == Answer::Status::undecided) continue;
      const std::u32string word = reference::regex::decode(question.input);
      Offsets starts = {0};
      while (question.kind == kinds::search && starts.size() <= word.size()) starts.insert(starts.size());
      const Offsets ends = ends_of(patterns_of(question)->front(), word, starts);
      const bool expected = question.kind == kinds::search ? !ends.empty() : ends.contains(word.size());
      ASSERT_EQ(answer.status, Answer::of(expected).status) << to_json(question);
      ++compared;
    }
  });
  EXPECT_GT(compared, 5000);
}

TEST(PatternOracle, ItsOwnWitnessesPassItsExamination) {
  props::for_all(200, [](Random& random) {
    for (const Case& question :
         regex_domain().generate(random.pick({kinds::equiv, kinds::subset}), Features::all(), random)) {
      const Answer answer = regex_domain().ask_reference(question, reference::quick_budget);
      if (answer.word)
        ASSERT_TRUE(regex_domain().examine(question, answer, reference::patient_budget).is_valid())
            << to_json(question);
    }
  });
}

TEST(PatternOracle, RejectsWrongEvidence) {
  using enum reference::Check::Outcome;
  const auto outcome = [](Kind kind, const Answer& answer) {
    return regex_domain().examine(case_of(kind, {"a|b", "b|c"}), answer, reference::quick_budget).outcome;
  };
  const auto no = [](const char* word, std::optional<Side> side = {}) {
    return Answer{.status = Answer::Status::no, .word = word, .accepted_by = side};
  };
  EXPECT_EQ(outcome(kinds::equiv, no("c")), valid);
  EXPECT_EQ(outcome(kinds::subset, no("a", Side::left)), valid);
  EXPECT_EQ(outcome(kinds::subset, no("c")), invalid);
  EXPECT_EQ(outcome(kinds::equiv, no("c", Side::left)), invalid);
  EXPECT_EQ(outcome(kinds::equiv, no("b")), invalid);
  EXPECT_EQ(outcome(kinds::equiv, no("\xFF")), invalid);
  EXPECT_EQ(outcome(kinds::equiv, Answer::of(false)), unknown);
  EXPECT_EQ(outcome(kinds::equiv, {.status = Answer::Status::yes, .certificate = "trust me"}), invalid);
}

TEST(PatternOracle, TakesACertificateOnlyForItsOwnClaim) {
  const syntax::PatternCertificate certificate{
      syntax::PatternCertificate::Relation::subset, "()", "a{0}", {{true, true, {}}}};
  const Answer yes{.status = Answer::Status::yes, .certificate = to_text(certificate)};
  const auto check = [&](Kind kind, const char* right) {
    return regex_domain().examine(case_of(kind, {"()", right}), yes, reference::quick_budget);
  };
  EXPECT_TRUE(check(kinds::subset, "a{0}").is_valid());
  EXPECT_TRUE(check(kinds::subset, "a").is_invalid());
  EXPECT_TRUE(check(kinds::equiv, "a{0}").is_invalid());
}

}  // namespace
}  // namespace arden::fuzz::patterns
