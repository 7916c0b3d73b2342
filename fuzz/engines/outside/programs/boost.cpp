// arden-engine-boost: Boost.Regex with its Perl grammar, in the C locale.
#include <boost/regex.hpp>

#include "fuzz/engines/outside/adapter/standard_interface.h"

namespace arden::fuzz::outside {
namespace {

OrAnswer<Translation> translate_for_boost(const Question& question) {
  return dialect_without_unicode(question, Dialect::Grammar::perl).map([&](Dialect dialect) {
    dialect.text_end = "\\z";
    // Boost ends a line at each of these as well.
    if (question.input_has(U"\r\f\x85\u2028\u2029")) {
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
    const Matcher matcher = translation.wide ? standard_matcher<boost::wregex>(translation, flags)
                                             : standard_matcher<boost::regex>(translation, flags);
    return [matcher](const Question& question) {
      try {
        return matcher(question);
      } catch (const std::runtime_error&) {
        return Answer::undecided("Boost's limit on backtracking");
      }
    };
  } catch (const boost::regex_error& error) {
    if (error.code() == boost::regex_constants::error_complexity) return undecided("Boost's limit on nesting");
    return rejected(error.what());
  }
}

}  // namespace
}  // namespace arden::fuzz::outside

int main(int count, char** arguments) {
  namespace outside = arden::fuzz::outside;
  return outside::run_adapter({outside::translate_for_boost, outside::compile_with_boost}, count, arguments);
}
