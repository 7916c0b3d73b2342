#include "fuzz/kinds/regex/parsed.h"

#include <algorithm>
#include <utility>

#include "fuzz/kinds/regex/features.h"
#include "fuzz/kinds/regex/forms.h"
#include "fuzz/kinds/regex/inputs.h"
#include "fuzz/kinds/regex/spelling.h"

namespace arden::fuzz::patterns {
namespace {

struct ParsedTexts {
  Flavor flavor = Flavor::re2;
  std::vector<std::string> texts;
  Result<std::vector<syntax::ParsedPattern>> patterns;
  Features features;
  std::vector<std::string_view> details;
};

// The three operators share one feature, and each is most of what some engine finds hard.
void add_details(const Pattern& pattern, std::vector<std::string_view>& details) {
  if (const auto* repeat = pattern.as<syntax::Repeat>(); repeat != nullptr && !repeat->counted) {
    const std::string_view name = repeat->max ? "the operator ?" : repeat->min == 0 ? "a star" : "the operator +";
    if (std::ranges::find(details, name) == details.end()) details.push_back(name);
  }
  for (const Pattern& child : syntax::children_of(pattern)) add_details(child, details);
}

Features features_of_text(const std::string& text, const syntax::ParsedPattern& parsed) {
  if (parsed.flavor == Flavor::re2) return features_of_spelling(text);
  return plain_spelling(parsed.tree, parsed.flavor) == text ? Features{} : Features{Feature::escape_syntax};
}

ParsedTexts parse_texts(const std::vector<std::string>& texts, Flavor flavor) {
  ParsedTexts parsed{flavor, texts};
  for (const std::string& text : texts) {
    Result<syntax::ParsedPattern> pattern = syntax::parse_pattern(text, flavor);
    if (!pattern) {
      pattern.error().text = parsed.patterns->size();
      return {flavor, texts, tl::unexpected(pattern.error())};
    }
    parsed.features.add(features_of_tree(pattern->tree));
    parsed.features.add(features_of_text(text, *pattern));
    add_details(pattern->tree, parsed.details);
    parsed.patterns->push_back(*std::move(pattern));
  }
  return parsed;
}

bool has_a_list(syntax::Kind kind) { return kind.form().answer == syntax::Value::Shape::pattern_numbers; }

const ParsedTexts& parsed_texts_of(const syntax::Case& question) {
  thread_local ParsedTexts last;
  const bool same_texts =
      has_a_list(question.kind) ? question.patterns == last.texts : texts_of(question) == last.texts;
  if (!same_texts || question.flavor != last.flavor) last = parse_texts(texts_of(question), question.flavor);
  return last;
}

std::size_t moved_start(std::size_t start, std::string_view before, std::string_view after) {
  const auto unchanged = static_cast<std::size_t>(std::ranges::mismatch(before, after).in1 - before.begin());
  const std::size_t rest = before.size() - std::min(start, before.size());
  return character_start(after,
                         start <= unchanged ? start : std::max(unchanged, after.size() - std::min(rest, after.size())));
}

}  // namespace

bool is_comparison(syntax::Kind kind) { return kind == kinds::equiv || kind == kinds::subset; }

syntax::Scope scope_of(syntax::Kind kind) {
  return kind == kinds::search ? syntax::Scope::search : syntax::Scope::whole;
}

std::vector<std::string> texts_of(const syntax::Case& question) {
  if (is_comparison(question.kind)) return {question.left, question.right};
  return has_a_list(question.kind) ? question.patterns : std::vector{question.pattern};
}

syntax::Case case_of(syntax::Kind kind, std::vector<std::string> texts, std::string input) {
  if (is_comparison(kind)) return {.kind = kind, .left = std::move(texts[0]), .right = std::move(texts[1])};
  if (has_a_list(kind)) return {.kind = kind, .patterns = std::move(texts), .input = std::move(input)};
  return {.kind = kind, .pattern = std::move(texts[0]), .input = std::move(input)};
}

syntax::Case with_texts(const syntax::Case& question, std::vector<std::string> texts, std::string input) {
  syntax::Case other = case_of(question.kind, std::move(texts), std::move(input));
  other.flavor = question.flavor;
  other.start = moved_start(question.start, question.input, other.input);
  other.all = question.all;
  other.as = question.as;
  return other;
}

Result<Patterns> patterns_of(const syntax::Case& question) {
  return parsed_patterns_of(question).map([](const std::vector<syntax::ParsedPattern>& parsed) {
    Patterns trees;
    trees.reserve(parsed.size());
    for (const syntax::ParsedPattern& pattern : parsed) trees.push_back(pattern.tree);
    return trees;
  });
}

const Result<std::vector<syntax::ParsedPattern>>& parsed_patterns_of(const syntax::Case& question) {
  return parsed_texts_of(question).patterns;
}

Features features_of_case(const syntax::Case& question) {
  Features features = parsed_texts_of(question).features;
  if (!is_comparison(question.kind)) features.add(features_of_input(question.input));
  return features;
}

std::vector<std::string_view> details_of_case(const syntax::Case& question) {
  return parsed_texts_of(question).details;
}

}  // namespace arden::fuzz::patterns
