#include "fuzz/store/coverage.h"

#include "fuzz/base/files.h"
#include "fuzz/base/locations.h"
#include "fuzz/base/tool.h"
#include "syntax/cases/json.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

// The format of the counts changes from one version of LLVM to the next, so the tools must be the compiler's own.
std::string llvm_tool(const std::string& name) {
#ifdef __clang_major__
  return name + '-' + std::to_string(__clang_major__);
#else
  return name;
#endif
}

Result<void> summarise_profiles(const std::vector<std::filesystem::path>& profiles,
                                const std::filesystem::path& folder) {
  const std::filesystem::path merged = std::filesystem::absolute(folder / "coverage.profdata");
  const std::filesystem::path draft = merged.parent_path() / ".coverage.profdata.draft";
  std::vector<std::string> command = {llvm_tool("llvm-profdata"), "merge", "--sparse",
                                      "--failure-mode=all",       "-o",    draft};
  for (const std::filesystem::path& profile : profiles) command.push_back("--weighted-input=1," + profile.string());
  std::optional<std::string> exported;
  if (!profiles.empty() && output_of_tool(command)) {
    std::filesystem::rename(draft, merged);
    exported = output_of_tool({llvm_tool("llvm-cov"), "export", "--summary-only", "--instr-profile=" + merged.string(),
                               helper_program(case_fuzzer)});
  }
  const Result<syntax::Json> json = syntax::parse_json_object(exported.value_or(""));
  if (!json) {
    for (const std::filesystem::path& stale : {draft, merged, folder / "coverage.json"}) std::filesystem::remove(stale);
    return {};
  }
  syntax::Json files = syntax::Json::object();
  for (const syntax::Json& file : json->at("data").at(0).at("files")) {
    const std::string name = file.at("filename");
    const std::size_t start = name.rfind("/optimized/");
    const syntax::Json& lines = file.at("summary").at("lines");
    if (start != std::string::npos)
      files[name.substr(start + 1)] = {{"lines", lines.at("count")}, {"covered", lines.at("covered")}};
  }
  return write_atomically(folder / "coverage.json", syntax::json_text(files, 2) + '\n');
}

}  // namespace

Result<void> keep_profile(const std::filesystem::path& raw, const std::filesystem::path& folder) {
  Result<void> kept = summarise_profiles(
      std::filesystem::exists(raw) ? files_below(raw) : std::vector<std::filesystem::path>(), folder);
  std::filesystem::remove_all(raw);
  return kept;
}

Result<void> merge_profiles(const std::vector<std::filesystem::path>& folders, const std::filesystem::path& into) {
  std::vector<std::filesystem::path> profiles;
  for (const std::filesystem::path& folder : folders) {
    if (std::filesystem::exists(folder / "coverage.profdata")) profiles.push_back(folder / "coverage.profdata");
  }
  return summarise_profiles(profiles, into);
}

std::optional<SourceCoverage> read_coverage(const std::filesystem::path& folder) {
  const Result<syntax::Json> json = syntax::read_text(folder / "coverage.json").and_then(syntax::parse_json_object);
  if (!json) return std::nullopt;
  SourceCoverage coverage;
  for (const auto& [name, file] : json->items()) coverage[name] = {file.at("lines"), file.at("covered")};
  return coverage;
}

}  // namespace arden::fuzz
