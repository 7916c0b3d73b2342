// Where the files that come with Arden are, in a build tree or in an installation.
#pragma once

#include <filesystem>
#include <string_view>

namespace arden::fuzz {

// A program that Arden starts, such as a fuzz target. It may not exist.
std::filesystem::path helper_program(std::string_view name);

// Each runs the target that --target names: libFuzzer on a kind of case, libFuzzer on a parser, and cases in bulk.
inline constexpr std::string_view case_fuzzer = "arden-case-fuzzer";
inline constexpr std::string_view parser_fuzzer = "arden-parser-fuzzer";
inline constexpr std::string_view bulk_fuzzer = "arden-bulk-fuzzer";

std::filesystem::path arden_program();
std::filesystem::path corpus_folder();
std::filesystem::path adapters_folder();

}  // namespace arden::fuzz
