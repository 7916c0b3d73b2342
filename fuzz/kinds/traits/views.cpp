// Traits of what a case asks, and of the form of its true answer.
#include <algorithm>
#include <array>
#include <set>

#include "fuzz/kinds/matching/forms.h"
#include "fuzz/kinds/regex/forms.h"
#include "fuzz/kinds/regex/inputs.h"
#include "fuzz/kinds/regex/parsed.h"
#include "fuzz/kinds/traits/subject.h"
#include "fuzz/kinds/traits/traits.h"
#include "fuzz/kinds/traits/wording.h"
#include "reference/regex/text.h"

namespace arden::fuzz::traits {
namespace {

constexpr std::string_view every_match = "every match asked for";
constexpr std::string_view later_start = "a start past 0";
constexpr std::string_view no_input = "an empty input";
constexpr std::string_view same_pattern = "a pattern given twice";

struct KindRow {
  Kind kind;
  const char* name;
  std::string_view rule;
};

constexpr auto kind_rows = std::to_array<KindRow>({
    {kinds::search, "the kind search", "A search tries every position."},
    {kinds::match, "the kind match", "The whole input matches if any path through the pattern takes all of it."},
    {kinds::find, "the kind find", "The match is the first result, from the leftmost position that has one."},
    {kinds::set, "the kind set", "A set lists just the patterns that match somewhere."},
});

bool is_empty_span(const std::optional<Span>& span) { return span && span->start == span->end; }

struct MatchRow {
  const char* name;
  bool (*test)(const Match&);
};

constexpr auto match_rows = std::to_array<MatchRow>({
    {"an empty match", [](const Match& match) { return is_empty_span(match[0]); }},
    {"a group that takes no part",
     [](const Match& match) { return std::ranges::count(match, std::optional<Span>()) > 0; }},
    {"a group that holds the empty word",
     [](const Match& match) { return std::any_of(match.begin() + 1, match.end(), is_empty_span); }},
});

Case as_kind(const Case& question, Kind kind, const std::string& text) {
  Case other = patterns::case_of(kind, {text}, question.input);
  other.flavor = question.flavor;
  return other;
}

bool offer_other_kinds(const Case& question, const CaseVisitor& visit) {
  const std::vector<std::string> texts = patterns::texts_of(question);
  return std::ranges::all_of(kind_rows, [&](const KindRow& row) {
    return row.kind == question.kind || (visit(as_kind(question, row.kind, texts.back())) &&
                                         (texts.size() == 1 || visit(as_kind(question, row.kind, texts.front()))));
  });
}

bool offer_single_searches(Case question, const CaseVisitor& visit) {
  question.all = false;
  const std::size_t last = std::min(question.input.size(), question.start + 6);
  for (; question.start <= last; ++question.start) {
    if (patterns::character_start(question.input, question.start) == question.start && !visit(question)) return false;
  }
  return true;
}

bool has_a_pattern_twice(const Case& question) {
  return std::set(question.patterns.begin(), question.patterns.end()).size() < question.patterns.size();
}

// Each repeat of a pattern gets an optional tail of its own, which changes no answer of a set.
bool offer_distinct_patterns(const Subject& subject, const CaseVisitor& visit) {
  Patterns trees = subject.trees;
  std::set<std::string> seen;
  for (std::size_t i = 0; i < trees.size(); ++i) {
    if (seen.insert(subject.question.patterns[i]).second) continue;
    const Pattern number = patterns::word_of(reference::regex::decode(std::to_string(i)));
    trees[i] = patterns::sequence({trees[i], patterns::repeat(number, 0, 1)});
  }
  return subject.offer(trees, subject.question.input, visit);
}

// With the pattern's matches moved, or made longer or shorter.
bool offer_other_answers(const Subject& subject, const CaseVisitor& visit) {
  const Pattern letter = patterns::literal('a');
  const auto filled = [&](const Pattern& tree) {
    return patterns::transformed(tree,
                                 [&](const Pattern& node) { return node.is<syntax::EmptyWord>() ? letter : node; });
  };
  const auto groups_of_a_letter = [&](const Pattern& tree) {
    return patterns::transformed(
        tree, [&](const Pattern& node) { return node.is<syntax::Capture>() ? patterns::capture(letter) : node; });
  };
  // Many groups that were empty need as many letters, but for the one or two that take no part.
  const auto empties = static_cast<std::size_t>(std::ranges::count_if(subject.nodes, &Pattern::is<syntax::EmptyWord>));
  for (std::size_t unset = 0; subject.trees.size() == 1 && unset < 3 && empties > unset + 2; ++unset) {
    if (!subject.offer({filled(subject.trees.front())}, std::string(empties - unset, 'a'), visit)) return false;
  }
  return subject.offer(subject.trees, subject.question.input, visit) &&
         subject.offer_changed([&](const Pattern& tree) { return patterns::sequence({tree, letter}); }, visit) &&
         subject.offer_changed([&](const Pattern& tree) { return patterns::sequence({letter, tree}); }, visit) &&
         subject.offer_changed(filled, visit) && subject.offer_changed(groups_of_a_letter, visit);
}

}  // namespace

void add_view_traits(const Subject& subject, Traits& traits) {
  const Case& question = subject.question;
  const auto* own = std::ranges::find(kind_rows, question.kind, &KindRow::kind);
  if (own == kind_rows.end()) return;
  traits.insert({own->name, Rank::view, own->rule});
  if (question.input.empty()) traits.insert({std::string(no_input), Rank::view});
  if (has_a_pattern_twice(question)) traits.insert({std::string(same_pattern), Rank::distinct, own->rule});
  if (question.all) traits.insert({std::string(every_match), Rank::view, rule_of_going_on(subject.rules), {own->name}});
  if (question.start > 0) {
    traits.insert({std::string(later_start),
                   Rank::distinct,
                   "The search begins at the start, and assertions still see what is before it.",
                   {own->name}});
  }
  if (!question.expect || question.expect->matches() == nullptr) return;
  for (const MatchRow& row : match_rows) {
    const auto test = [&](const Match& match) { return !match.empty() && match[0] && row.test(match); };
    if (std::ranges::any_of(*question.expect->matches(), test)) traits.insert({row.name, Rank::view, "", {own->name}});
  }
}

bool remove_view_trait(const Subject& subject, std::string_view name, const CaseVisitor& visit) {
  Case question = subject.question;
  question.expect.reset();
  if (std::ranges::count(kind_rows, name, &KindRow::name) > 0) return offer_other_kinds(question, visit);
  if (name == same_pattern) return offer_distinct_patterns(subject, visit);
  if (name == every_match) return offer_single_searches(question, visit);
  if (name == later_start) {
    const std::size_t start = std::exchange(question.start, 0);
    if (!visit(question)) return false;
    question.input.erase(0, start);
    return visit(question);
  }
  const bool is_of_the_answer = std::ranges::count(match_rows, name, &MatchRow::name) > 0;
  return (name != no_input && !is_of_the_answer) || offer_other_answers(subject, visit);
}

bool visit_other_inputs(const Case& question, const CaseVisitor& visit) {
  using reference::regex::encode;
  constexpr std::size_t longest_refitted = 40;
  const std::string& input = question.input;
  std::vector<std::string> inputs = {input + "-", "-" + input, input + input, input + input + "-"};
  std::u32string letters = reference::regex::decode(input.substr(0, longest_refitted));
  for (const Pattern& tree : patterns::patterns_of(question).value_or(Patterns{}))
    letters += patterns::letters_in(tree);
  std::vector<std::string> alphabet;
  for (const char32_t letter : letters + U"ab") {
    const std::string bytes = reference::regex::is_character(letter) ? encode({&letter, 1}) : "a";
    if (alphabet.size() < 2 && std::ranges::count(alphabet, bytes) == 0) alphabet.push_back(bytes);
  }
  for (const std::string& first : alphabet) {
    inputs.insert(inputs.end(), {input + first, first + input});
    if (input.size() > longest_refitted) continue;
    inputs.insert(inputs.end(), {"", first, first + input + first});
    for (const std::string& second : alphabet) {
      inputs.insert(inputs.end(), {first + second, first + second + first, first + second + second});
    }
  }
  return std::ranges::all_of(inputs, [&](const std::string& other) {
    return visit(patterns::with_texts(question, patterns::texts_of(question), other));
  });
}

std::vector<Case> fuller_views_of(const Case& question) {
  const std::vector<std::string> texts = patterns::texts_of(question);
  if (texts.size() != 1 || question.kind == kinds::find) return {};
  return {as_kind(question, kinds::find, texts.front())};
}

}  // namespace arden::fuzz::traits
