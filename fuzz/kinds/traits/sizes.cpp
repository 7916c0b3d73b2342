// Traits that say how much a case has of something. The steps lie between the powers of two, where programs have
// their thresholds, so that cases just past one threshold have the same traits.
#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "fuzz/kinds/regex/inputs.h"
#include "fuzz/kinds/regex/parsed.h"
#include "fuzz/kinds/traits/subject.h"

namespace arden::fuzz::traits {
namespace {

constexpr std::size_t least_telling_size = 6;

template <class Node>
std::size_t most_in(const Subject& subject, std::size_t (*size)(const Node&)) {
  std::size_t most = 0;
  for (const Pattern& node : subject.nodes) most = std::max(most, node.is<Node>() ? size(*node.as<Node>()) : 0);
  return most;
}

const syntax::Matches& matches_owed(const Subject& subject) {
  static const syntax::Matches none;
  const std::optional<Value>& truth = subject.question.expect;
  return truth && truth->matches() != nullptr ? *truth->matches() : none;
}

std::size_t depth_of(const Pattern& tree) {
  std::size_t below = 0;
  for (const Pattern& child : syntax::children_of(tree)) below = std::max(below, depth_of(child));
  return below + 1;
}

struct SizeRow {
  const char* things;
  std::size_t least;  // of the steps 2, 3, 6, 12, 24 and so on
  std::size_t (*measure)(const Subject&);
};

constexpr auto size_rows = std::to_array<SizeRow>({
    {"bytes of input", 12, [](const Subject& s) { return s.question.input.size(); }},
    {"bytes of pattern", 24, [](const Subject& s) { return syntax::size_of(s.question) - s.question.input.size(); }},
    {"patterns", 2, [](const Subject& s) { return s.question.patterns.size(); }},
    {"matches", 2, [](const Subject& s) { return matches_owed(s).size(); }},
    {"groups", 2,
     [](const Subject& s) -> std::size_t { return std::ranges::count_if(s.nodes, &Pattern::is<syntax::Capture>); }},
    {"levels of nesting", 12, [](const Subject& s) { return s.trees.empty() ? 0 : depth_of(s.trees.front()); }},
    {"branches", 3,
     [](const Subject& s) { return most_in<syntax::Alternation>(s, [](const auto& x) { return x.choices.size(); }); }},
    {"items in a class", 2,
     [](const Subject& s) { return most_in<syntax::CharClass>(s, [](const auto& x) { return x.items.size(); }); }},
    {"rounds in a count", 3,
     [](const Subject& s) {
       return most_in<syntax::Repeat>(s, [](const auto& x) -> std::size_t { return x.max.value_or(x.min); });
     }},
    {"bytes in a match", 12,
     [](const Subject& s) {
       std::size_t most = 0;
       for (const Match& match : matches_owed(s)) {
         if (!match.empty() && match[0]) most = std::max(most, match[0]->end - match[0]->start);
       }
       return most;
     }},
});

// Those that the case has, from the least.
std::vector<Trait> steps_of(const SizeRow& row, const Subject& subject) {
  std::vector<Trait> steps;
  for (std::size_t step = row.least, size = row.measure(subject); step <= size; step = step == 2 ? 3 : 2 * step) {
    Trait trait{fmt::format("at least {} {}", step, row.things), step < least_telling_size ? Rank::plain : Rank::size};
    if (!steps.empty()) trait.implies = {steps.back().name};
    steps.push_back(std::move(trait));
  }
  return steps;
}

bool offer_ends(const Case& question, std::size_t part, const CaseVisitor& visit) {
  const std::vector<std::string> texts = patterns::texts_of(question);
  const std::string& input = question.input;
  const std::size_t head = patterns::character_start(input, input.size() / part);
  const std::size_t tail = patterns::character_start(input, input.size() - input.size() / part);
  const auto kept = static_cast<std::ptrdiff_t>(question.patterns.size() / part);
  return visit(patterns::with_texts(question, texts, input.substr(0, head))) &&
         visit(patterns::with_texts(question, texts, input.substr(tail))) &&
         (kept == 0 || (visit(patterns::with_texts(question, {texts.begin(), texts.begin() + kept}, input)) &&
                        visit(patterns::with_texts(question, {texts.end() - kept, texts.end()}, input))));
}

}  // namespace

void add_size_traits(const Subject& subject, Traits& traits) {
  for (const SizeRow& row : size_rows) {
    for (Trait& step : steps_of(row, subject)) traits.insert(std::move(step));
  }
}

// A shrunk case needs the size that it has, so these cuts are for the cases that generators make.
bool remove_size_trait(const Subject& subject, std::string_view name, const CaseVisitor& visit) {
  if (!name.starts_with("at least ")) return true;
  for (std::size_t part = 2; part <= std::max(subject.question.input.size(), subject.trees.size()); part *= 4) {
    if (!offer_ends(subject.question, part, visit)) return false;
  }
  return true;
}

}  // namespace arden::fuzz::traits
