#include "syntax/files/pieces.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <vector>

#include "syntax/files/mapping.h"
#include "syntax/text_decoder.h"
#include "syntax/text_file.h"

namespace arden::syntax {
namespace {

// Small enough to stay in the cache between the copy and the match.
constexpr int read_buffer_bytes = 256 << 10;

}  // namespace

Result<void> read_pieces(const std::string& path, Reading reading, const std::function<bool(std::string_view)>& take) {
  const bool is_standard = path == "-";
  const auto failure = [&](std::string_view why) { return unreadable(is_standard ? "standard input" : path, why); };
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(is_standard ? nullptr : std::fopen(path.c_str(), "rbe"),
                                                             std::fclose);
  if (!file && !is_standard) return failure(std::strerror(errno));
  const int descriptor = file ? ::fileno(file.get()) : STDIN_FILENO;
  const MappingEnd end = reading == Reading::mapped ? map_pieces(descriptor, take) : MappingEnd::read_on;
  if (end == MappingEnd::shrank) return failure("it became shorter while it was being read");
  if (end == MappingEnd::stopped) return {};
  ::fcntl(descriptor, F_SETPIPE_SZ, read_buffer_bytes);  // Fewer wake-ups, if it is a pipe.
  std::vector<char> buffer(read_buffer_bytes);
  TextDecoder decoder;
  while (true) {
    const ssize_t size = ::read(descriptor, buffer.data(), buffer.size());
    if (size < 0 && errno == EINTR) continue;
    if (size < 0) return failure(std::strerror(errno));
    std::string_view piece(buffer.data(), static_cast<std::size_t>(size));
    Result<std::string> text;
    if (reading == Reading::decoded) {
      text = size == 0 ? decoder.decode_last("") : decoder.decode_next(std::string(piece));
      if (!text) return failure(text.error().message);
      piece = *text;
    }
    if ((!piece.empty() && !take(piece)) || size == 0) return {};
  }
}

Result<std::string> read_whole(const std::string& path, Reading reading) {
  std::string whole;
  bool fits = true;
  const Result<void> read = read_pieces(path, reading, [&](std::string_view piece) {
    fits = piece.size() <= max_file_bytes - whole.size();
    if (fits) whole += piece;
    return fits;
  });
  if (!read) return tl::unexpected(read.error());
  if (!fits) return unreadable(path == "-" ? "standard input" : path, "it is larger than 1 GiB");
  return whole;
}

void WholeLines::feed(std::string_view piece) {
  if (const std::size_t first_end = piece.find('\n'); first_end != std::string_view::npos) {
    const std::size_t last_end = piece.rfind('\n');
    take_(unfinished_.append(piece.substr(0, first_end + 1)));
    take_(piece.substr(first_end + 1, last_end - first_end));
    unfinished_.clear();
    piece.remove_prefix(last_end + 1);
  }
  unfinished_ += piece;
}

}  // namespace arden::syntax
