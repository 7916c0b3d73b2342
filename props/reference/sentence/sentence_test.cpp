#include <gtest/gtest.h>

#include "fuzz/kinds/sentence/domain.h"
#include "fuzz/kinds/table.h"
#include "props/support/laws.h"
#include "reference/sentence/specification.h"

namespace arden::reference::sentence {
namespace {

TEST(Dijkstra, ReadsNoMoreThanItMust) {
  const std::vector<std::tuple<std::string, bool, std::size_t>> examples = {
      {"12+(3*4);9", true, 9}, {"1+;1;", false, 3}, {"(1;", false, 3},
      {"1);", false, 2},       {"(1)2;", false, 4}, {"12", false, 3}};
  for (const auto& [text, correct, moves] : examples) {
    EXPECT_EQ(recognize(text).correct, correct) << text;
    EXPECT_EQ(recognize(text).moves, moves) << text;
  }
}

TEST(Dijkstra, TheProceduresResultIsTheOnlyOneThatMeetsTheSpecification) {
  for (std::size_t size = 1; size <= 6; ++size) {
    fuzz::sentence_domain().enumerate(fuzz::kinds::sentence, fuzz::Features::all(), size,
                                      [](const fuzz::Case& question) {
                                        const Recognition result = recognize(question.input);
                                        for (std::size_t moves = 0; moves <= question.input.size() + 2; ++moves) {
                                          for (const bool correct : {false, true}) {
                                            EXPECT_EQ(meets_specification(question.input, {correct, moves}),
                                                      correct == result.correct && moves == result.moves)
                                                << question.input;
                                          }
                                        }
                                        return true;
                                      });
  }
}

TEST(Dijkstra, AProperBeginningCanBeExtendedToASentence) {
  props::for_all(200, [] {
    const std::string sentence = props::any::sentence();
    ASSERT_TRUE(is_sent(sentence));
    const std::string text = props::any::one_in(2) ? props::any::damaged(sentence) : sentence;
    const std::string start = text.substr(0, props::any::below(text.size() + 1));
    bool extends = false;
    for (std::string closing; closing.size() <= start.size(); closing += ')') {
      extends = extends || is_sent(start + closing + ';') || is_sent(start + '1' + closing + ';');
    }
    EXPECT_EQ(is_pbo_sent(start), extends) << start;
  });
}

TEST(Dijkstra, GivesUpRatherThanOverflowTheStack) {
  const Budget budget(patient_budget);
  EXPECT_THROW(recognize(std::string(5'000'000, '(')), OutOfBudget);
}

}  // namespace
}  // namespace arden::reference::sentence
