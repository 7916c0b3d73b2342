// arden-engine-oniguruma: Oniguruma in Ruby's syntax, on UTF-8.
#include <oniguruma.h>

#include <algorithm>
#include <array>
#include <memory>

#include "fuzz/engines/outside/adapter/native.h"

namespace arden::fuzz::outside {
namespace {

const OnigUChar* place_in(const std::string& text, std::size_t offset) {
  return reinterpret_cast<const OnigUChar*>(text.data()) + offset;
}

Answer refusal_of_oniguruma(int code, OnigErrorInfo& details) {
  constexpr std::array limits = {ONIGERR_MEMORY, ONIGERR_MATCH_STACK_LIMIT_OVER, ONIGERR_PARSE_DEPTH_LIMIT_OVER,
                                 ONIGERR_RETRY_LIMIT_IN_MATCH_OVER, ONIGERR_TOO_MANY_CAPTURES};
  std::array<char, ONIG_MAX_ERROR_MESSAGE_LEN> message{};
  onig_error_code_to_str(reinterpret_cast<OnigUChar*>(message.data()), code, &details);
  if (code == ONIGERR_TARGET_OF_REPEAT_OPERATOR_INVALID) return Answer::unsupported("a repeated anchor");
  return {std::ranges::count(limits, code) > 0 ? Answer::Status::undecided : Answer::Status::error, message.data()};
}

bool mentions(const std::string& pattern, std::initializer_list<const char*> pieces) {
  return std::ranges::any_of(pieces, [&](const char* piece) { return pattern.find(piece) != std::string::npos; });
}

// Ruby itself reads \u{H}, before the library sees the pattern.
std::string with_library_escapes(std::string pattern) {
  for (std::size_t at = pattern.find('\\'); at != std::string::npos; at = pattern.find('\\', at + 2)) {
    if (pattern.compare(at, 3, "\\u{") == 0) pattern[at + 1] = 'x';
  }
  return pattern;
}

Answer answer_with_oniguruma(const syntax::Case& question) {
  const std::string& input = question.input;
  if (mentions(question.pattern, {"\\d", "\\D", "\\s", "\\S", "\\w", "\\W"}) &&
      code_points_of(input).size() != input.size()) {
    return Answer::unsupported(R"(\d, \s or \w beyond ASCII, where Oniguruma's are wider than Ruby's)");
  }
  if (mentions(question.pattern, {"punct:]"}) && input.find_first_of("$+<=>^`|~") != std::string::npos) {
    return Answer::unsupported("[:punct:] on a symbol, which doc/RE leaves out and Ruby takes in");
  }
  // The newline ends a comment that the pattern leaves open, and is otherwise ignored.
  const std::string pattern = with_library_escapes(
      question.kind == kinds::match ? "\\A(?:" + question.pattern + "(?x)\n)\\z" : question.pattern);
  OnigRegex regex = nullptr;
  OnigErrorInfo details{};
  const int error = onig_new(&regex, place_in(pattern, 0), place_in(pattern, pattern.size()), ONIG_OPTION_NONE,
                             ONIG_ENCODING_UTF8, ONIG_SYNTAX_RUBY, &details);
  if (error != ONIG_NORMAL) return refusal_of_oniguruma(error, details);
  const std::shared_ptr<OnigRegexType> owner(regex, onig_free);
  const std::shared_ptr<OnigRegion> groups(onig_region_new(), [](OnigRegion* region) { onig_region_free(region, 1); });
  return answer_by_searching(question, [&](Attempt attempt) -> OrAnswer<Match> {
    const OnigUChar* end = place_in(input, input.size());
    const int result =
        onig_search(regex, place_in(input, 0), end, place_in(input, attempt.from), end, groups.get(), ONIG_OPTION_NONE);
    if (result < ONIG_MISMATCH) return tl::unexpected(refusal_of_oniguruma(result, details));
    Match match;
    for (int i = 0; result >= 0 && i < groups->num_regs; ++i)
      match.push_back(span_between(groups->beg[i], groups->end[i]));
    return match;
  });
}

}  // namespace
}  // namespace arden::fuzz::outside

int main(int count, char** arguments) {
  namespace outside = arden::fuzz::outside;
  OnigEncoding encoding = ONIG_ENCODING_UTF8;
  onig_initialize(&encoding, 1);
  return outside::run_native_adapter(arden::Flavor::ruby, onig_version(), outside::answer_with_oniguruma, count,
                                     arguments);
}
