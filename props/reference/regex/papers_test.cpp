// The papers' examples and lemmas, and each oracle against the definition of a language.
#include <gmock/gmock.h>

#include "props/reference/regex/samples.h"
#include "reference/regex/dfa.h"
#include "reference/regex/equivalence.h"
#include "reference/regex/figure1.h"
#include "reference/regex/guarded.h"
#include "reference/regex/language.h"
#include "reference/regex/residuals.h"

namespace arden::reference::regex {
namespace {

using testing::UnorderedElementsAre;

Regexp yis_example() { return concat(star(character('a')), concat(character('a'), character('b'))); }

std::vector<std::string> texts_of_states(const DaggerNfa& nfa, const NfaStates& states) {
  std::vector<std::string> texts;
  for (const NfaState state : states) texts.push_back(to_text(nfa.expression_of(state)));
  return texts;
}

std::optional<Difference> difference_of(const Regexp& left, Relation relation, const Regexp& right) {
  DaggerNfa left_nfa(left);
  DaggerNfa right_nfa(right);
  return shortest_difference(left_nfa, relation, right_nfa, a_and_b);
}

bool same_language(const Regexp& left, const Regexp& right) { return !difference_of(left, Relation::equal, right); }
bool at_most(const Regexp& left, const Regexp& right) { return !difference_of(left, Relation::subset, right); }

TEST(Yi, BuildsTheAutomatonOfFigure2) {
  DaggerNfa nfa(yis_example());
  EXPECT_EQ(to_text(nfa.expression_of(NfaState::start)), "a*ab");
  const NfaStates after_a = nfa.step({NfaState::start}, 'a');
  EXPECT_THAT(texts_of_states(nfa, after_a), UnorderedElementsAre("b", "εa*ab"));
  EXPECT_EQ(nfa.step(after_a, 'a'), after_a);
  EXPECT_THAT(texts_of_states(nfa, nfa.step(after_a, 'b')), UnorderedElementsAre("ε"));
  EXPECT_TRUE(nfa.step({NfaState::start}, 'b').empty());
  EXPECT_EQ(determinize(nfa, a_and_b).size, 4);
}

TEST(Yi, GetsRightWhatHisDraftsGotWrong) {
  const Regexp r = concat(epsilon(), character('a'));
  EXPECT_TRUE(matches(r, U"a"));
  EXPECT_EQ(dagger(r, 'a'), RegexpSet{epsilon()});
}

TEST(Why3, PassesItsOwnTestAndSimplifiesNothing) {
  EXPECT_TRUE(decide_mem(U"AA", star(character(65))));
  EXPECT_EQ(to_text(residual(yis_example(), 'b')), "∅a*ab+∅b");
}

TEST(Language, ListsTheWordsUpToALength) {
  EXPECT_EQ(language(yis_example(), 3), (Language{U"ab", U"aab"}));
  EXPECT_EQ(language(star(empty()), 3), Language{U""});
  EXPECT_EQ(language(character('a'), 0), Language{});
}

TEST(Oracles, AgreeWithTheDefinition) {
  props::for_all(400, [] {
    const Regexp r = any_regexp();
    const Language members = language(r, 4);
    DaggerNfa nfa(r);
    const Dfa dfa = determinize(nfa, a_and_b);
    for (const Word& word : words_up_to(4)) {
      const std::vector verdicts = {matches(r, word),   decide_mem(word, r),        nfa.accepts(word),
                                    accepts(dfa, word), is_guarded_member(r, word), guarded_nfa(r)->accepts(word)};
      ASSERT_THAT(verdicts, testing::Each(members.contains(word)))
          << to_text(r) << " on " << testing::PrintToString(word);
    }
  });
}

TEST(Lemmas, DaggerAndResidualRemoveTheFirstLetter) {
  props::for_all(400, [] {
    const Regexp r = any_regexp();
    Language tails;
    for (const Word& word : language(r, 4)) {
      if (word.starts_with('a')) tails.insert(word.substr(1));
    }
    const RegexpSet rests = dagger(r, 'a');
    EXPECT_EQ(language(sum(std::vector(rests.begin(), rests.end())), 3), tails) << to_text(r);
    EXPECT_EQ(language(residual(r, 'a'), 3), tails) << to_text(r);
    EXPECT_EQ(accepts_epsilon(r), !language(r, 0).empty()) << to_text(r);
  });
}

TEST(Lemmas, AWordOfAStarStartsWithAWordOfItsBody) {
  props::for_all(100, [] {
    const Regexp r = any_regexp();
    for (const Word& word : language(star(r), 4)) {
      bool splits = word.empty();
      for (std::size_t cut = 1; cut <= word.size(); ++cut) {
        splits |= decide_mem(word.substr(0, cut), r) && decide_mem(word.substr(cut), star(r));
      }
      ASSERT_TRUE(splits) << to_text(r);
    }
  });
}

TEST(Equivalence, GivesAShortestWitnessAndItsSide) {
  props::for_all(400, [] {
    const Regexp left = any_regexp();
    const Regexp right = props::any::one_in(2) ? any_regexp() : alt(left, any_regexp());
    const Relation relation = props::any::element({Relation::equal, Relation::subset});
    const auto refutes = [&](const Word& word) {
      return matches(left, word) != matches(right, word) && (relation == Relation::equal || matches(left, word));
    };
    const std::optional<Difference> found = difference_of(left, relation, right);
    for (const Word& word : words_up_to(5)) {
      if (!found || word.size() < found->word.size()) ASSERT_FALSE(refutes(word));
    }
    if (!found) return;
    EXPECT_TRUE(refutes(found->word));
    EXPECT_EQ(found->accepted_by == Side::left, matches(left, found->word));
  });
}

TEST(KleeneAlgebra, EquationsHold) {
  props::for_all(100, [] {
    const Regexp x = any_regexp();
    const Regexp y = any_regexp();
    const Regexp z = any_regexp();
    const std::vector<std::pair<Regexp, Regexp>> equations = {
        {alt(x, alt(y, z)), alt(alt(x, y), z)},
        {alt(x, y), alt(y, x)},
        {alt(x, empty()), x},
        {alt(x, x), x},
        {concat(x, concat(y, z)), concat(concat(x, y), z)},
        {concat(epsilon(), x), x},
        {concat(x, epsilon()), x},
        {concat(x, alt(y, z)), alt(concat(x, y), concat(x, z))},
        {concat(alt(x, y), z), alt(concat(x, z), concat(y, z))},
        {concat(empty(), x), empty()},
        {concat(x, empty()), empty()},
        {alt(epsilon(), concat(x, star(x))), star(x)},
        {alt(epsilon(), concat(star(x), x)), star(x)},
    };
    for (const auto& [left, right] : equations)
      EXPECT_TRUE(same_language(left, right)) << to_text(left) << " = " << to_text(right);
  });
}

TEST(KleeneAlgebra, StarInductionHolds) {
  int premises_met = 0;
  props::for_all(400, [&] {
    const Regexp a = any_regexp(3);
    const Regexp x = any_regexp();
    premises_met += at_most(concat(a, x), x) ? 1 : 0;
    EXPECT_EQ(at_most(concat(a, x), x), at_most(concat(star(a), x), x));
    EXPECT_EQ(at_most(concat(x, a), x), at_most(concat(x, star(a)), x));
  });
  EXPECT_GT(premises_met, 20);
}

}  // namespace
}  // namespace arden::reference::regex
