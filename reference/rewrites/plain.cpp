#include "reference/rewrites/plain.h"

#include <algorithm>
#include <array>

#include "reference/contradiction.h"
#include "reference/matching/meaning.h"
#include "reference/regex/numbering.h"
#include "reference/regex/text.h"
#include "reference/rewrites/alphabet.h"
#include "reference/rewrites/suffix.h"

namespace arden::reference::rewrites {
namespace {

using matching::Word;

// All that two patterns can tell of a text.
struct Text {
  Word opening;                                   // as much as an assertion before it can see
  std::array<SuffixRules::Summary, 2> summaries;  // with the ranks of both on one scale
  std::array<bool, 2> matches_later{};            // from some position after the first
  auto operator<=>(const Text&) const = default;
};

enum class TextId : std::uint32_t {};

// Beyond the next letter, an assertion only asks whether that letter, or CR LF, ends the text.
Word opening_of(const Word& text) { return text.size() < 2 || text == U"\r\n" ? text : Word{text.front(), U'a'}; }

// Moves every rank on by one position, and closes the gaps.
void rank_afresh(Text& text) {
  std::vector<Rank*> ranks;
  for (SuffixRules::Summary& summary : text.summaries) {
    for (Fate& fate : summary) {
      while (!fate.returns.empty() && !fate.returns.back()) fate.returns.pop_back();
      for (std::optional<Rank>& rank : fate.returns) ranks.push_back(rank ? &*rank : nullptr);
      for (auto& [tag, rank] : fate.tags) ranks.push_back(rank ? &*rank : nullptr);
    }
  }
  std::erase(ranks, nullptr);
  spend(1 + ranks.size());
  std::set<Rank> used;
  for (const Rank* rank : ranks) used.insert(*rank);
  for (Rank* rank : ranks) *rank = 1 + std::distance(used.begin(), used.find(*rank));
}

class Procedure {
 public:
  Procedure(const syntax::Pattern& left, const syntax::Pattern& right, const matching::Rules& rules, Sameness as)
      : sides_{SuffixRules(term_of(left, rules), rules, as == Sameness::language),
               SuffixRules(term_of(right, rules), rules, as == Sameness::language)},
        letters_(alphabet_of({left, right}, rules.flavor)),
        as_(as),
        same_count_(term_of(left, rules).end_of_groups == term_of(right, rules).end_of_groups) {}

  // A search from a start finds what the first attempt to succeed does. So searches from every start agree just if
  // attempts at every position do.
  std::optional<Word> shortest_difference() const {
    regex::Numbering<TextId, Text> texts;
    texts.number({.summaries = {sides_[0].of_empty_text(), sides_[1].of_empty_text()}});
    std::vector<Word> examples = {{}};
    std::optional<Word> after_a_letter;
    for (std::size_t i = 0; i < texts.size(); ++i) {
      if (after_a_letter && examples[i].size() >= after_a_letter->size()) break;
      const Text& text = texts[static_cast<TextId>(i)];
      if (differ(text, {})) return examples[i];
      for (const matching::Letter letter : letters_) {
        const bool has_starts = as_ == Sameness::spans || as_ == Sameness::groups;
        if (has_starts && !after_a_letter && differ(text, {letter})) after_a_letter = letter + examples[i];
        if (regex::index_of(texts.number(with_letter(letter, text))) == examples.size()) {
          examples.push_back(letter + examples[i]);
        }
      }
    }
    return after_a_letter;
  }

 private:
  Fate attempt(std::size_t side, const Text& text, const Word& before) const {
    Fate fate = sides_[side].attempt(text.summaries[side], before + text.opening, before.size());
    std::erase_if(fate.tags, [](const auto& tag) { return !tag.second; });
    return fate;
  }

  bool differ(const Text& text, const Word& before) const {
    const Fate left = attempt(0, text, before);
    const Fate right = attempt(1, text, before);
    if (as_ == Sameness::language) return left.reaches(0) != right.reaches(0);
    if (as_ == Sameness::search) {
      return (left.reaches(0) || text.matches_later[0]) != (right.reaches(0) || text.matches_later[1]);
    }
    if (as_ == Sameness::spans) return left.returns != right.returns;
    return left != right || (left.reaches(0) && !same_count_);
  }

  Text with_letter(matching::Letter letter, const Text& rest) const {
    Text text{.opening = opening_of(letter + rest.opening)};
    for (const std::size_t side : {0, 1}) {
      text.summaries[side] = sides_[side].with_letter_before(rest.summaries[side], letter + rest.opening, 1);
      if (as_ == Sameness::search) {
        text.matches_later[side] = rest.matches_later[side] || attempt(side, rest, {letter}).reaches(0);
      }
      if (as_ == Sameness::groups) continue;
      for (Fate& fate : text.summaries[side]) fate.tags.clear();
    }
    rank_afresh(text);
    return text;
  }

  std::array<SuffixRules, 2> sides_;
  Word letters_;
  Sameness as_;
  bool same_count_;
};

}  // namespace

std::optional<std::string_view> obstacle_in(const syntax::Pattern& pattern) {
  const auto* look = pattern.as<syntax::LookAround>();
  const auto* assertion = pattern.as<syntax::Assertion>();
  if (pattern.is<syntax::Backreference>()) return "a backreference";
  if (look != nullptr && look->behind) return "a look-behind";
  if (assertion != nullptr && assertion->kind == syntax::Assertion::Kind::search_start) return "\\G";
  if (pattern.is<syntax::Grapheme>()) return "\\X";
  for (const syntax::Pattern& child : syntax::children_of(pattern)) {
    if (const auto obstacle = obstacle_in(child)) return obstacle;
  }
  return std::nullopt;
}

std::optional<Difference> plain_difference(const syntax::Pattern& left, const syntax::Pattern& right, Flavor flavor,
                                           Sameness as) {
  const std::optional<Word> input = Procedure(left, right, matching::rules_of(flavor), as).shortest_difference();
  if (!input) return std::nullopt;
  std::optional<Difference> difference = Pair(left, right, flavor, as).difference_on(regex::encode(*input));
  if (!difference) throw Contradiction("the summaries of a text show a difference that its matches do not");
  return difference;
}

}  // namespace arden::reference::rewrites
