// rust-gkat's files: two while programs as S-expressions, and whether they are equivalent.
#pragma once

#include <string_view>

#include "arden/error.h"
#include "fuzz/model/file_format.h"

namespace arden::fuzz {

// A kat case, with the recorded verdict as its `expect`.
Result<syntax::Case> parse_gkat(std::string_view text);

bool is_gkat_file(const CaseFile& file);
void read_gkat_file(const CaseFile& file, CaseSink& sink);

}  // namespace arden::fuzz
