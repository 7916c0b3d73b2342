// Readers of other projects' test files.
#pragma once

#include "fuzz/model/file_format.h"

namespace arden::fuzz {

bool is_re2_log(const CaseFile& file);
void read_re2_log(const CaseFile& file, CaseSink& sink);
void read_att_tests(const CaseFile& file, CaseSink& sink);
bool is_kuklewicz_file(const CaseFile& file);
void read_kuklewicz_file(const CaseFile& file, CaseSink& sink);
bool is_pcre2_output(const CaseFile& file);
void read_pcre2_output(const CaseFile& file, CaseSink& sink);
bool is_rust_regex_file(const CaseFile& file);
void read_rust_regex_file(const CaseFile& file, CaseSink& sink);

}  // namespace arden::fuzz
