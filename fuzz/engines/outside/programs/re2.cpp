// arden-engine-re2. RE2 gets the pattern's text as it is, so it also guards Arden's parser.
#include <re2/re2.h>

#include <memory>

#include "fuzz/engines/outside/adapter/native.h"
#include "fuzz/engines/outside/adapter/unicode_version.h"
#include "syntax/regex/parser.h"

namespace arden::fuzz::outside {
namespace {

bool is_continuation(std::string_view bytes, std::size_t place) {
  return place < bytes.size() && (static_cast<unsigned char>(bytes[place]) & 0xC0) == 0x80;
}

// To keep its programs small, RE2 lets a wide class match overlong forms, surrogates and numbers past U+10FFFF.
bool has_ill_formed_sequence(std::string_view bytes) {
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    const auto lead = static_cast<unsigned char>(bytes[i]);
    const bool is_complete = lead >= 0xE0 && lead <= 0xF4 && is_continuation(bytes, i + 1) &&
                             is_continuation(bytes, i + 2) && (lead < 0xF0 || is_continuation(bytes, i + 3));
    if (is_complete && !syntax::decode_first(bytes.substr(i))) return true;
  }
  return false;
}

bool is_inside_character(std::string_view bytes, std::size_t place) {
  for (std::size_t back = 1; back <= 3 && back <= place; ++back) {
    const std::optional<syntax::Decoded> character = syntax::decode_first(bytes.substr(place - back));
    if (character && character->bytes > back) return true;
  }
  return false;
}

// RE2 searches byte by byte, so it finds \B between the bytes of one character. Such a match is passed over.
bool has_match_between_characters(const RE2& regex, const std::string& input) {
  re2::StringPiece match;
  for (std::size_t from = 0; regex.Match(input, from, input.size(), RE2::UNANCHORED, &match, 1); ++from) {
    from = static_cast<std::size_t>(match.data() - input.data());
    if (!is_inside_character(input, from)) return true;
  }
  return false;
}

OrAnswer<Translation> translate_for_re2(const Question& question) {
  const std::string& text = question.text.pattern;
  if (!question.pattern && text.find("\\C") != std::string::npos) return unsupported("\\C");
  if (has_ill_formed_sequence(question.text.input)) return unsupported("an overlong form, a surrogate or the like");
  return check_unicode_version(question, UnicodeVersion{14}).map([&] {
    return Translation{.pattern = text, .whole = question.scope == syntax::Scope::whole};
  });
}

Answer refusal_of_re2(const RE2& regex) {
  switch (regex.error_code()) {
    case RE2::ErrorPatternTooLarge:
      return Answer::undecided("the pattern is too large for RE2");
    case RE2::ErrorRepeatSize:
      if (syntax::parse_pattern(regex.pattern())) return Answer::undecided("nested counts are too large for RE2");
      break;
    case RE2::ErrorBadPerlOp:
      if (regex.error_arg() == "(?<") return Answer::unsupported("(?<name>, which RE2 took up in 2023");
      break;
    default:
      break;
  }
  return {Answer::Status::error, regex.error()};
}

OrAnswer<Matcher> compile_with_re2(const Translation& translation) {
  const auto regex = std::make_shared<RE2>(translation.pattern, RE2::Quiet);
  if (!regex->ok()) return tl::unexpected(refusal_of_re2(*regex));
  return [regex](const Question& question) {
    const std::string& input = question.text.input;
    if (question.scope == syntax::Scope::whole) return Answer::of(RE2::FullMatch(input, *regex));
    const bool may_split =
        question.survey.has(syntax::Assertion::Kind::not_word_boundary) && !question.input_is_ascii();
    return Answer::of(RE2::PartialMatch(input, *regex) && (!may_split || has_match_between_characters(*regex, input)));
  };
}

Answer find_with_re2(const syntax::Case& question) {
  const std::string& input = question.input;
  if (has_ill_formed_sequence(input)) return Answer::unsupported("an overlong form, a surrogate or the like");
  const RE2 regex(question.pattern, RE2::Quiet);
  if (!regex.ok()) return refusal_of_re2(regex);
  std::vector<re2::StringPiece> groups(regex.NumberOfCapturingGroups() + 1);
  return answer_by_searching(question, [&](Attempt attempt) {
    Match match;
    if (!regex.Match(input, attempt.from, input.size(), RE2::UNANCHORED, groups.data(), groups.size())) return match;
    for (const re2::StringPiece& group : groups) {
      const std::ptrdiff_t start = group.data() == nullptr ? -1 : group.data() - input.data();
      match.push_back(span_between(start, start + std::ssize(group)));
    }
    return match;
  });
}

}  // namespace
}  // namespace arden::fuzz::outside

int main(int count, char** arguments) {
  namespace outside = arden::fuzz::outside;
  return outside::run_adapter({.translate = outside::translate_for_re2,
                               .compile = outside::compile_with_re2,
                               .takes_any_text = true,
                               .library = outside::find_with_re2},
                              count, arguments);
}
