#include "fuzz/kinds/regex/members.h"

#include <algorithm>
#include <utility>

#include "reference/regex/classes.h"
#include "reference/regex/unicode.h"
#include "syntax/utf8.h"

namespace arden::fuzz::patterns {
namespace {

constexpr std::size_t max_walk_steps = 20'000;

class MemberWalk {
 public:
  explicit MemberWalk(Swarm& swarm)
      : swarm_(swarm), random_(swarm.random), adventurous_(random_.one_in(3)), widest_(random_.one_in(6)) {}

  void slip_at(std::size_t step) { slip_step_ = step; }
  void pump(std::size_t bytes) { pumped_bytes_ = bytes; }
  std::size_t steps() const { return steps_; }

  std::string word(const Pattern& pattern) {
    std::string outer = std::exchange(text_, "");
    walk(pattern);
    return std::exchange(text_, std::move(outer));
  }

 private:
  void walk(const Pattern& pattern) {
    if (steps_ >= max_walk_steps) return;
    const bool slip = steps_++ == slip_step_;
    if (const auto* letter = pattern.as<syntax::Literal>()) {
      const char32_t member = letter->fold_case ? swarm_.any_case(letter->code_point) : letter->code_point;
      if (slip || !swarm_.permits(member)) {
        text_ += random_.one_in(2) ? utf8_of(swarm_.lookalike(member)) : swarm_.piece();
      } else {
        syntax::append_utf8(text_, member);
      }
    } else if (const auto* set = pattern.as<syntax::CharClass>()) {
      walk_class(*set, slip);
    } else if (pattern.is<syntax::Dot>()) {
      walk_class(*reference::regex::as_class(pattern), slip);
    } else if (const auto* repeated = pattern.as<syntax::Repeat>()) {
      walk_repeat(*repeated, slip);
    } else if (const auto* alternation = pattern.as<syntax::Alternation>()) {
      walk_alternation(alternation->choices, slip);
    } else if (const auto* test = pattern.as<syntax::Assertion>()) {
      if (slip) text_ += swarm_.piece();
      const bool at_line_end = test->kind == syntax::Assertion::Kind::line_end;
      if ((at_line_end || test->kind == syntax::Assertion::Kind::line_start) && swarm_.permits('\n') &&
          random_.one_in(6))
        text_ += '\n';
    } else {
      const Patterns parts = syntax::children_of(pattern);
      const std::size_t left_out = slip ? random_.below(parts.size()) : parts.size();
      for (std::size_t i = 0; i < parts.size(); ++i) {
        if (i != left_out) walk(parts[i]);
      }
    }
  }

  void walk_class(const syntax::CharClass& set, bool slip) {
    if (widest_ && !slip && swarm_.permits(U'😀') && reference::regex::holds(set, U'😀'))
      return syntax::append_utf8(text_, U'😀');
    for (int tries = 0; tries < 12 && !(slip && random_.one_in(8)); ++tries) {
      const bool from_swarm = tries < 3 && !(adventurous_ && random_.one_in(2));
      const char32_t letter = from_swarm          ? swarm_.letter()
                              : random_.one_in(5) ? swarm_.any_letter()
                                                  : letter_around(set, swarm_);
      if (swarm_.permits(letter) && reference::regex::holds(set, letter) != slip)
        return syntax::append_utf8(text_, letter);
    }
    text_ += swarm_.stranger();
  }

  void walk_alternation(const Patterns& choices, bool slip) {
    const auto any = [&] { return random_.one_in(4) ? choices.back() : random_.pick(choices); };
    if (!slip) return walk(any());
    const std::string start = word(any());
    const std::string end = word(any());
    text_ += start.substr(0, random_.below(start.size() + 1));
    text_ += end.substr(random_.below(end.size() + 1));
  }

  void walk_repeat(const syntax::Repeat& node, bool slip) {
    const std::size_t usual_most = node.max.value_or(node.min + random_.pick({1, 1, 2, 2, 3, 5}));
    std::size_t count = random_.pick<std::size_t>({node.min, usual_most, random_.between(node.min, usual_most)});
    if (widest_) count = usual_most;
    if (slip) count = node.min > 0 && (!node.max || random_.one_in(2)) ? node.min - 1 : usual_most + 1;
    for (; count > 0 && steps_ < max_walk_steps; --count) walk(node.body);
    if (node.max || pumped_bytes_ == 0 || random_.one_in(4)) return;

    const std::size_t goal = text_.size() + std::exchange(pumped_bytes_, 0);
    std::vector<std::string> turns(random_.pick<std::size_t>({1, 2, 4, 16}));
    for (std::string& turn : turns) turn = word(node.body);
    std::erase(turns, "");
    while (!turns.empty() && text_.size() < goal) text_ += turns[random_.below(turns.size())];
  }

  Swarm& swarm_;
  Random& random_;
  bool adventurous_;  // Takes letters from the edges of classes, and not only from the swarm.
  bool widest_;       // Takes as many bytes as it can, to test a bound on the length of a match.
  std::string text_;
  std::size_t steps_ = 0;
  Count slip_step_;
  std::size_t pumped_bytes_ = 0;
};

}  // namespace

char32_t letter_around(const syntax::CharClass& set, Swarm& swarm) {
  Random& random = swarm.random;
  if (set.items.empty()) return swarm.any_letter();
  const syntax::ClassItem& item = set.items[random.below(set.items.size())];
  const auto* named = std::get_if<syntax::NamedClass>(&item);
  const auto [first, last] =
      named != nullptr ? random.pick(reference::regex::members_of(*named)) : std::get<syntax::CodePointRange>(item);
  const auto inside = static_cast<char32_t>(random.between(first, last));
  return random.pick<char32_t>(
      {first, last, inside, first - 1, last + 1, swarm.any_case(inside), swarm.any_case(first)});
}

std::string random_member(const Pattern& pattern, Swarm& swarm) { return MemberWalk(swarm).word(pattern); }

std::string faulty_member(const Pattern& pattern, Swarm& swarm) {
  // A rehearsal with the same choices counts the steps. In a long walk the first steps get more than their share,
  // since they hold the counts.
  const Random before = swarm.random;
  MemberWalk rehearsal(swarm);
  rehearsal.word(pattern);
  const std::size_t steps = rehearsal.steps();
  const std::size_t step = swarm.random.below(swarm.random.one_in(2) ? steps : std::min<std::size_t>(steps, 6));
  const Random after = std::exchange(swarm.random, before);
  MemberWalk walk(swarm);
  walk.slip_at(step);
  std::string word = walk.word(pattern);
  swarm.random = after;
  return word;
}

std::string pumped_member(const Pattern& pattern, Swarm& swarm, std::size_t bytes) {
  std::string word;
  for (int tries = 0; tries < 4 && word.size() < bytes; ++tries) {
    MemberWalk walk(swarm);
    walk.pump(bytes);
    word = walk.word(pattern);
  }
  return word;
}

bool always_matches_empty(const Pattern& pattern) {
  if (const auto* node = pattern.as<syntax::Repeat>(); node != nullptr && node->min == 0) return true;
  const Patterns children = syntax::children_of(pattern);
  if (children.empty()) return pattern.is<syntax::EmptyWord>();
  return pattern.is<syntax::Alternation>() ? std::ranges::any_of(children, always_matches_empty)
                                           : std::ranges::all_of(children, always_matches_empty);
}

}  // namespace arden::fuzz::patterns
