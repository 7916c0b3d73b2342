#include "fuzz/kinds/hoare/while_format.h"

#include <fmt/core.h>

#include "fuzz/kinds/hoare/forms.h"
#include "syntax/expect_comment.h"

namespace arden::fuzz {

void read_while_file(const CaseFile& file, CaseSink& sink) {
  Case question{.kind = kinds::hoare, .program = std::string(file.text)};
  syntax::for_each_expect_comment(file.text, [&](const syntax::ExpectComment& comment) {
    if (comment.is_exact) {
      question.expect = *comment.verdict;
      return;
    }
    const char* meant = !comment.verdict ? "verified` or `# expect: failed" : *comment.verdict ? "verified" : "failed";
    sink.warning(fmt::format("this comment is ignored; did you mean the line `# expect: {}`?", meant),
                 LineNumber{comment.line});
  });
  sink.own_case({question}, LineNumber{1});
}

}  // namespace arden::fuzz
