// Compares two versions of a C file: cfront/ translates, optimized/ decides, and reference/ confirms each difference.
#pragma once

#include <chrono>
#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "arden/error.h"
#include "syntax/flow/report.h"
#include "syntax/flow/translation.h"

namespace arden::flow {

using syntax::flow::FunctionReport;

// Where the program that reads C is, if it was built.
std::filesystem::path reader_program();

Result<std::vector<FunctionReport>> compare(const syntax::flow::Request& request,
                                            std::chrono::milliseconds reading_time,
                                            const std::filesystem::path& reader = reader_program());

// One for each function that is the same.
std::string certificates_of(std::span<const FunctionReport> functions);

}  // namespace arden::flow
