// arden-engine-hyperscan, in block mode.
#include <hs/hs.h>

#include <memory>
#include <set>

#include "fuzz/engines/outside/adapter/native.h"
#include "fuzz/engines/outside/adapter/unicode_version.h"

namespace arden::fuzz::outside {
namespace {

OrAnswer<Translation> translate_for_hyperscan(const Question& question) {
  if (hs_valid_platform() != HS_SUCCESS) return unsupported("this processor lacks what Hyperscan needs");
  if (!question.survey.unicode_classes.empty()) return unsupported("Unicode classes");
  if (question.survey.has(syntax::Assertion::Kind::line_start) && question.input.ends_with('\n')) {
    return unsupported("a multi-line ^ with an input that ends in a newline");
  }
  const Survey& survey = question.survey;
  if (survey.looks_around || survey.is_atomic_in_part || survey.has_backreference) {
    return unsupported("look-around, an atomic part or a backreference");
  }
  if (question.in_own_flavor() && survey.fold_case.set && !survey.ascii_classes.empty() && !question.input_is_ascii()) {
    return unsupported("case folding of a named class beyond ASCII");
  }
  // Its manual names no version of Unicode, so folding is compared only on characters that are old enough for any.
  const Dialect dialect = {.named_spaces = question.in_own_flavor() || !question.input_has(U"\v"),
                           .zero_counts = false,
                           .text_end = question.in_own_flavor() ? "$" : "\\z"};
  return check_unicode_version(question, UnicodeVersion{5}).map([&] {
    return Translation{.pattern = in_dialect(*question.pattern, question.scope, dialect),
                       .starts = question.text.kind == kinds::find};
  });
}

Answer refusal_of_hyperscan(const std::string& message, const Translation& translation) {
  const auto mentions = [&](const char* words) { return message.find(words) != std::string::npos; };
  if (mentions("can never match")) return translation.starts ? Answer::of(syntax::Matches()) : Answer::of(false);
  if (mentions("Embedded")) return Answer::unsupported("an anchor inside the pattern");
  for (const char* limit : {"too large", "limit", "Unable to", "maximum"}) {
    if (mentions(limit)) return Answer::undecided("the pattern is too large for Hyperscan");
  }
  return {Answer::Status::error, message};
}

Answer failed_scan(hs_error_t result) { return Answer::broken("hs_scan failed with code " + std::to_string(result)); }

struct Database {
  std::shared_ptr<hs_database_t> compiled;
  bool is_anchored = false;
};

hs_scratch_t* scratch = nullptr;

// Hyperscan gives every end, with its leftmost start, and prefers none. That settles a match that can end in one place.
OrAnswer<Match> leftmost_match(const Database& database, const Question& question, Attempt attempt) {
  if ((attempt.from > 0 || attempt.must_advance) && !question.survey.assertions.empty()) {
    return unsupported("an assertion in a search that starts midway");
  }
  using Spans = std::set<std::pair<std::size_t, std::size_t>>;
  Spans spans;
  const auto keep = [](unsigned, unsigned long long start, unsigned long long end, unsigned, void* all) {
    static_cast<Spans*>(all)->emplace(start, end);
    return 0;
  };
  const std::string_view rest = std::string_view(question.text.input).substr(attempt.from);
  const hs_error_t result = hs_scan(database.compiled.get(), rest.data(), rest.size(), 0, scratch, keep, &spans);
  if (result != HS_SUCCESS) return tl::unexpected(failed_scan(result));
  if (spans.empty() && database.is_anchored) return unsupported("the start of a match that may be empty");
  if (attempt.must_advance) spans.erase({0, 0});
  if (spans.empty() && attempt.must_advance && !rest.empty()) {
    return leftmost_match(database, question, {attempt.from + syntax::decode_first(rest).value().bytes});
  }
  if (spans.empty()) return Match();
  const auto [start, end] = *spans.begin();
  if (spans.size() > 1 && std::next(spans.begin())->first == start) return unsupported("a match with several ends");
  return Match{Span{attempt.from + start, attempt.from + end}};
}

tl::expected<Database, std::string> database_for(const std::string& pattern, bool with_starts) {
  hs_database_t* compiled = nullptr;
  hs_compile_error_t* error = nullptr;
  const unsigned flags = HS_FLAG_UTF8 | HS_FLAG_ALLOWEMPTY | (with_starts ? HS_FLAG_SOM_LEFTMOST : 0);
  if (hs_compile(pattern.c_str(), flags, HS_MODE_BLOCK, nullptr, &compiled, &error) == HS_SUCCESS) {
    return Database{{compiled, hs_free_database}};
  }
  const std::string message = error->message;
  hs_free_compile_error(error);
  if (!with_starts || message.find("empty buffer") == std::string::npos) return tl::unexpected(message);
  // It tracks no starts for a pattern that matches the empty input. Such a pattern mostly matches at the very start.
  return database_for("\\A(?:" + pattern + ")", false).map([](const Database& anchored) {
    return Database{anchored.compiled, true};
  });
}

OrAnswer<Matcher> compile_with_hyperscan(const Translation& translation) {
  const auto database = database_for(translation.pattern, translation.starts);
  if (!database) return tl::unexpected(refusal_of_hyperscan(database.error(), translation));
  if (hs_alloc_scratch(database->compiled.get(), &scratch) != HS_SUCCESS) {
    return undecided("Hyperscan has no memory for its scratch");
  }
  return [database = *database](const Question& question) {
    if (question.text.kind == kinds::find) {
      return answer_by_searching(question.text,
                                 [&](Attempt attempt) { return leftmost_match(database, question, attempt); });
    }
    const std::string& input = question.text.input;
    const auto stop = [](unsigned, unsigned long long, unsigned long long, unsigned, void*) { return 1; };
    const hs_error_t result = hs_scan(database.compiled.get(), input.data(), input.size(), 0, scratch, stop, nullptr);
    if (result == HS_SUCCESS || result == HS_SCAN_TERMINATED) return Answer::of(result == HS_SCAN_TERMINATED);
    return failed_scan(result);
  };
}

}  // namespace
}  // namespace arden::fuzz::outside

int main(int count, char** arguments) {
  namespace outside = arden::fuzz::outside;
  return outside::run_adapter({.translate = outside::translate_for_hyperscan,
                               .compile = outside::compile_with_hyperscan,
                               .own_flavor = arden::Flavor::pcre},
                              count, arguments);
}
