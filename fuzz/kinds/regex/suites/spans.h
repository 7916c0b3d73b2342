// What the readers of recorded spans share.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "fuzz/model/case_sink.h"

namespace arden::fuzz {

// (0,2)(?,?)(1,2) or NOMATCH, as AT&T writes them. Groups left off at the end took no part.
std::optional<syntax::Matches> parenthesised_spans(std::string_view text, const Case& question);

// 0-2 - 1-2, or - alone, as RE2 writes them.
std::optional<syntax::Matches> dashed_spans(std::string_view text);

// If the pattern is its flavor's but outside Arden, counts `cases` as left out under the construct's name. A pattern
// that Arden holds to be invalid is not excused.
bool leaves_out(const Case& question, std::uint64_t cases, CaseSink& sink);

std::vector<std::string_view> fields_between(std::string_view separators, std::string_view line);

}  // namespace arden::fuzz
