#include "syntax/expect_comment.h"

#include <algorithm>
#include <cctype>

#include "syntax/closest_word.h"
#include "syntax/lines.h"
#include "syntax/text_file.h"

namespace arden::syntax {
namespace {

std::string_view take_letters(std::string_view& text) {
  text = trim_blanks(text);
  const std::string_view word(text.begin(),
                              std::ranges::find_if(text, [](unsigned char c) { return std::isalpha(c) == 0; }));
  text.remove_prefix(word.size());
  return word;
}

std::optional<bool> verdict_meant_by(std::string_view word) {
  if (closest_word(word, {"failed", "fail", "false", "no"}) || word == "invalid" || word == "unverified") return false;
  if (closest_word(word, {"verified", "verify", "valid", "true", "yes", "pass", "ok", "holds"})) return true;
  return std::nullopt;
}

}  // namespace

void for_each_expect_comment(std::string_view text, const std::function<void(const ExpectComment&)>& take) {
  NonblankLines lines(text);
  while (const std::optional<Line> line = lines.next()) {
    const std::size_t mark = line->text.find('#');
    if (mark == std::string_view::npos) continue;
    std::string_view rest = line->text.substr(mark + 1);
    const std::string_view key = take_letters(rest);
    if (!slips_between(key, "expect")) continue;
    const bool has_exact_key = key == "expect" && rest.starts_with(':');
    rest = trim_blanks(rest);
    if (rest.starts_with(':') || rest.starts_with('=')) rest.remove_prefix(1);
    const std::string_view word = take_letters(rest);
    if (has_exact_key && mark == 0 && (word.starts_with("verified") || word.starts_with("failed"))) {
      take({line->number, true, word.starts_with("verified")});
    } else if (has_exact_key || (rest.empty() && verdict_meant_by(word).has_value())) {  // Anything else is prose.
      take({line->number, false, verdict_meant_by(word)});
    }
  }
}

}  // namespace arden::syntax
