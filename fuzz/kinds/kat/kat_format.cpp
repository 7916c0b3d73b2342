#include "fuzz/kinds/kat/kat_format.h"

#include <fmt/core.h>

#include "fuzz/kinds/kat/forms.h"
#include "syntax/expect_comment.h"
#include "syntax/kat/kat_file.h"

namespace arden::fuzz {

void read_kat_file(const CaseFile& file, CaseSink& sink) {
  const Result<syntax::KatFile> parsed = syntax::parse_kat_file(file.text);
  if (!parsed) {
    report_at(parsed.error(), file.text, LineNumber{1}, sink);
    return;
  }
  syntax::for_each_expect_comment(file.text, [&](const syntax::ExpectComment& comment) {
    sink.warning(
        fmt::format(R"(this comment is ignored: a .kat file records no answers; write a case with "expect": {})",
                    comment.verdict.value_or(true)),
        LineNumber{comment.line});
  });
  for (const syntax::KatFile::Entry& check : parsed->checks) {
    sink.own_case({{.kind = kinds::kat, .claim = check.claim, .assume = parsed->assumption_texts()}},
                  LineNumber{check.line});
  }
}

}  // namespace arden::fuzz
