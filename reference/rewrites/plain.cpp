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
  Word behind;   // what is assumed to come before it, as far back as look-behinds reach or to the start of the input
  Word opening;  // as much as an assertion before it can see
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

std::size_t reach_behind(const matching::Term& term) {
  const auto* look = term.as<matching::Look>();
  std::size_t reach = 0;
  for (const matching::Term& part : term.parts) {
    reach = std::max(reach, reach_behind(part) + (look != nullptr && look->behind ? part.most : 0));
  }
  if (reach > 4) throw OutOfBudget("the plain procedure looks at most 4 characters behind");
  return reach;
}

std::optional<std::string_view> obstacle_within(const syntax::Pattern& pattern, bool is_behind) {
  const auto* look = pattern.as<syntax::LookAround>();
  const auto* assertion = pattern.as<syntax::Assertion>();
  if (pattern.is<syntax::Backreference>()) return "a backreference";
  if (assertion != nullptr && assertion->kind == syntax::Assertion::Kind::search_start) return "\\G";
  if (pattern.is<syntax::Grapheme>()) return "\\X";
  const bool looks_on =
      (look != nullptr && !look->behind) || pattern.is<syntax::Atomic>() || pattern.is<syntax::LineBreak>();
  if (is_behind && (looks_on || pattern.is<syntax::Capture>())) return "such a look-behind";
  for (const syntax::Pattern& child : syntax::children_of(pattern)) {
    if (const auto obstacle = obstacle_within(child, is_behind || (look != nullptr && look->behind))) return obstacle;
  }
  return std::nullopt;
}

class Procedure {
 public:
  Procedure(const syntax::Pattern& left, const syntax::Pattern& right, const matching::Rules& rules, Sameness as)
      : sides_{SuffixRules(term_of(left, rules), rules, as == Sameness::language),
               SuffixRules(term_of(right, rules), rules, as == Sameness::language)},
        letters_(alphabet_of({left, right}, rules.flavor)),
        reach_(std::max(reach_behind(term_of(left, rules)), reach_behind(term_of(right, rules)))),
        as_(as),
        same_count_(term_of(left, rules).end_of_groups == term_of(right, rules).end_of_groups) {}

  // A search from a start finds what the first attempt to succeed does. So searches from every start agree just if
  // attempts at every position do.
  std::optional<Word> difference() const {
    regex::Numbering<TextId, Text> texts;
    std::vector<Word> examples;
    const auto add = [&](Text text, const Word& example) {
      if (regex::index_of(texts.number(std::move(text))) == examples.size()) examples.push_back(example);
    };
    // The empty text, after anything.
    add({.summaries = {sides_[0].of_empty_text(), sides_[1].of_empty_text()}}, {});
    for (std::size_t i = 0; i < texts.size(); ++i) {
      const Text& text = texts[static_cast<TextId>(i)];
      if (text.behind.size() == reach_) break;
      for (const matching::Letter letter : letters_) add({letter + text.behind, {}, text.summaries}, {});
    }
    for (std::size_t i = 0; i < texts.size(); ++i) {
      const Text& text = texts[static_cast<TextId>(i)];
      for (const Word& before : texts_before(text)) {
        const bool counts = before.empty() || as_ == Sameness::spans || as_ == Sameness::groups;
        if (counts && differ(text, before)) return before + examples[i];
        if (!before.empty()) add(with_last_of(before, text), before.back() + examples[i]);
      }
    }
    return std::nullopt;
  }

 private:
  // All that can be seen before the text: what was assumed, and one letter more unless the input starts there.
  std::vector<Word> texts_before(const Text& text) const {
    std::vector<Word> all = {text.behind};
    if (text.behind.size() < reach_) return all;
    for (const matching::Letter letter : letters_) all.push_back(letter + text.behind);
    return all;
  }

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

  Text with_last_of(const Word& before, const Text& rest) const {
    Text text{before.substr(0, before.size() - 1), opening_of(before.back() + rest.opening)};
    for (const std::size_t side : {0, 1}) {
      text.summaries[side] =
          sides_[side].with_letter_before(rest.summaries[side], before + rest.opening, before.size());
      if (as_ == Sameness::search) {
        text.matches_later[side] = rest.matches_later[side] || attempt(side, rest, before).reaches(0);
      }
      if (as_ == Sameness::groups) continue;
      for (Fate& fate : text.summaries[side]) fate.tags.clear();
    }
    rank_afresh(text);
    return text;
  }

  std::array<SuffixRules, 2> sides_;
  Word letters_;
  std::size_t reach_;
  Sameness as_;
  bool same_count_;
};

}  // namespace

std::optional<std::string_view> obstacle_in(const syntax::Pattern& pattern) { return obstacle_within(pattern, false); }

std::optional<Difference> plain_difference(const syntax::Pattern& left, const syntax::Pattern& right, Flavor flavor,
                                           Sameness as) {
  const std::optional<Word> input = Procedure(left, right, matching::rules_of(flavor), as).difference();
  if (!input) return std::nullopt;
  std::optional<Difference> difference = Pair(left, right, flavor, as).difference_on(regex::encode(*input));
  if (!difference) throw Contradiction("the summaries of a text show a difference that its matches do not");
  return difference;
}

}  // namespace arden::reference::rewrites
