// A .kat file as one case for each `check` line.
#pragma once

#include "fuzz/model/file_format.h"

namespace arden::fuzz {

void read_kat_file(const CaseFile& file, CaseSink& sink);

}  // namespace arden::fuzz
