#include "fuzz/kinds/traits/traits.h"

#include <algorithm>

#include "fuzz/kinds/matching/flavors.h"
#include "fuzz/kinds/regex/parsed.h"
#include "fuzz/kinds/regex/spelling.h"
#include "fuzz/kinds/traits/subject.h"

namespace arden::fuzz::traits {
namespace {

void collect_with_operands(const Pattern& tree, Patterns& nodes) {
  for (const Pattern& node : patterns::nodes_of(tree)) {
    nodes.push_back(node);
    if (const auto* operation = node.as<syntax::ClassOperation>()) {
      for (const Pattern& operand : operation->operands) collect_with_operands(operand, nodes);
    }
  }
}

bool offer_without_mark(const Subject& subject, const std::string& mark, const CaseVisitor& visit) {
  std::vector<std::string> texts = patterns::texts_of(subject.question);
  const auto lacks_it = [&](const patterns::Marks& marks) { return !marks.contains(mark); };
  for (std::size_t i = 0; i < texts.size(); ++i) {
    texts[i] = patterns::spelling_where(lacks_it, subject.trees[i], subject.question.flavor).value_or(texts[i]);
  }
  return visit(patterns::with_texts(subject.question, std::move(texts), subject.question.input)) &&
         subject.offer(subject.trees, subject.question.input, visit);
}

}  // namespace

Subject::Subject(const Case& its_question)
    : question(its_question),
      rules(reference::matching::rules_of(question.flavor)),
      trees(patterns::patterns_of(question).value_or(Patterns{})) {
  const std::vector<std::string> texts = patterns::texts_of(question);
  for (std::size_t i = 0; i < trees.size(); ++i) {
    collect_with_operands(trees[i], nodes);
    marks.merge(patterns::marks_of(texts[i], trees[i], question.flavor));
  }
  // Under this flag a repeat is greedy in one sense and lazy in the other, and a fault may be in either.
  for (std::size_t i = 0, count = marks.contains("the flag U") ? nodes.size() : 0; i < count; ++i) {
    if (!nodes[i].is<syntax::Repeat>()) continue;
    syntax::Repeat as_written = *nodes[i].as<syntax::Repeat>();
    as_written.lazy = !as_written.lazy;
    nodes.push_back(Pattern::of(std::move(as_written)));
  }
}

bool Subject::offer(const Patterns& other_trees, const std::string& input, const CaseVisitor& visit) const {
  const std::vector<std::string> own = patterns::texts_of(question);
  std::vector<std::string> plain;
  for (const Pattern& tree : other_trees) {
    Result<std::string> text = patterns::plain_spelling(spans::fitted(tree, question.flavor), question.flavor);
    if (!text) return true;
    plain.push_back(*std::move(text));
  }
  std::vector<std::string> alike = plain;
  for (std::size_t i = 0; i < own.size() && !marks.empty(); ++i) {
    const patterns::Marks its_marks = patterns::marks_of(own[i], trees[i], question.flavor);
    alike[i] = other_trees[i] == trees[i]
                   ? own[i]
                   : patterns::spelling_with(its_marks, other_trees[i], question.flavor).value_or(plain[i]);
  }
  return (alike == plain || visit(patterns::with_texts(question, std::move(alike), input))) &&
         visit(patterns::with_texts(question, std::move(plain), input));
}

bool Subject::offer_changed(const std::function<Pattern(const Pattern&)>& change, const CaseVisitor& visit) const {
  Patterns changed = trees;
  for (Pattern& tree : changed) tree = change(tree);
  return offer(changed, question.input, visit);
}

Traits traits_of_case(const Case& question) {
  const Subject subject(question);
  Traits traits;
  for (const auto add : {add_node_traits, add_letter_traits, add_size_traits, add_view_traits}) add(subject, traits);
  for (const std::string& mark : subject.marks) {
    traits.insert({mark, Rank::distinct, "How a pattern is spelled does not change what it matches."});
  }
  return traits;
}

// A changed pattern often needs another input to show the same fault. Those come last, since there are many.
void visit_cases_without(const Case& question, const Trait& trait, const CaseVisitor& visit) {
  constexpr std::size_t most_refitted = 12;
  const Subject subject(question);
  if (subject.trees.empty() || !remove_letter_trait(subject, trait.name, visit)) return;
  std::vector<Case> nearest;
  const CaseVisitor keep = [&](const Case& other) {
    if (nearest.size() < most_refitted && std::ranges::count(nearest, other) == 0) nearest.push_back(other);
    return visit(other);
  };
  if (subject.marks.contains(trait.name) && !offer_without_mark(subject, trait.name, keep)) return;
  for (const auto remove : {remove_node_trait, remove_size_trait, remove_view_trait}) {
    if (!remove(subject, trait.name, keep)) return;
  }
  for (const Case& other : nearest) {
    if (!patterns::is_comparison(other.kind) && !visit_other_inputs(other, visit)) return;
  }
}

}  // namespace arden::fuzz::traits
