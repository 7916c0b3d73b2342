#include "fuzz/kinds/hoare/while_format.h"

#include "fuzz/kinds/hoare/forms.h"
#include "syntax/text_file.h"

namespace arden::fuzz {

void read_while_file(const CaseFile& file, CaseSink& sink) {
  Case question{.kind = kinds::hoare, .program = std::string(file.text)};
  for (std::string_view line : syntax::split_lines(file.text)) {
    const auto take = [&](std::string_view word) {
      line = syntax::trim_blanks(line);
      if (!line.starts_with(word)) return false;
      line.remove_prefix(word.size());
      return true;
    };
    if (!take("#") || !take("expect:")) continue;
    if (take("verified")) question.expect = true;
    if (take("failed")) question.expect = false;
  }
  sink.own_case({question}, LineNumber{1});
}

}  // namespace arden::fuzz
