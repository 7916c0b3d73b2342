#include "fuzz/base/locations.h"

namespace arden::fuzz {
namespace {

// An installation is found relative to the running program, which is in PREFIX/bin or PREFIX/libexec/arden, so
// that it can be moved. Anything else is a build tree.
std::filesystem::path installed_or(const std::filesystem::path& below_prefix, const char* in_build_tree) {
  std::error_code failure;
  const std::filesystem::path folder = std::filesystem::read_symlink("/proc/self/exe", failure).parent_path();
  for (const std::filesystem::path& prefix : {folder.parent_path(), folder.parent_path().parent_path()}) {
    const bool holds_us = folder == prefix / "bin" || folder == prefix / "libexec/arden";
    if (holds_us && std::filesystem::is_directory(prefix / below_prefix, failure)) return prefix / below_prefix;
  }
  return in_build_tree;
}

}  // namespace

std::filesystem::path helper_program(std::string_view name) {
  return installed_or("libexec/arden", ARDEN_BIN_DIR) / name;
}

std::filesystem::path arden_program() { return installed_or("bin", ARDEN_BIN_DIR) / "arden"; }

std::filesystem::path corpus_folder() { return installed_or("share/arden/corpus", ARDEN_SOURCE_DIR "/corpus"); }

std::filesystem::path adapters_folder() {
  return installed_or("share/arden/adapters", ARDEN_SOURCE_DIR "/fuzz/engines/outside/ready");
}

}  // namespace arden::fuzz
