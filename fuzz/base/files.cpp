#include "fuzz/base/files.h"

#include <fcntl.h>
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <ctime>

#include "fuzz/base/descriptor.h"

namespace arden::fuzz {

Result<void> write_atomically(const std::filesystem::path& file, std::string_view bytes) {
  const std::filesystem::path draft = file.parent_path() / fmt::format(".{}.draft", file.filename().string());
  const Descriptor output(::open(draft.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666));
  while (output.is_open() && !bytes.empty()) {
    const ssize_t written = ::write(output.number(), bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) break;
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
  if (output.is_open() && bytes.empty() && ::fsync(output.number()) == 0 &&
      ::rename(draft.c_str(), file.c_str()) == 0) {
    return {};
  }
  Error error{.message = fmt::format("cannot write {}: {}", file.string(), std::strerror(errno))};
  ::unlink(draft.c_str());
  return tl::unexpected(std::move(error));
}

Result<void> make_folder(const std::filesystem::path& folder) {
  std::error_code failure;
  std::filesystem::create_directories(folder, failure);
  if (!failure) return {};
  return tl::unexpected(
      Error{.message = fmt::format("cannot make the folder {}: {}", folder.string(), failure.message())});
}

std::vector<std::filesystem::path> files_below(const std::filesystem::path& path) {
  std::error_code failure;
  if (!std::filesystem::is_directory(path, failure)) return {path};
  std::vector<std::filesystem::path> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(path)) {
    if (entry.is_regular_file() && !entry.path().filename().string().starts_with('.')) files.push_back(entry.path());
  }
  std::ranges::sort(files);
  return files;
}

std::string utc_now() {
  const std::time_t now = std::time(nullptr);
  std::tm parts{};
  std::array<char, 32> text{};
  return {text.data(), std::strftime(text.data(), text.size(), "%FT%TZ", gmtime_r(&now, &parts))};
}

}  // namespace arden::fuzz
