// arden-engine-hyperscan, in block mode.
#include <hs/hs.h>

#include <memory>

#include "fuzz/engines/outside/adapter/adapter.h"
#include "fuzz/engines/outside/adapter/unicode_version.h"

namespace arden::fuzz::outside {
namespace {

OrAnswer<Translation> translate_for_hyperscan(const Question& question) {
  if (hs_valid_platform() != HS_SUCCESS) return unsupported("this processor lacks what Hyperscan needs");
  if (!question.survey.unicode_classes.empty()) return unsupported("Unicode classes");
  if (question.survey.has(syntax::Assertion::Kind::line_start) && question.input.ends_with('\n')) {
    return unsupported("a multi-line ^ with an input that ends in a newline");
  }
  // Its manual names no version of Unicode, so folding is compared only on characters that are old enough for any.
  const Dialect dialect = {.named_spaces = !question.input_has(U"\v"), .zero_counts = false, .text_end = "\\z"};
  return check_unicode_version(question, UnicodeVersion{5}).map([&] {
    return Translation{in_dialect(*question.pattern, question.scope, dialect)};
  });
}

Answer refusal_of_hyperscan(const std::string& message) {
  const auto mentions = [&](const char* words) { return message.find(words) != std::string::npos; };
  if (mentions("can never match")) return Answer::of(false);
  if (mentions("Embedded")) return Answer::unsupported("an anchor inside the pattern");
  for (const char* limit : {"too large", "limit", "Unable to", "maximum"}) {
    if (mentions(limit)) return Answer::undecided("the pattern is too large for Hyperscan");
  }
  return {Answer::Status::error, message};
}

OrAnswer<Matcher> compile_with_hyperscan(const Translation& translation) {
  hs_database_t* compiled = nullptr;
  hs_compile_error_t* error = nullptr;
  if (hs_compile(translation.pattern.c_str(), HS_FLAG_UTF8 | HS_FLAG_ALLOWEMPTY, HS_MODE_BLOCK, nullptr, &compiled,
                 &error) != HS_SUCCESS) {
    const std::string message = error->message;
    hs_free_compile_error(error);
    return tl::unexpected(refusal_of_hyperscan(message));
  }
  const std::shared_ptr<hs_database_t> database(compiled, hs_free_database);
  static hs_scratch_t* scratch = nullptr;
  if (hs_alloc_scratch(compiled, &scratch) != HS_SUCCESS) return undecided("Hyperscan has no memory for its scratch");
  return [database](const Question& question) {
    const std::string& input = question.text.input;
    const auto stop = [](unsigned, unsigned long long, unsigned long long, unsigned, void*) { return 1; };
    const hs_error_t result = hs_scan(database.get(), input.data(), input.size(), 0, scratch, stop, nullptr);
    if (result == HS_SUCCESS || result == HS_SCAN_TERMINATED) return Answer::of(result == HS_SCAN_TERMINATED);
    return Answer::broken("hs_scan failed with code " + std::to_string(result));
  };
}

}  // namespace
}  // namespace arden::fuzz::outside

int main(int count, char** arguments) {
  namespace outside = arden::fuzz::outside;
  return outside::run_adapter({outside::translate_for_hyperscan, outside::compile_with_hyperscan}, count, arguments);
}
