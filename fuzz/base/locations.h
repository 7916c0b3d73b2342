// Where the files that come with Arden are, in a build tree or in an installation.
#pragma once

#include <filesystem>
#include <string_view>

namespace arden::fuzz {

// A program that Arden starts, such as a fuzz target. It may not exist.
std::filesystem::path helper_program(std::string_view name);

std::filesystem::path fuzz_target_program(std::string_view target);
std::filesystem::path arden_program();
std::filesystem::path corpus_folder();
std::filesystem::path adapters_folder();

}  // namespace arden::fuzz
