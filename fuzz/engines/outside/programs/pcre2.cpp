// arden-engine-pcre2 and, with ARDEN_PCRE2_JIT defined, arden-engine-pcre2-jit.
#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <array>
#include <memory>

#include "fuzz/engines/outside/adapter/native.h"
#include "fuzz/engines/outside/adapter/unicode_version.h"
#include "syntax/utf8.h"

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

OrAnswer<Match> search_with_pcre2(const pcre2_code* code, const std::string& input, Attempt attempt) {
  constexpr std::uint32_t most_steps = 1'000'000;
  static pcre2_match_context* const context = pcre2_match_context_create(nullptr);
  pcre2_set_match_limit(context, most_steps);
  const std::shared_ptr<pcre2_match_data> data(pcre2_match_data_create_from_pattern(code, nullptr),
                                               pcre2_match_data_free);
  const int result = pcre2_match(code, reinterpret_cast<PCRE2_SPTR>(input.data()), input.size(), attempt.from,
                                 attempt.must_advance ? PCRE2_NOTEMPTY_ATSTART : 0, data.get(), context);
  if (result == PCRE2_ERROR_NOMATCH) return Match();
  for (const int limit : {PCRE2_ERROR_MATCHLIMIT, PCRE2_ERROR_DEPTHLIMIT, PCRE2_ERROR_HEAPLIMIT,
                          PCRE2_ERROR_JIT_STACKLIMIT, PCRE2_ERROR_NOMEMORY}) {
    if (result == limit) return undecided("PCRE2: " + pcre2_message(result));
  }
  if (result < 0) return tl::unexpected(Answer::broken("PCRE2: " + pcre2_message(result)));
  Match match(pcre2_get_ovector_count(data.get()));
  const PCRE2_SIZE* offsets = pcre2_get_ovector_pointer(data.get());
  for (std::size_t i = 0; i < static_cast<std::size_t>(result); ++i) {
    if (offsets[2 * i] != PCRE2_UNSET) match[i] = Span{offsets[2 * i], offsets[2 * i + 1]};
  }
  return match;
}

using Code = std::shared_ptr<pcre2_code>;

OrAnswer<Code> code_for(const std::string& pattern, std::uint32_t options) {
  static pcre2_compile_context* const context = pcre2_compile_context_create(nullptr);
  pcre2_set_newline(context, PCRE2_NEWLINE_LF);
  pcre2_set_bsr(context, PCRE2_BSR_UNICODE);
  int error = 0;
  PCRE2_SIZE offset = 0;
  Code code(pcre2_compile(reinterpret_cast<PCRE2_SPTR>(pattern.data()), pattern.size(), PCRE2_UTF | options, &error,
                          &offset, context),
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
  return code;
}

OrAnswer<Matcher> compile_with_pcre2(const Translation& translation) {
  // $ holds only at the very end, and a multi-line ^ also after a final newline.
  return code_for(translation.pattern, PCRE2_DOLLAR_ENDONLY | PCRE2_ALT_CIRCUMFLEX)
      .map([](const Code& code) -> Matcher {
        return [code](const Question& question) {
          const OrAnswer<Match> match = search_with_pcre2(code.get(), question.text.input, {});
          return match ? Answer::of(!match->empty()) : match.error();
        };
      });
}

Answer answer_with_pcre2(const syntax::Case& question) {
  if (!syntax::is_utf8(question.input)) return Answer::unsupported("an input that is not UTF-8");
  // \E ends a quotation, and the newline a comment, that the pattern leaves open. Otherwise both are ignored.
  const bool whole = question.kind == kinds::match;
  const OrAnswer<Code> code = code_for(whole ? "\\A(?:" + question.pattern + "\\E(?x)\n)\\z" : question.pattern, 0);
  if (!code) return code.error();
  return answer_by_searching(question,
                             [&](Attempt attempt) { return search_with_pcre2(code->get(), question.input, attempt); });
}

}  // namespace
}  // namespace arden::fuzz::outside

int main(int count, char** arguments) {
  namespace outside = arden::fuzz::outside;
  return outside::run_adapter({.translate = outside::translate_for_pcre2,
                               .compile = outside::compile_with_pcre2,
                               .own_flavor = arden::Flavor::pcre,
                               .library = outside::answer_with_pcre2},
                              count, arguments);
}
