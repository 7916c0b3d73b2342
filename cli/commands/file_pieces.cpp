#include "cli/commands/file_pieces.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <vector>

#include "fuzz/process/descriptor.h"

namespace arden::cli {
namespace {

// Small enough to stay in the cache between the copy and the match, which makes reading as quick as mapping.
constexpr int read_buffer_bytes = 256 << 10;

}  // namespace

Result<void> read_pieces(const std::string& path, const std::function<bool(std::string_view)>& take) {
  const auto failure = [&] {
    return tl::unexpected(Error{.message = "cannot read " + path + ": " + std::strerror(errno)});
  };
  const fuzz::Descriptor file(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file.is_open()) return failure();
  ::fcntl(file.number(), F_SETPIPE_SZ, read_buffer_bytes);  // Fewer wake-ups, if it is a pipe.
  std::vector<char> buffer(read_buffer_bytes);
  while (true) {
    const ssize_t size = ::read(file.number(), buffer.data(), buffer.size());
    if (size < 0 && errno == EINTR) continue;
    if (size < 0) return failure();
    if (size == 0 || !take({buffer.data(), static_cast<std::size_t>(size)})) return {};
  }
}

Result<void> read_whole_lines(const std::string& path, const std::function<void(std::string_view)>& take) {
  std::string unfinished;
  Result<void> outcome = read_pieces(path, [&](std::string_view piece) {
    if (const std::size_t first_end = piece.find('\n'); first_end != std::string_view::npos) {
      const std::size_t last_end = piece.rfind('\n');
      take(unfinished.append(piece.substr(0, first_end + 1)));
      take(piece.substr(first_end + 1, last_end - first_end));
      unfinished.clear();
      piece.remove_prefix(last_end + 1);
    }
    unfinished += piece;
    return true;
  });
  if (outcome) take(unfinished);
  return outcome;
}

}  // namespace arden::cli
