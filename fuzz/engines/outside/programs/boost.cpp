// arden-engine-boost: Boost.Regex with its Perl grammar, in the C locale.
#include <boost/regex.hpp>

#include "fuzz/engines/outside/adapter/standard_interface.h"

namespace arden::fuzz::outside {
namespace {

struct Boost {
  template <class Character>
  using Regex = boost::basic_regex<Character>;
  template <class Iterator>
  using Results = boost::match_results<Iterator>;

  static bool search(const auto& text, auto from, bool must_advance, auto& groups, const auto& regex) {
    const auto flags = must_advance ? boost::regex_constants::match_not_initial_null : boost::match_default;
    return boost::regex_search(from, text.end(), groups, regex, flags, text.begin());
  }
};

OrAnswer<Translation> translate_for_boost(const Question& question) {
  using enum syntax::Assertion::Kind;
  const Survey& survey = question.survey;
  // Boost ends a line at each of these as well.
  const bool has_other_line_ends = question.input_has(U"\r\f\x85\u2028\u2029");
  if (question.in_own_flavor()) {
    if (has_other_line_ends && (survey.dot_all.clear || survey.multiline.set)) {
      return unsupported("line ends other than a newline");
    }
    // Its \Z holds before any number of line ends, and its $ only at the very end.
    const bool ends_a_line =
        !question.input.empty() &&
        std::u32string_view(U"\n\r\f\x85\u2028\u2029").find(question.input.back()) != std::u32string::npos;
    if (ends_a_line && (survey.multiline.clear || survey.has(last_line_end) || survey.has(line_start))) {
      return unsupported("an anchor at a final line end");
    }
  }
  return dialect_without_unicode(question, Dialect::Grammar::perl).map([&](Dialect dialect) {
    dialect.text_end = "\\z";
    if (has_other_line_ends) {
      dialect.dot = "[^\\n]";
      dialect.line_start = "(?<![^\\n])";
      dialect.line_end = "(?![^\\n])";
    }
    return Translation{.pattern = in_dialect(*question.pattern, syntax::Scope::search, dialect),
                       .whole = question.scope == syntax::Scope::whole,
                       .wide = !question.is_ascii()};
  });
}

OrAnswer<Matcher> compile_with_boost(const Translation& translation) {
  constexpr auto flags = boost::regex::perl | boost::regex::no_mod_m | boost::regex::no_mod_s;
  try {
    const Matcher matcher = translation.wide ? standard_matcher<Boost, wchar_t>(translation, flags)
                                             : standard_matcher<Boost, char>(translation, flags);
    return [matcher](const Question& question) {
      try {
        return matcher(question);
      } catch (const std::runtime_error&) {
        return Answer::undecided("Boost's limit on backtracking");
      }
    };
  } catch (const boost::regex_error& error) {
    if (error.code() == boost::regex_constants::error_complexity) return undecided("Boost's limit on nesting");
    if (std::string_view(error.what()).starts_with("Invalid lookbehind")) {
      return unsupported("a look-behind whose length Boost cannot tell");
    }
    if (std::string_view(error.what()).starts_with("Invalid or empty zero width")) {
      return unsupported("an empty look-around or atomic part");
    }
    return rejected(error.what());
  }
}

}  // namespace
}  // namespace arden::fuzz::outside

int main(int count, char** arguments) {
  namespace outside = arden::fuzz::outside;
  return outside::run_adapter({.translate = outside::translate_for_boost,
                               .compile = outside::compile_with_boost,
                               .own_flavor = arden::Flavor::perl},
                              count, arguments);
}
