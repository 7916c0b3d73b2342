// Calls a library with the interface of <regex.h>, on a pattern of the flavor posix. Include its header first.
#pragma once

#include <array>
#include <cerrno>
#include <clocale>
#include <memory>

#include "fuzz/engines/outside/adapter/native.h"

namespace arden::fuzz::outside {

inline Answer answer_with_regcomp(const syntax::Case& question) {
  const std::string& input = question.input;
  // A leading group such as (?im) stands for the options.
  const std::size_t options_end = question.pattern.starts_with("(?") ? question.pattern.find(')') + 1 : 0;
  const auto has_option = [&](char letter) { return question.pattern.find(letter) < options_end; };
  const bool multiline = has_option('m');
  if ((question.pattern + input).find('\0') != std::string::npos) return Answer::unsupported("a NUL byte");
  const bool is_ascii = code_points_of(question.pattern + input).size() == question.pattern.size() + input.size();
  if (std::setlocale(LC_ALL, is_ascii ? "C" : "C.UTF-8") == nullptr) return Answer::unsupported("no C.UTF-8 locale");

  regex_t regex{};
  const int flags = REG_EXTENDED | (has_option('i') ? REG_ICASE : 0) | (multiline ? REG_NEWLINE : 0);
  if (const int error = regcomp(&regex, question.pattern.c_str() + options_end, flags); error != 0) {
    std::array<char, 256> message{};
    regerror(error, &regex, message.data(), message.size());
    return {error == REG_ESPACE ? Answer::Status::undecided : Answer::Status::error, message.data()};
  }
  const std::shared_ptr<regex_t> owner(&regex, regfree);
  std::vector<regmatch_t> groups(question.kind == kinds::find ? regex.re_nsub + 1 : 1);
  return answer_by_searching(question, [&](Attempt attempt) -> OrAnswer<Match> {
    // Only ^ can see what comes before the start.
    const bool at_line_start = attempt.from == 0 || (multiline && input[attempt.from - 1] == '\n');
    errno = 0;
    const int result =
        regexec(&regex, input.c_str() + attempt.from, groups.size(), groups.data(), at_line_start ? 0 : REG_NOTBOL);
    if (result == REG_ESPACE || (result != 0 && errno == ENOMEM)) return undecided("the library ran out of memory");
    Match match;
    for (std::size_t i = 0; result == 0 && i < groups.size(); ++i) {
      std::optional<Span>& span = match.emplace_back(span_between(groups[i].rm_so, groups[i].rm_eo));
      if (span) span = Span{attempt.from + span->start, attempt.from + span->end};
    }
    return match;
  });
}

}  // namespace arden::fuzz::outside
