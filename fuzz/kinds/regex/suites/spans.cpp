#include "fuzz/kinds/regex/suites/spans.h"

#include <algorithm>
#include <charconv>

#include "syntax/regex/parser.h"

namespace arden::fuzz {
namespace {

std::optional<Span> span_between(std::string_view start, std::string_view end) {
  const auto read = [](std::string_view digits, std::size_t& offset) {
    const auto [stop, failure] = std::from_chars(digits.begin(), digits.end(), offset);
    return failure == std::errc{} && stop == digits.end();
  };
  Span span;
  return read(start, span.start) && read(end, span.end) ? std::optional(span) : std::nullopt;
}

}  // namespace

std::optional<syntax::Matches> dashed_spans(std::string_view text) {
  if (text == "-") return syntax::Matches();
  Match match;
  for (const std::string_view pair : fields_between(" ", text)) {
    const std::size_t dash = pair.find('-');
    if (dash == std::string_view::npos) return std::nullopt;
    match.push_back(span_between(pair.substr(0, dash), pair.substr(dash + 1)));
    if (!match.back() && (pair != "-" || match.size() == 1)) return std::nullopt;
  }
  return match.empty() ? std::nullopt : std::optional(syntax::Matches{match});
}

std::optional<syntax::Matches> parenthesised_spans(std::string_view text, const Case& question) {
  if (text == "NOMATCH") return syntax::Matches();
  const std::vector<std::string_view> offsets = fields_between("(,)", text);
  if (!text.starts_with('(') || offsets.empty() || offsets.size() % 2 != 0) return std::nullopt;
  Match match;
  for (std::size_t i = 0; i < offsets.size(); i += 2) {
    match.push_back(span_between(offsets[i], offsets[i + 1]));
    if (!match.back() && (i == 0 || (offsets[i] != "?" && offsets[i] != "-1"))) return std::nullopt;
  }
  if (const Result<syntax::ParsedPattern> parsed = syntax::parse_pattern(question.pattern, question.flavor)) {
    match.resize(std::max<std::size_t>(match.size(), parsed->group_count + 1));
  }
  return syntax::Matches{match};
}

bool leaves_out(const Case& question, std::uint64_t cases, CaseSink& sink) {
  const Result<syntax::ParsedPattern> parsed = syntax::parse_pattern(question.pattern, question.flavor);
  if (parsed || parsed.error().cause != Error::Cause::unsupported) return false;
  sink.left_out(question.kind, parsed.error().message, cases);
  return true;
}

std::vector<std::string_view> fields_between(std::string_view separators, std::string_view line) {
  std::vector<std::string_view> fields;
  while (!line.empty()) {
    const std::string_view field = line.substr(0, line.find_first_of(separators));
    if (!field.empty()) fields.push_back(field);
    line.remove_prefix(std::min(line.size(), field.size() + 1));
  }
  return fields;
}

}  // namespace arden::fuzz
