#include "fuzz/kinds/traits/stand_ins.h"

#include <algorithm>

#include "fuzz/kinds/traits/subject.h"
#include "syntax/utf8.h"

namespace arden::fuzz::traits {
namespace {

using patterns::choice;
using patterns::empty_word;
using patterns::literal;
using patterns::sequence;

Pattern written_out(const syntax::Repeat& repeat) {
  constexpr std::uint32_t most_copies = 8;
  Pattern rest = empty_word();
  for (auto rounds = std::min(repeat.max.value_or(repeat.min + 2) - repeat.min, most_copies); rounds > 0; --rounds) {
    const Pattern more = sequence({repeat.body, rest});
    rest = repeat.lazy ? choice({empty_word(), more}) : choice({more, empty_word()});
  }
  Patterns parts(std::min(repeat.min, most_copies), repeat.body);
  parts.push_back(rest);
  return sequence(parts);
}

Patterns others_for(const syntax::Repeat& repeat, char32_t letter) {
  Patterns others;
  const auto add = [&](const Pattern& other) {
    syntax::Repeat copy = *other.as<syntax::Repeat>();
    copy.lazy = repeat.lazy;
    others.push_back(Pattern::of(std::move(copy)));
  };
  const auto& [body, min, max, counted, lazy] = repeat;
  add(counted ? patterns::repeat(body, min, max) : patterns::counted(body, min, max));
  others.push_back(Pattern::of(syntax::Repeat{body, min, max, counted, !lazy}));
  add(patterns::repeat(body, 1, patterns::unbounded));
  add(patterns::star(body));
  add(patterns::repeat(body, 0, 1));
  add(patterns::counted(body, min, max.value_or(min) + 1));
  add(patterns::counted(body, min + 1, max ? patterns::Count(*max + 1) : patterns::unbounded));
  add(patterns::counted(body, min, patterns::unbounded));
  add(patterns::counted(body, max.value_or(min), max.value_or(min)));
  add(patterns::counted(body, 2, 2));
  others.insert(others.end(), {written_out(repeat), body, empty_word(), choice({empty_word(), body})});
  for (const Pattern& other : {sequence({body, literal(letter)}), patterns::capture(literal(letter))}) {
    others.push_back(Pattern::of(syntax::Repeat{other, min, max, counted, lazy}));
  }
  return others;
}

Patterns others_for(const syntax::Assertion& test, char32_t letter) {
  using enum syntax::Assertion::Kind;
  Patterns others = {Pattern::of(syntax::Assertion{test.kind, test.escaped}),
                     Pattern::of(syntax::Assertion{test.kind, !test.escaped})};
  // All anchors are replaced at once, and this way each keeps to its side.
  for (const auto& [of_text, of_line] : {std::pair(text_start, line_start), std::pair(text_end, line_end)}) {
    if (test.kind == of_text) others.push_back(patterns::assertion(of_line));
    if (test.kind == of_line) others.push_back(patterns::assertion(of_text));
  }
  for (const auto kind :
       {line_start, line_end, text_start, text_end, last_line_end, word_boundary, not_word_boundary}) {
    others.push_back(patterns::assertion(kind));
  }
  others.insert(others.end(),
                {Pattern::of(syntax::LookAround{.body = literal(letter), .negated = true}),
                 Pattern::of(syntax::LookAround{.body = literal(letter)}), empty_word(), literal(letter)});
  return others;
}

// Each takes the letter, or does not.
std::vector<syntax::ClassItem> class_items(char32_t letter) {
  using enum syntax::NamedClass::Family;
  std::vector<syntax::ClassItem> items = {syntax::CodePointRange{letter, letter},
                                          syntax::CodePointRange{letter, std::min<char32_t>(letter + 1, 0x10FFFF)},
                                          syntax::CodePointRange{'x', 'x'}};
  for (const bool negated : {false, true}) {
    for (const auto& [family, name] : {std::pair{perl, "w"},
                                       {perl, "d"},
                                       {perl, "s"},
                                       {posix, "alpha"},
                                       {posix, "space"},
                                       {unicode, "L"},
                                       {unicode, "Cc"},
                                       {unicode, "Greek"}}) {
      items.emplace_back(syntax::NamedClass{family, name, negated});
    }
  }
  return items;
}

Patterns others_for(const syntax::CharClass& set, char32_t letter) {
  Patterns others;
  const auto add = [&](const std::function<void(syntax::CharClass&)>& change) {
    syntax::CharClass copy = set;
    change(copy);
    others.push_back(Pattern::of(std::move(copy)));
  };
  const auto add_items = [&](const std::function<void(syntax::ClassItem&)>& change) {
    add([&](syntax::CharClass& copy) { std::ranges::for_each(copy.items, change); });
  };
  add([](syntax::CharClass& copy) { copy = {copy.items, copy.negated}; });
  add([](syntax::CharClass& copy) { copy.negated = !copy.negated; });
  add_items([](syntax::ClassItem& item) {
    if (auto* named = std::get_if<syntax::NamedClass>(&item)) named->negated = !named->negated;
  });
  Patterns singles;
  for (const syntax::ClassItem& item : set.items) {
    const auto* range = std::get_if<syntax::CodePointRange>(&item);
    singles.push_back(range != nullptr && range->first == range->last
                          ? literal(range->first, set.fold_case)
                          : Pattern::of(syntax::CharClass{{item}, false, set.fold_case}));
  }
  others.insert(others.end(), {choice(singles), literal(letter, set.fold_case), Pattern::of(syntax::Dot{})});
  for (const syntax::ClassItem& other : class_items(letter)) {
    for (std::size_t i = 0; i < std::min<std::size_t>(set.items.size(), 3); ++i) {
      add([&](syntax::CharClass& copy) { copy.items[i] = other; });
    }
    if (set.items.size() > 1) add_items([&](syntax::ClassItem& item) { item = other; });
  }
  return others;
}

Patterns others_for(const syntax::LookAround& look, char32_t letter) {
  Patterns others;
  for (const bool behind : {look.behind, !look.behind}) {
    for (const bool negated : {look.negated, !look.negated}) {
      others.push_back(Pattern::of(syntax::LookAround{look.body, behind, negated}));
    }
  }
  others.insert(others.end(), {look.body, Pattern::of(syntax::Atomic{look.body}), empty_word()});
  std::ranges::copy(others_for(syntax::Assertion{}, letter), std::back_inserter(others));
  return others;
}

Patterns others_for(const syntax::Atomic& atomic, char32_t /*letter*/) {
  return {Pattern::of(syntax::Atomic{atomic.body, !atomic.possessive}), atomic.body,
          Pattern::of(syntax::LookAround{atomic.body})};
}

Patterns others_for(const syntax::Alternation& node, char32_t /*letter*/) {
  const Pattern& first = node.choices.front();
  const Pattern& last = node.choices.back();
  const Pattern perhaps_last = Pattern::of(syntax::Repeat{.body = last, .max = 1, .lazy = true});
  return {patterns::repeat(first, 0, 1), perhaps_last, first, last, sequence({patterns::repeat(first, 0, 1), last}),
          sequence({patterns::repeat(last, 0, 1), first}),
          // These keep every group, and leave one branch's unset.
          sequence({first, patterns::counted(last, 0, 0)}), sequence({patterns::counted(first, 0, 0), last})};
}

Patterns others_for(const syntax::Dot& dot, char32_t letter) {
  return {Pattern::of(syntax::Dot{}),
          Pattern::of(syntax::Dot{.matches_newline = !dot.matches_newline}),
          Pattern::of(syntax::CharClass{.items = {syntax::CodePointRange{'\n', '\n'}}, .negated = true}),
          Pattern::of(syntax::CharClass{.items = {syntax::CodePointRange{'x', 'x'}}, .negated = true}),
          patterns::class_of({&letter, 1}),
          literal(letter)};
}

Patterns others_for(const syntax::Literal& node, char32_t letter) {
  return {literal(node.code_point), literal(node.code_point, true), literal(letter)};
}

Patterns others_for(const syntax::Backreference& node, char32_t letter) {
  return {Pattern::of(syntax::Backreference{node.groups}), literal(letter), empty_word(),
          patterns::repeat(literal(letter), 0, 1), literal('x')};
}

Patterns others_for(const syntax::Capture& group, char32_t /*letter*/) {
  // The last two keep the parentheses.
  return {group.body, Pattern::of(syntax::Concatenation{{group.body, empty_word()}}), choice({group.body, group.body})};
}

Patterns others_for(const syntax::BranchReset& reset, char32_t /*letter*/) { return {reset.body}; }
Patterns others_for(const syntax::ClassOperation& operation, char32_t /*letter*/) { return operation.operands; }

Patterns others_for(const auto& /*leaf*/, char32_t letter) {
  return {literal(letter),
          patterns::star(literal(letter)),
          patterns::repeat(literal('x'), 0, 1),
          Pattern::of(syntax::Dot{.matches_newline = true}),
          patterns::assertion(syntax::Assertion::Kind::text_start),
          patterns::assertion(syntax::Assertion::Kind::text_end)};
}

}  // namespace

Patterns stand_ins_for(const Pattern& node, char32_t letter) {
  return syntax::visit(node, [&](const auto& each) { return others_for(each, letter); });
}

}  // namespace arden::fuzz::traits
