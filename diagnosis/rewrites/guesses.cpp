#include "diagnosis/rewrites/guesses.h"

#include <algorithm>
#include <functional>
#include <map>
#include <set>

#include "reference/budget.h"
#include "reference/regex/text.h"

namespace arden::diagnosis {
namespace {

using syntax::Pattern;

bool has_node(const Pattern& pattern, const std::function<bool(const Pattern&)>& is_wanted) {
  return is_wanted(pattern) || std::ranges::any_of(syntax::children_of(pattern),
                                                   [&](const Pattern& each) { return has_node(each, is_wanted); });
}

Pattern without_captures(const Pattern& pattern) {
  reference::spend();
  if (const auto* group = pattern.as<syntax::Capture>()) return without_captures(group->body);
  std::vector<Pattern> children = syntax::children_of(pattern);
  std::ranges::transform(children, children.begin(), without_captures);
  return syntax::with_children(pattern, std::move(children));
}

// A pattern with a copy of the group in place of each backreference.
class Loosened {
 public:
  Loosened(const Pattern& pattern, Flavor flavor) : flavor_(flavor) {
    last_group_ = reference::matching::Oracle(pattern, flavor).term().end_of_groups;
    plain_ = with_copies(pattern, false);
    closed_.clear();
    marked_ = with_copies(pattern, true);
  }

  const Pattern& pattern() const { return plain_; }

  // The input with the text of each group in place of what its copy matched.
  std::string repaired(const std::string& input) const {
    const std::vector<Match> found = reference::matching::Oracle(marked_, flavor_).find(input);
    std::map<Span, Span, std::greater<>> copies;
    for (const auto& [copy, group] : originals_) {
      if (!found.empty() && found[0][copy] && found[0][group]) copies.emplace(*found[0][copy], *found[0][group]);
    }
    std::string text = input;
    for (std::size_t untouched = input.size(); const auto& [copy, group] : copies) {
      if (copy.end > untouched) continue;
      text.replace(copy.start, copy.end - copy.start, input, group.start, group.end - group.start);
      untouched = copy.start;
    }
    return text;
  }

 private:
  // A reference to a group that has not closed yet becomes the empty word. A marked copy is a new group.
  Pattern with_copies(const Pattern& pattern, bool marks) {
    if (const auto* reference = pattern.as<syntax::Backreference>()) {
      const auto group = closed_.find(reference->groups.front());
      if (group == closed_.end()) return Pattern::of(syntax::EmptyWord{});
      if (!marks) return without_captures(group->second);
      originals_[++last_group_] = group->first;
      return Pattern::of(syntax::Capture{without_captures(group->second), last_group_});
    }
    std::vector<Pattern> children = syntax::children_of(pattern);
    for (Pattern& child : children) child = with_copies(child, marks);
    if (const auto* group = pattern.as<syntax::Capture>()) closed_.insert_or_assign(group->number, children.front());
    return syntax::with_children(pattern, std::move(children));
  }

  Flavor flavor_;
  std::uint32_t last_group_ = 0;
  std::map<std::uint32_t, Pattern> closed_;
  std::map<std::uint32_t, std::uint32_t> originals_;  // by the group that marks a copy
  Pattern plain_ = syntax::concatenation_of({});
  Pattern marked_ = plain_;
};

// A copy of a group may match other text than the group did, so each character is also doubled and changed.
std::vector<std::string> variations_of(const std::string& input) {
  constexpr std::size_t longest_varied = 40;
  std::vector<std::string> inputs = {input};
  const reference::regex::Word text = reference::regex::decode(input);
  for (std::size_t at = 0; at < text.size() && text.size() <= longest_varied; ++at) {
    reference::regex::Word changed = text;
    changed[at] += text[at] < U'~' ? 1 : 0;
    inputs.push_back(reference::regex::encode(changed));
    inputs.push_back(reference::regex::encode(reference::regex::Word(text).insert(at, 1, text[at])));
  }
  return inputs;
}

}  // namespace

bool has_backreference(const Pattern& pattern) {
  return has_node(pattern, [](const Pattern& node) { return node.is<syntax::Backreference>(); });
}

std::optional<reference::rewrites::Difference> difference_by_guessing(const rewrites::Claim& claim,
                                                                      const reference::rewrites::Pair& pair) try {
  const reference::Budget budget(reference::Steps{1'500'000});
  const Loosened left(claim.left, claim.flavor);
  const Loosened right(claim.right, claim.flavor);
  const Pattern nothing = syntax::alternation_of({});
  for (const auto& [one, other] : {std::pair(left.pattern(), right.pattern()), std::pair(left.pattern(), nothing),
                                   std::pair(right.pattern(), nothing)}) {
    const auto answer = rewrites::refute({one, other, claim.flavor, claim.as}, {.steps = 3'000'000});
    if (!answer || !*answer) continue;
    for (const std::string& input : variations_of((*answer)->input)) {
      for (const std::string& guess : std::set{input, left.repaired(input), right.repaired(input)}) {
        if (auto found = pair.difference_at(guess, 0)) return found;
      }
    }
  }
  return std::nullopt;
} catch (const reference::OutOfBudget&) {
  return std::nullopt;
}

std::u32string with_second_letters(std::u32string letters, const rewrites::Claim& claim) {
  constexpr std::size_t most_letters = 6;
  const Pattern both = syntax::alternation_of({claim.left, claim.right});
  const bool folds = has_node(both, [](const Pattern& node) {
    return node.is<syntax::Backreference>() && node.as<syntax::Backreference>()->fold_case;
  });
  const auto add = [&](char32_t letter) {
    if (letters.size() < most_letters && letters.find(letter) == std::u32string::npos) letters += letter;
  };
  for (const char32_t letter : std::u32string(letters)) {
    if (folds && letter >= U'a' && letter <= U'z') add(letter - U'a' + U'A');
    if (letter < U'~') add(letter + 1);
  }
  return letters;
}

}  // namespace arden::diagnosis
