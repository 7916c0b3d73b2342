#include "cli/commands/file_pieces.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <vector>

#include "cli/command.h"
#include "fuzz/process/descriptor.h"

namespace arden::cli {
namespace {

constexpr off_t mapped_window_bytes = off_t{8} << 20;
constexpr int read_buffer_bytes = 256 << 10;

// Reading a mapped page that is no longer in the file raises SIGBUS.
void report_shrunken_file(int /*signal*/) {
  constexpr std::string_view message = "arden: the file shrank or failed while it was being read\n";
  [[maybe_unused]] const ssize_t written = ::write(STDERR_FILENO, message.data(), message.size());
  ::_exit(static_cast<int>(ExitStatus::bad_input));
}

// The kernels are quicker than copying, so the full windows of a regular file are mapped. Returns whether to go on.
bool map_windows(int file, const std::function<bool(std::string_view)>& take) {
  struct stat status{};
  if (::fstat(file, &status) != 0 || !S_ISREG(status.st_mode) || ::lseek(file, 0, SEEK_CUR) != 0) return true;
  std::signal(SIGBUS, report_shrunken_file);
  off_t done = 0;
  for (; done + mapped_window_bytes <= status.st_size; done += mapped_window_bytes) {
    void* const window = ::mmap(nullptr, mapped_window_bytes, PROT_READ, MAP_SHARED | MAP_POPULATE, file, done);
    if (window == MAP_FAILED) break;
    const bool wants_more = take({static_cast<const char*>(window), mapped_window_bytes});
    ::munmap(window, mapped_window_bytes);
    if (!wants_more) return false;
  }
  ::lseek(file, done, SEEK_SET);
  return true;
}

}  // namespace

Result<void> read_pieces(const std::string& path, const std::function<bool(std::string_view)>& take) {
  const auto failure = [&] {
    return tl::unexpected(Error{.message = "cannot read " + path + ": " + std::strerror(errno)});
  };
  const fuzz::Descriptor file(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file.is_open()) return failure();
  if (!map_windows(file.number(), take)) return {};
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
