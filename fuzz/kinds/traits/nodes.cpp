// A trait of nodes is taken out by putting a stand-in in the place of every node that has it.
#include <algorithm>
#include <map>

#include "fuzz/kinds/traits/node_table.h"
#include "fuzz/kinds/traits/stand_ins.h"
#include "reference/regex/text.h"
#include "syntax/utf8.h"

namespace arden::fuzz::traits {
namespace {

const std::vector<NodeRow>& fixed_rows_of(const Subject& subject) {
  thread_local std::map<Flavor, std::vector<NodeRow>> by_flavor;
  std::vector<NodeRow>& rows = by_flavor[subject.question.flavor];
  if (rows.empty()) rows = node_rows(subject.rules);
  return rows;
}

std::optional<Pattern> first_below(const Pattern& node, const NodeTest& test) {
  for (const Pattern& child : syntax::children_of(node)) {
    if (test(child)) return child;
    if (std::optional<Pattern> deeper = first_below(child, test)) return deeper;
  }
  return std::nullopt;
}

bool has_trait(const Pattern& node, const NodeRow& row) {
  return row.test(node) && (!row.inner || first_below(node, row.inner));
}

// The inner node moves out, to either side or nowhere.
Patterns unnested(const Pattern& node, const NodeTest& inner) {
  const auto opened = [&](const Pattern& each) {
    const Patterns children = syntax::children_of(each);
    return !inner(each) ? each : children.empty() ? patterns::empty_word() : children.front();
  };
  Patterns children = syntax::children_of(node);
  for (Pattern& child : children) child = patterns::transformed(child, opened);
  const Pattern outer = syntax::with_children(node, std::move(children));
  const Pattern moved = *first_below(node, inner);
  const Pattern emptied = syntax::with_children(node, {patterns::empty_word()});
  return {patterns::sequence({emptied, syntax::children_of(node).back()}), patterns::sequence({outer, moved}),
          patterns::sequence({moved, outer}), outer};
}

Patterns stand_ins_without(const Pattern& node, const NodeRow& row, char32_t letter) {
  Patterns others = stand_ins_for(node, letter);
  if (row.inner) std::ranges::copy(unnested(node, row.inner), std::inserter(others, others.begin()));
  std::erase_if(others, [&](const Pattern& other) { return has_trait(other, row); });
  return others;
}

char32_t letter_of(const Case& question) {
  const std::u32string letters = reference::regex::decode(question.input.substr(0, 16));
  const auto letter = std::ranges::find_if(letters, reference::regex::is_character);
  return letter == letters.end() ? 'a' : *letter;
}

// A fault that needs a long match may not care how the pattern comes by it.
bool offer_the_input_itself(const Subject& subject, const CaseVisitor& visit) {
  constexpr std::size_t shortest = 12, longest = 5000;
  const std::string& input = subject.question.input;
  if (subject.trees.size() != 1 || input.size() < shortest || input.size() > longest || !syntax::is_utf8(input))
    return true;
  const Pattern word = patterns::word_of(reference::regex::decode(input));
  return subject.offer({word}, input, visit) && subject.offer({patterns::capture(word)}, input, visit);
}

bool offer_without(const Subject& subject, const NodeRow& row, const CaseVisitor& visit) {
  const char32_t letter = letter_of(subject.question);
  for (std::size_t choice = 0, choices = 1; choice < choices; ++choice) {
    const auto replace = [&](const Pattern& node) {
      const Patterns others = has_trait(node, row) ? stand_ins_without(node, row, letter) : Patterns{};
      choices = std::max(choices, others.size());
      return others.empty() ? node : others[choice % others.size()];
    };
    if (!subject.offer_changed([&](const Pattern& tree) { return patterns::transformed(tree, replace); }, visit)) {
      return false;
    }
  }
  return offer_the_input_itself(subject, visit);
}

}  // namespace

void add_node_traits(const Subject& subject, Traits& traits) {
  for (const NodeRow& row : fixed_rows_of(subject)) {
    if (std::ranges::any_of(subject.nodes, [&](const Pattern& node) { return has_trait(node, row); })) {
      traits.insert(row.trait);
    }
  }
  for (const Pattern& node : subject.nodes) {
    for (const NodeRow& row : rows_for_names_in(node)) traits.insert(row.trait);
  }
}

bool remove_node_trait(const Subject& subject, std::string_view name, const CaseVisitor& visit) {
  for (const NodeRow& row : fixed_rows_of(subject)) {
    if (row.trait.name == name) return offer_without(subject, row, visit);
  }
  for (const Pattern& node : subject.nodes) {
    for (const NodeRow& row : rows_for_names_in(node)) {
      if (row.trait.name == name) return offer_without(subject, row, visit);
    }
  }
  return true;
}

}  // namespace arden::fuzz::traits
