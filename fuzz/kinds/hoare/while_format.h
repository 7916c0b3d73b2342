// A .while file as one case. A comment `# expect: verified` or `# expect: failed` records its answer.
#pragma once

#include "fuzz/model/file_format.h"

namespace arden::fuzz {

void read_while_file(const CaseFile& file, CaseSink& sink);

}  // namespace arden::fuzz
