// Kuklewicz's POSIX cases: a number, a pattern, an input and spans. A negative number marks an answer that is wrong.
#include <algorithm>

#include "fuzz/kinds/matching/forms.h"
#include "fuzz/kinds/regex/suites/spans.h"
#include "fuzz/kinds/regex/suites/suites.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

bool is_kuklewicz_row(const std::vector<std::string_view>& fields) {
  return fields.size() == 4 && fields[0].find_first_not_of("-0123456789") == std::string_view::npos &&
         (fields[3] == "NOMATCH" || fields[3].starts_with('('));
}

}  // namespace

bool is_kuklewicz_file(const CaseFile& file) {
  const std::string_view content = syntax::trim_blanks(file.text);
  return is_kuklewicz_row(fields_between(" \t\r", content.substr(0, std::min<std::size_t>(content.find('\n'), 4096))));
}

void read_kuklewicz_file(const CaseFile& file, CaseSink& sink) {
  Case question{.kind = kinds::find, .flavor = Flavor::posix};
  std::size_t number = 0;
  for (const std::string_view line : syntax::split_lines(file.text)) {
    const LineNumber place{++number};
    const std::vector<std::string_view> fields = fields_between(" \t", line);
    if (fields.empty()) continue;
    if (!is_kuklewicz_row(fields)) {
      sink.bad_line("expected a number, a pattern, an input and spans", place);
      continue;
    }
    // Upstream runs every case without regard to case.
    if (fields[1] != "SAME") question.pattern = "(?i)" + std::string(fields[1]);
    question.input = fields[2] == "NULL" ? "" : fields[2];
    question.expect.reset();
    if (leaves_out(question, 1, sink)) continue;
    const std::optional<syntax::Matches> spans = parenthesised_spans(fields[3], question);
    if (!spans) {
      sink.bad_line("expected spans such as (0,2)(?,?)", place);
    } else if (fields[0].starts_with('-')) {
      const auto is_another = [&](const syntax::Matches& found) { return found != *spans; };
      sink.partial_case(question, {"anything but " + std::string(fields[3]), is_another}, place);
    } else {
      question.expect = *spans;
      sink.public_case(question, place);
    }
  }
}

}  // namespace arden::fuzz
