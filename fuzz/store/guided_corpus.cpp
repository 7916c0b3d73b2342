#include "fuzz/store/guided_corpus.h"

#include <algorithm>
#include <set>
#include <utility>

#include "fuzz/base/files.h"
#include "fuzz/kinds/table.h"
#include "syntax/text_file.h"

namespace arden::fuzz {

GuidedCorpus::GuidedCorpus(const std::filesystem::path& campaign, std::string target)
    : target_(std::move(target)), path_(campaign / "corpus" / target_), crashing_(campaign / "crashing" / target_) {
  make_folder(path_);
}

std::size_t GuidedCorpus::size() const { return files_below(path_).size(); }

std::vector<std::string> GuidedCorpus::made_inputs() const {
  constexpr std::size_t hash_length = 40;
  std::set<std::pair<std::uintmax_t, std::string>> by_size;
  for (const std::filesystem::path& file : files_below(path_)) {
    const std::string name = file.filename();
    const bool is_hash = name.size() == hash_length && name.find_first_not_of("0123456789abcdef") == std::string::npos;
    if (is_hash && file.parent_path() == path_) by_size.emplace(std::filesystem::file_size(file), name);
  }
  std::vector<std::string> names;
  names.reserve(by_size.size());
  for (const auto& [size, name] : by_size) names.push_back(name);
  return names;
}

void GuidedCorpus::adopt(const std::filesystem::path& folder) const {
  if (!std::filesystem::is_directory(folder)) return;
  for (const std::filesystem::path& file : files_below(folder)) {
    const std::string bytes = syntax::read_bytes(file).value_or("");
    const bool whole = kind_named(target_) ? parse_case(bytes).has_value() : !bytes.empty();
    std::error_code failure;
    if (whole) std::filesystem::rename(file, path_ / file.filename(), failure);
  }
}

void GuidedCorpus::set_aside(const std::string& bytes) const {
  for (const std::filesystem::path& file : files_below(path_)) {
    std::error_code failure;
    if (std::filesystem::file_size(file, failure) != bytes.size() || syntax::read_bytes(file) != bytes) continue;
    if (make_folder(crashing_)) std::filesystem::rename(file, crashing_ / file.filename(), failure);
  }
}

}  // namespace arden::fuzz
