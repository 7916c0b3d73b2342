#include "fuzz/regex/parsed.h"

#include <utility>

#include "fuzz/regex/features.h"
#include "syntax/regex/parser.h"

namespace arden::fuzz::patterns {
namespace {

struct ParsedTexts {
  std::vector<std::string> texts;
  Result<Patterns> patterns;
  Features features;
};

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

bool is_comparison(syntax::Kind kind) { return kind == syntax::Kind::equiv || kind == syntax::Kind::subset; }

syntax::Scope scope_of(syntax::Kind kind) {
  return kind == syntax::Kind::search ? syntax::Scope::search : syntax::Scope::whole;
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

}  // namespace arden::fuzz::patterns
