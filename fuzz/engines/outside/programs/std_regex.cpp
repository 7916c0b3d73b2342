// arden-engine-std-regex: the C++ library's <regex> with its ECMAScript grammar, in the C locale.
#include <regex>

#include "fuzz/engines/outside/adapter/standard_interface.h"

namespace arden::fuzz::outside {
namespace {

struct StandardLibrary {
  template <class Character>
  using Regex = std::basic_regex<Character>;
  template <class Iterator>
  using Results = std::match_results<Iterator>;

  static bool search(const auto& text, auto from, bool /*must_advance*/, auto& groups, const auto& regex) {
    const auto flags =
        from == text.begin() ? std::regex_constants::match_default : std::regex_constants::match_prev_avail;
    return std::regex_search(from, text.end(), groups, regex, flags);
  }
};

OrAnswer<Translation> translate_for_std_regex(const Question& question) {
  const bool multiline = question.survey.multiline.set;
  if (question.survey.looks_behind) return unsupported("a look-behind");
  if (question.survey.has_backreference && question.survey.fold_case.set && question.survey.fold_case.clear) {
    return unsupported("a backreference where only a part folds case");
  }
  const bool has_other_line_ends = question.input_has(U"\r\u2028\u2029");
  if (multiline && has_other_line_ends) return unsupported("multi-line anchors with line ends other than a newline");
  if (multiline && question.survey.has(syntax::Assertion::Kind::text_start)) {
    return unsupported("the start of the text together with multi-line anchors");
  }
  return dialect_without_unicode(question, Dialect::Grammar::ecmascript).map([&](Dialect dialect) {
    if (has_other_line_ends && !question.in_own_flavor()) dialect.dot = "[^\\n]";
    dialect.dot_all = "[\\s\\S]";
    dialect.escaped_start = "^";
    dialect.text_end = dialect.escaped_end = multiline ? "(?![\\s\\S])" : "$";
    return Translation{.pattern = in_dialect(*question.pattern, syntax::Scope::search, dialect),
                       .whole = question.scope == syntax::Scope::whole,
                       .fold_case = question.survey.fold_case.is_set_throughout(),
                       .multiline = multiline,
                       .wide = !question.is_ascii()};
  });
}

OrAnswer<Matcher> compile_with_std_regex(const Translation& translation) {
  auto flags = std::regex::ECMAScript;
  if (translation.fold_case) flags |= std::regex::icase;
  if (translation.multiline) flags |= std::regex::multiline;
  try {
    return translation.wide ? standard_matcher<StandardLibrary, wchar_t>(translation, flags)
                            : standard_matcher<StandardLibrary, char>(translation, flags);
  } catch (const std::regex_error& error) {
    if (error.code() == std::regex_constants::error_space) return undecided("the pattern is too large for std::regex");
    return rejected(error.what());
  }
}

}  // namespace
}  // namespace arden::fuzz::outside

int main(int count, char** arguments) {
  namespace outside = arden::fuzz::outside;
  return outside::run_adapter({.translate = outside::translate_for_std_regex,
                               .compile = outside::compile_with_std_regex,
                               .own_flavor = arden::Flavor::js},
                              count, arguments);
}
