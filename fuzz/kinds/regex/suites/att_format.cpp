// AT&T's testregex files: flags, a pattern, an input and the spans of a search, separated by tabs.
#include "fuzz/kinds/regex/forms.h"
#include "fuzz/kinds/regex/suites/escapes.h"
#include "fuzz/kinds/regex/suites/suites.h"
#include "syntax/lines.h"
#include "syntax/regex/parser.h"

namespace arden::fuzz {
namespace {

std::vector<std::string_view> tab_separated(std::string_view line) {
  std::vector<std::string_view> fields;
  while (!line.empty()) {
    const std::string_view field = line.substr(0, line.find('\t'));
    if (!field.empty()) fields.push_back(field);
    line.remove_prefix(std::min(line.size(), field.size() + 1));
  }
  return fields;
}

void read_att_row(const std::vector<std::string_view>& fields, LineNumber number, CaseSink& sink) {
  const std::string_view flags = fields[0].substr(fields[0].rfind(':') + 1);  // after a label such as :HA#100:
  const auto has = [&](char flag) { return flags.find(flag) != std::string_view::npos; };
  const auto text = [&](std::string_view field) {
    if (field == "NULL") return std::string();
    return has('$') ? expand_escapes(field) : std::string(field);
  };
  if (!has('E')) {
    sink.left_out(kinds::search, "not POSIX extended syntax", 1);
    return;
  }
  // In POSIX a dot takes a newline, unless the flag n makes the text a series of lines.
  std::string inline_flags = has('i') ? "i" : "";
  if (has('n')) inline_flags += 'm';
  if (!has('n') && text(fields[2]).find('\n') != std::string::npos) inline_flags += 's';
  const Case question{.kind = kinds::search,
                      .pattern = (inline_flags.empty() ? "" : "(?" + inline_flags + ")") + text(fields[1]),
                      .input = text(fields[2]),
                      .expect = fields[3] != "NOMATCH"};
  if (fields[3] == "NOMATCH" || fields[3] == "OK" || fields[3].starts_with('(')) {
    sink.public_case(question, number);
  } else if (syntax::parse_pattern(question.pattern)) {
    sink.left_out(kinds::search, "the row records an error, for a pattern that is valid here", 1);
  } else {
    sink.left_out(kinds::search, "the row records an error, and the pattern is refused here too", 1);
  }
}

}  // namespace

void read_att_tests(const CaseFile& file, CaseSink& sink) {
  std::string_view last_pattern;
  syntax::NonblankLines lines(file.text);
  while (const std::optional<syntax::Line> next = lines.next()) {
    const auto [line, number] = *next;
    std::vector<std::string_view> fields = tab_separated(line);
    if (fields.empty() || line.starts_with('#') || line.starts_with("NOTE") || line.starts_with('}')) continue;
    if (fields.size() < 4) {
      sink.bad_line("expected flags, a pattern, an input and a result, separated by tabs", LineNumber{number});
      continue;
    }
    if (fields[1] == "SAME") fields[1] = last_pattern;
    last_pattern = fields[1];
    read_att_row(fields, LineNumber{number}, sink);
  }
}

}  // namespace arden::fuzz
