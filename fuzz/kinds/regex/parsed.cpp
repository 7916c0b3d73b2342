#include "fuzz/kinds/regex/parsed.h"

#include <algorithm>
#include <utility>

#include "fuzz/kinds/regex/features.h"
#include "fuzz/kinds/regex/forms.h"
#include "syntax/regex/parser.h"

namespace arden::fuzz::patterns {
namespace {

struct ParsedTexts {
  std::vector<std::string> texts;
  Result<Patterns> patterns;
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

ParsedTexts parse_texts(const std::vector<std::string>& texts) {
  ParsedTexts parsed{.texts = texts};
  for (const std::string& text : texts) {
    Result<Pattern> pattern = syntax::parse_pattern(text);
    if (!pattern) {
      pattern.error().text = parsed.patterns->size();
      return {texts, tl::unexpected(pattern.error())};
    }
    parsed.features.add(features_of_tree(*pattern));
    parsed.features.add(features_of_spelling(text));
    add_details(*pattern, parsed.details);
    parsed.patterns->push_back(*std::move(pattern));
  }
  return parsed;
}

const ParsedTexts& parsed_texts_of(const syntax::Case& question) {
  thread_local ParsedTexts last;
  if (const std::vector<std::string> texts = texts_of(question); texts != last.texts) last = parse_texts(texts);
  return last;
}

}  // namespace

bool is_comparison(syntax::Kind kind) { return kind == kinds::equiv || kind == kinds::subset; }

syntax::Scope scope_of(syntax::Kind kind) {
  return kind == kinds::search ? syntax::Scope::search : syntax::Scope::whole;
}

std::vector<std::string> texts_of(const syntax::Case& question) {
  if (is_comparison(question.kind)) return {question.left, question.right};
  return {question.pattern};
}

syntax::Case case_of(syntax::Kind kind, std::vector<std::string> texts, std::string input) {
  if (is_comparison(kind)) return {.kind = kind, .left = std::move(texts[0]), .right = std::move(texts[1])};
  return {.kind = kind, .pattern = std::move(texts[0]), .input = std::move(input)};
}

Result<Patterns> patterns_of(const syntax::Case& question) { return parsed_texts_of(question).patterns; }

Features features_of_case(const syntax::Case& question) {
  Features features = parsed_texts_of(question).features;
  if (!is_comparison(question.kind)) features.add(features_of_input(question.input));
  return features;
}

std::vector<std::string_view> details_of_case(const syntax::Case& question) {
  return parsed_texts_of(question).details;
}

}  // namespace arden::fuzz::patterns
