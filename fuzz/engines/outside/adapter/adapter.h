// What each arden-engine-NAME program supplies: how to put a question to one library, and how to call it.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "fuzz/engines/outside/adapter/dialect.h"
#include "fuzz/engines/outside/adapter/survey.h"
#include "syntax/cases/answer.h"

namespace arden::fuzz::outside {

using syntax::Answer;

// A value, or the answer to give in its place.
template <class Value>
using OrAnswer = tl::expected<Value, Answer>;

inline tl::unexpected<Answer> unsupported(std::string why) {
  return tl::unexpected(Answer::unsupported(std::move(why)));
}
inline tl::unexpected<Answer> undecided(std::string why) { return tl::unexpected(Answer::undecided(std::move(why))); }
inline tl::unexpected<Answer> rejected(std::string why) {
  return tl::unexpected(Answer{Answer::Status::error, std::move(why)});
}

struct Question {
  const syntax::Case& text;
  syntax::Scope scope;
  Result<syntax::Pattern> pattern;  // An error only for an adapter that passes the text on as it is.
  Survey survey;
  std::u32string input;  // Bytes that are not UTF-8 are left out.

  bool input_has(std::u32string_view any_of) const { return input.find_first_of(any_of) != std::u32string::npos; }
  bool input_is_ascii() const { return input.size() == text.input.size(); }
  bool in_own_flavor() const { return text.flavor != Flavor::re2; }
  bool is_ascii() const { return survey.is_ascii && input_is_ascii(); }
};

// All that the library is told before it sees the input.
struct Translation {
  std::string pattern;
  bool whole = false;      // The library is asked for a match of the whole input.
  bool fold_case = false;  // These two are options for a library without inline flags.
  bool multiline = false;
  bool wide = false;    // The library works on wide characters or in a UTF-8 locale.
  bool starts = false;  // The library is asked to track where matches start.

  bool operator==(const Translation&) const = default;
};

using Matcher = std::function<Answer(const Question&)>;

// Answers a case that is in the library's own flavor.
using Library = std::function<Answer(const syntax::Case&)>;

struct Adapter {
  std::function<OrAnswer<Translation>(const Question&)> translate;
  std::function<OrAnswer<Matcher>(const Translation&)> compile;
  // Otherwise it is given only patterns that Arden parses, and only inputs in UTF-8.
  bool takes_any_text = false;
  Flavor own_flavor = Flavor::re2;
  // With this, only match and search in the flavor re2 are translated.
  Library library;
};

// The program's main function. It speaks the engine protocol and, with --verbose, prints each translation on
// standard error.
int run_adapter(const Adapter& adapter, int count, char** arguments);

// The same for a program of protocol 2, which takes match, search and find in one flavor.
int run_native_adapter(Flavor flavor, const std::string& version, const Library& library, int count, char** arguments);

// For a library that leaves characters to the locale: the question must need no Unicode tables.
OrAnswer<Dialect> dialect_without_unicode(const Question& question, Dialect::Grammar grammar);

// Bytes that are not UTF-8 are left out.
std::u32string code_points_of(std::string_view text);

}  // namespace arden::fuzz::outside
