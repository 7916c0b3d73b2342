// arden-engine-glibc: regcomp with REG_EXTENDED, in the C locale for ASCII and in C.UTF-8 otherwise.
#include <regex.h>

#include <array>
#include <cerrno>
#include <clocale>
#include <memory>

#include "fuzz/engines/outside/adapter/posix_interface.h"

namespace arden::fuzz::outside {
namespace {

// C.UTF-8 has no ranges beyond ASCII, so there a class lists those of its members that the input holds.
Ranges alphabet_for_glibc(const std::u32string& input) {
  Ranges alphabet = {{1, last_ascii}};
  for (const char32_t character : std::set<char32_t>(input.begin(), input.end())) {
    if (character > last_ascii) alphabet.push_back({character, character});
  }
  return alphabet;
}

OrAnswer<Translation> translate_for_glibc(const Question& question) {
  using enum syntax::Assertion::Kind;
  const Survey& survey = question.survey;
  const bool wide = !question.input_is_ascii();
  if (question.input.find(U'\0') != std::u32string::npos) return unsupported("a NUL byte in the input");
  if (wide && (survey.has(word_boundary) || survey.has(not_word_boundary))) {
    return unsupported("word boundaries beyond ASCII");
  }
  return dialect_without_unicode(question, Dialect::Grammar::posix).map([&](Dialect dialect) {
    // REG_NEWLINE makes ^ and $ multi-line, and also takes the newline out of the dot and of every negated class.
    const bool multiline = survey.multiline.set;
    dialect.alphabet = alphabet_for_glibc(question.input);
    dialect.named_classes = !wide;
    dialect.negation_skips_newline = multiline;
    dialect.dot = multiline || !question.input_has(U"\n") ? "." : "[^\n]";
    dialect.dot_all = multiline ? "(.|\n)" : ".";
    dialect.text_start = dialect.escaped_start = multiline ? "\\`" : "^";
    dialect.text_end = dialect.escaped_end = multiline ? "\\'" : "$";
    return Translation{.pattern = in_dialect(*question.pattern, question.scope, dialect),
                       .fold_case = survey.fold_case.is_set_throughout(),
                       .multiline = multiline,
                       .wide = wide};
  });
}

OrAnswer<Matcher> compile_with_glibc(const Translation& translation) {
  if (std::setlocale(LC_ALL, translation.wide ? "C.UTF-8" : "C") == nullptr) return unsupported("no C.UTF-8 locale");
  const int flags =
      REG_EXTENDED | REG_NOSUB | (translation.fold_case ? REG_ICASE : 0) | (translation.multiline ? REG_NEWLINE : 0);
  const std::shared_ptr<regex_t> regex(new regex_t{}, [](regex_t* compiled) {
    ::regfree(compiled);
    delete compiled;
  });
  if (const int error = ::regcomp(regex.get(), translation.pattern.c_str(), flags); error != 0) {
    if (error == REG_ESPACE || error == REG_ESIZE) return undecided("the pattern is too large for glibc");
    std::array<char, 256> message{};
    ::regerror(error, regex.get(), message.data(), message.size());
    return rejected(message.data());
  }
  return [regex](const Question& question) {
    // regexec reports a lack of memory as no match.
    errno = 0;
    const bool matches = ::regexec(regex.get(), question.text.input.c_str(), 0, nullptr, 0) == 0;
    return !matches && errno == ENOMEM ? Answer::undecided("glibc ran out of memory") : Answer::of(matches);
  };
}

}  // namespace
}  // namespace arden::fuzz::outside

int main(int count, char** arguments) {
  namespace outside = arden::fuzz::outside;
  return outside::run_adapter({.translate = outside::translate_for_glibc,
                               .compile = outside::compile_with_glibc,
                               .own_flavor = arden::Flavor::posix,
                               .library = outside::answer_with_regcomp},
                              count, arguments);
}
