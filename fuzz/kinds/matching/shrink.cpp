// The moves on what only these kinds have: the patterns of a set, `all`, `start` and the numbers of groups. The moves
// on trees and inputs are those of match and search.
#include "fuzz/kinds/matching/shrink.h"

#include <algorithm>
#include <array>

#include "fuzz/kinds/matching/flavors.h"
#include "fuzz/kinds/regex/inputs.h"
#include "fuzz/kinds/regex/marks.h"
#include "fuzz/kinds/regex/parsed.h"
#include "fuzz/kinds/regex/reductions.h"
#include "fuzz/kinds/regex/shrink.h"
#include "fuzz/kinds/regex/spelling.h"

namespace arden::fuzz::spans {
namespace {

bool drop_patterns(const Case& question, const CaseVisitor& offer) {
  return std::ranges::all_of(patterns::spans_by_halves(question.patterns.size()), [&](patterns::Span span) {
    Case fewer = question;
    const auto first = fewer.patterns.begin() + static_cast<std::ptrdiff_t>(span.start);
    fewer.patterns.erase(first, first + static_cast<std::ptrdiff_t>(span.length));
    return fewer.patterns.empty() || offer(fewer);
  });
}

// A fault that needs many patterns mostly does not care what they are.
bool blank_patterns(const Case& question, const CaseVisitor& offer) {
  constexpr std::size_t fewest_patterns = 4;
  if (question.patterns.size() < fewest_patterns) return true;
  return std::ranges::all_of(patterns::spans_by_halves(question.patterns.size()), [&](patterns::Span span) {
    return std::ranges::all_of(std::array{"", "a"}, [&](const char* text) {
      Case blanker = question;
      std::fill_n(blanker.patterns.begin() + static_cast<std::ptrdiff_t>(span.start), span.length, text);
      return offer(blanker);
    });
  });
}

// A fault that needs only a size, of a match or the input or in groups or matches, ends as the least case of that size.
bool keep_only_a_size(const Case& question, const CaseVisitor& offer) {
  constexpr std::size_t least_size = 8;
  const Result<std::vector<syntax::ParsedPattern>> parsed = patterns::parsed_patterns_of(question);
  if (!parsed || parsed->size() != 1) return true;
  const auto ask = [&](std::string pattern, std::string input) {
    return offer(patterns::with_texts(question, {std::move(pattern)}, std::move(input)));
  };
  if (const std::size_t groups = parsed->front().group_count; groups >= least_size) {
    const std::string opened(groups, '('), closed(groups, ')');
    if (!ask(opened + closed, "") || !ask(opened + 'a' + closed, "a")) return false;
  }
  const std::string run(question.input.size(), 'a');
  return run.size() < 4 * least_size ||
         std::ranges::all_of(
             std::array{"", "a", "b", "(a)", "(b)", "a*", "(a*)", "(a)*"},
             [&](const char* pattern) { return ask(pattern, run) && ask(pattern, run.substr(1) + 'b'); });
}

// A wrong match among many is often also the first from some start, or in some tail of the input.
bool drop_options(const Case& question, const CaseVisitor& offer) {
  if (!question.all && question.start == 0) return true;
  const std::size_t size = question.input.size();
  const std::size_t start = std::min(question.start, size);
  std::vector<std::size_t> starts = {0, start, start / 2, start - std::min<std::size_t>(start, 1)};
  for (std::size_t later = start + 1; question.all && later <= std::min(size, start + 12); ++later)
    starts.push_back(later);
  for (const bool all : {false, question.all}) {
    for (const std::size_t offset : starts) {
      Case other = question;
      other.all = all;
      other.start = patterns::character_start(question.input, offset);
      Case tail = other;
      tail.input.erase(0, std::exchange(tail.start, 0));
      if (!offer(tail) || !offer(other)) return false;
    }
  }
  return true;
}

// The later groups move down, and backreferences with them.
Pattern without_group(const Pattern& tree, std::uint32_t number, bool keeps_body) {
  return patterns::transformed(tree, [&](const Pattern& node) {
    if (const auto* group = node.as<syntax::Capture>(); group != nullptr && group->number == number) {
      return keeps_body ? group->body : patterns::empty_word();
    }
    if (node.is<syntax::Concatenation>()) return patterns::sequence(syntax::children_of(node));
    if (!node.is<syntax::Backreference>()) return node;
    syntax::Backreference reference = *node.as<syntax::Backreference>();
    std::erase(reference.groups, number);
    for (std::uint32_t& group : reference.groups) group -= group > number ? 1 : 0;
    return reference.groups.empty() ? patterns::empty_word() : Pattern::of(std::move(reference));
  });
}

bool drop_groups(const Case& question, const CaseVisitor& offer) {
  const Result<std::vector<syntax::ParsedPattern>> parsed = patterns::parsed_patterns_of(question);
  if (!parsed || parsed->size() != 1 || !patterns::features_of_case(question).has(Feature::backreference)) return true;
  for (std::uint32_t number = 1; number <= parsed->front().group_count; ++number) {
    for (const bool keeps_body : {false, true}) {
      const auto text =
          patterns::plain_spelling(without_group(parsed->front().tree, number, keeps_body), question.flavor);
      if (text && !offer(patterns::with_texts(question, {*text}, question.input))) return false;
    }
  }
  return true;
}

// A fault in one odd spelling should not keep the others that happened to be beside it.
bool drop_spellings(const Case& question, const CaseVisitor& offer) {
  const Result<Patterns> trees = patterns::patterns_of(question);
  if (!trees || trees->size() != 1) return true;
  return std::ranges::all_of(
      patterns::plainer_spellings(patterns::texts_of(question).front(), trees->front(), question.flavor),
      [&](const std::string& text) { return offer(patterns::with_texts(question, {text}, question.input)); });
}

}  // namespace

void visit_smaller_cases(const Case& question, const CaseVisitor& visit) {
  // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the visitor may overwrite the question.
  const Case original = question;
  const CaseVisitor offer = patterns::only_if_smaller(original, visit);
  if (keep_only_a_size(original, offer) && blank_patterns(original, offer) && drop_patterns(original, offer) &&
      drop_options(original, offer) && drop_groups(original, offer) && drop_spellings(original, offer)) {
    patterns::visit_smaller_cases(original, visit);
  }
}

}  // namespace arden::fuzz::spans
