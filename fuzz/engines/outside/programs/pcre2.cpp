// arden-engine-pcre2 and, with ARDEN_PCRE2_JIT defined, arden-engine-pcre2-jit.
#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <array>
#include <memory>

#include "fuzz/engines/outside/adapter/adapter.h"
#include "fuzz/engines/outside/adapter/unicode_version.h"

namespace arden::fuzz::outside {
namespace {

#ifdef ARDEN_PCRE2_JIT
constexpr bool uses_jit = true;
#else
constexpr bool uses_jit = false;
#endif

std::string pcre2_message(int code) {
  std::array<char, 256> text{};
  pcre2_get_error_message(code, reinterpret_cast<PCRE2_UCHAR*>(text.data()), text.size());
  return text.data();
}

UnicodeVersion unicode_of_pcre2() {
  std::array<char, 32> text{};
  pcre2_config(PCRE2_CONFIG_UNICODE_VERSION, text.data());
  return UnicodeVersion{std::stoi(text.data())};
}

OrAnswer<Translation> translate_for_pcre2(const Question& question) {
  if (question.survey.folds_unicode_class) return unsupported("case folding of a Unicode class");
  // From 10.40 on, a bare script name takes in the script's extensions too.
  const Dialect dialect = {.named_spaces = !question.input_has(U"\v"),
                           .script_prefix = PCRE2_MAJOR > 10 || PCRE2_MINOR >= 40 ? "sc:" : ""};
  return check_unicode_version(question, unicode_of_pcre2()).map([&] {
    return Translation{in_dialect(*question.pattern, question.scope, dialect)};
  });
}

Answer match_with_pcre2(const pcre2_code* code, const std::string& input) {
  constexpr std::uint32_t most_steps = 1'000'000;
  static pcre2_match_data* const data = pcre2_match_data_create(1, nullptr);
  static pcre2_match_context* const context = pcre2_match_context_create(nullptr);
  pcre2_set_match_limit(context, most_steps);
  const int result = pcre2_match(code, reinterpret_cast<PCRE2_SPTR>(input.data()), input.size(), 0, 0, data, context);
  if (result >= 0 || result == PCRE2_ERROR_NOMATCH) return Answer::of(result >= 0);
  for (const int limit : {PCRE2_ERROR_MATCHLIMIT, PCRE2_ERROR_DEPTHLIMIT, PCRE2_ERROR_HEAPLIMIT,
                          PCRE2_ERROR_JIT_STACKLIMIT, PCRE2_ERROR_NOMEMORY}) {
    if (result == limit) return Answer::undecided("PCRE2: " + pcre2_message(result));
  }
  return Answer::broken("PCRE2: " + pcre2_message(result));
}

OrAnswer<Matcher> compile_with_pcre2(const Translation& translation) {
  // $ holds only at the very end, and a multi-line ^ also after a final newline.
  constexpr std::uint32_t options = PCRE2_UTF | PCRE2_DOLLAR_ENDONLY | PCRE2_ALT_CIRCUMFLEX;
  static pcre2_compile_context* const context = pcre2_compile_context_create(nullptr);
  pcre2_set_newline(context, PCRE2_NEWLINE_LF);
  int error = 0;
  PCRE2_SIZE offset = 0;
  const std::shared_ptr<pcre2_code> code(pcre2_compile(reinterpret_cast<PCRE2_SPTR>(translation.pattern.data()),
                                                       translation.pattern.size(), options, &error, &offset, context),
                                         pcre2_code_free);
  if (!code) {
    for (const int limit :
         {PCRE2_ERROR_PATTERN_TOO_LARGE, PCRE2_ERROR_PARENTHESES_NEST_TOO_DEEP, PCRE2_ERROR_PATTERN_TOO_COMPLICATED,
          PCRE2_ERROR_HEAP_FAILED, PCRE2_ERROR_TOO_MANY_CAPTURES}) {
      if (error == limit) return undecided("PCRE2: " + pcre2_message(error));
    }
    return rejected(pcre2_message(error));
  }
  // Without this check the interpreter would answer in the JIT's name.
  if (uses_jit && pcre2_jit_compile(code.get(), PCRE2_JIT_COMPLETE) != 0) {
    return undecided("PCRE2's JIT did not compile the pattern");
  }
  return [code](const Question& question) { return match_with_pcre2(code.get(), question.text.input); };
}

}  // namespace
}  // namespace arden::fuzz::outside

int main(int count, char** arguments) {
  namespace outside = arden::fuzz::outside;
  return outside::run_adapter({outside::translate_for_pcre2, outside::compile_with_pcre2}, count, arguments);
}
