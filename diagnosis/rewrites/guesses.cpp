#include "diagnosis/rewrites/guesses.h"

#include <algorithm>
#include <functional>
#include <map>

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

// A reference to a group that has not closed yet becomes the empty word.
Pattern with_copies(const Pattern& pattern, std::map<std::uint32_t, Pattern>& closed) {
  if (const auto* reference = pattern.as<syntax::Backreference>()) {
    const auto group = closed.find(reference->groups.front());
    return group == closed.end() ? Pattern::of(syntax::EmptyWord{}) : without_captures(group->second);
  }
  std::vector<Pattern> children = syntax::children_of(pattern);
  for (Pattern& child : children) child = with_copies(child, closed);
  if (const auto* group = pattern.as<syntax::Capture>()) closed.insert_or_assign(group->number, children.front());
  return syntax::with_children(pattern, std::move(children));
}

Pattern with_copies(const Pattern& pattern) {
  std::map<std::uint32_t, Pattern> closed;
  return with_copies(pattern, closed);
}

}  // namespace

bool has_backreference(const Pattern& pattern) {
  return has_node(pattern, [](const Pattern& node) { return node.is<syntax::Backreference>(); });
}

std::vector<std::string> guessed_inputs(const rewrites::Claim& claim) {
  constexpr std::size_t longest_varied = 40;
  const Pattern left = with_copies(claim.left);
  const Pattern right = with_copies(claim.right);
  const Pattern nothing = syntax::alternation_of({});
  std::vector<std::string> inputs;
  for (const auto& [one, other] : {std::pair(left, right), std::pair(left, nothing), std::pair(right, nothing)}) {
    const auto answer = rewrites::refute({one, other, claim.flavor, claim.as}, {.steps = 3'000'000});
    if (!answer || !*answer) continue;
    inputs.push_back((*answer)->input);
    // A copy of a group may match other text than the group did, so each character is also doubled and changed.
    const reference::regex::Word text = reference::regex::decode((*answer)->input);
    for (std::size_t at = 0; at < text.size() && text.size() <= longest_varied; ++at) {
      reference::regex::Word changed = text;
      changed[at] += text[at] < U'~' ? 1 : 0;
      inputs.push_back(reference::regex::encode(changed));
      inputs.push_back(reference::regex::encode(reference::regex::Word(text).insert(at, 1, text[at])));
    }
  }
  return inputs;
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
