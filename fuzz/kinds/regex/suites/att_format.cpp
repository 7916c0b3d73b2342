// AT&T's testregex files: flags, a pattern, an input and the spans of a search, separated by tabs.
// AT&T's spans are POSIX's. Go and Rust keep copies with leftmost-first spans, and sign the rows that they changed.
#include "fuzz/kinds/matching/forms.h"
#include "fuzz/kinds/regex/forms.h"
#include "fuzz/kinds/regex/suites/escapes.h"
#include "fuzz/kinds/regex/suites/spans.h"
#include "fuzz/kinds/regex/suites/suites.h"
#include "syntax/lines.h"
#include "syntax/regex/parser.h"

namespace arden::fuzz {
namespace {

void send_att_spans(Case question, std::string_view recorded, LineNumber number, CaseSink& sink) {
  question.kind = kinds::find;
  const std::optional<syntax::Matches> spans = parenthesised_spans(recorded, question);
  if (!spans) {
    sink.left_out(kinds::find, "the row records no spans", 1);
  } else if (!syntax::parse_pattern(question.pattern, question.flavor) && question.flavor == Flavor::posix) {
    sink.left_out(kinds::find, "not POSIX extended syntax", 1);
  } else {
    question.expect = *spans;
    sink.public_case(question, number);
  }
}

void read_att_row(const std::vector<std::string_view>& fields, Flavor flavor, LineNumber number, CaseSink& sink) {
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
  Case question{.kind = kinds::search,
                .pattern = (inline_flags.empty() ? "" : "(?" + inline_flags + ")") + text(fields[1]),
                .input = text(fields[2]),
                .expect = fields[3] != "NOMATCH"};
  if (fields[3] == "NOMATCH" || fields[3] == "OK" || fields[3].starts_with('(')) {
    sink.public_case(question, number);
    question.flavor = flavor;
    // A digit says how many spans the row lists, whatever the pattern has.
    send_att_spans(question, flags.find_first_of("0123456789") == flags.npos ? fields[3] : "", number, sink);
  } else if (syntax::parse_pattern(question.pattern)) {
    sink.left_out(kinds::search, "the row records an error, for a pattern that is valid here", 1);
  } else {
    sink.left_out(kinds::search, "the row records an error, and the pattern is refused here too", 1);
  }
}

}  // namespace

void read_att_tests(const CaseFile& file, CaseSink& sink) {
  const auto is_signed_by = [&](std::string_view name) { return file.text.find(name) != std::string_view::npos; };
  const Flavor flavor = is_signed_by("\tRE2/Go") || is_signed_by("\tRust") ? Flavor::re2 : Flavor::posix;
  std::string_view last_pattern;
  syntax::NonblankLines lines(file.text);
  while (const std::optional<syntax::Line> next = lines.next()) {
    const auto [line, number] = *next;
    std::vector<std::string_view> fields = fields_between("\t", line);
    if (fields.empty() || line.starts_with('#') || line.starts_with("NOTE") || line.starts_with('}')) continue;
    if (fields.size() < 4) {
      sink.bad_line("expected flags, a pattern, an input and a result, separated by tabs", LineNumber{number});
      continue;
    }
    if (fields[1] == "SAME") fields[1] = last_pattern;
    last_pattern = fields[1];
    read_att_row(fields, flavor, LineNumber{number}, sink);
  }
}

}  // namespace arden::fuzz
