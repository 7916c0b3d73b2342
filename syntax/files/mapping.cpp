// Touching a mapped page that the file no longer has raises SIGBUS. The handler puts zeros in place of the whole piece,
// so that whoever was reading it finishes as usual, and the caller then learns that the result is void.
#include "syntax/files/mapping.h"

#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <csignal>

namespace arden::syntax {
namespace {

constexpr off_t least_mapped_bytes = 1 << 20;
constexpr off_t mapped_piece_bytes = 16 << 20;

// Small enough to stay in the cache, should it be gone through twice.
constexpr std::size_t taken_bytes = 256 << 10;

class MappedPiece {
 public:
  MappedPiece(int descriptor, off_t offset, std::size_t size)
      : start_(::mmap(nullptr, size, PROT_READ, MAP_PRIVATE | MAP_POPULATE, descriptor, offset)), size_(size) {
    struct sigaction action{};
    action.sa_sigaction = on_bus_error;
    action.sa_flags = SA_SIGINFO;
    current = this;
    ::sigaction(SIGBUS, &action, &previous_);
  }
  MappedPiece(const MappedPiece&) = delete;
  MappedPiece& operator=(const MappedPiece&) = delete;
  ~MappedPiece() {
    ::sigaction(SIGBUS, &previous_, nullptr);
    if (is_mapped()) ::munmap(start_, size_);
  }

  bool is_mapped() const { return start_ != MAP_FAILED; }
  bool was_lost() const { return was_lost_; }
  std::string_view bytes() const { return {static_cast<const char*>(start_), size_}; }

 private:
  static void on_bus_error(int number, siginfo_t* info, void* /*context*/) {
    MappedPiece& piece = *current;
    const std::size_t offset =
        reinterpret_cast<std::uintptr_t>(info->si_addr) - reinterpret_cast<std::uintptr_t>(piece.start_);
    piece.was_lost_ = true;
    if (offset < piece.size_ &&
        ::mmap(piece.start_, piece.size_, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0) != MAP_FAILED)
      return;
    ::sigaction(number, &piece.previous_, nullptr);
    ::raise(number);
  }

  static inline std::atomic<MappedPiece*> current = nullptr;

  void* start_;
  std::size_t size_;
  std::atomic<bool> was_lost_ = false;
  struct sigaction previous_{};
};

off_t size_of_regular_file(int descriptor) {
  struct stat status{};
  return ::fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : 0;
}

}  // namespace

MappingEnd map_pieces(int descriptor, const std::function<bool(std::string_view)>& take) {
  const off_t size = size_of_regular_file(descriptor);
  if (size < least_mapped_bytes || ::lseek(descriptor, 0, SEEK_CUR) != 0) return MappingEnd::read_on;
  for (off_t offset = 0; offset < size;) {
    // The pieces grow, since the first few bytes often settle the answer.
    const off_t length = std::min(std::clamp(offset, least_mapped_bytes, mapped_piece_bytes), size - offset);
    const MappedPiece piece(descriptor, offset, length);
    if (!piece.is_mapped()) break;
    bool wants_more = true;
    for (std::size_t at = 0; at < piece.bytes().size() && wants_more && !piece.was_lost(); at += taken_bytes) {
      wants_more = take(piece.bytes().substr(at, taken_bytes));
    }
    // The rest of a file's last page reads as zeros, with no signal.
    if (piece.was_lost() || size_of_regular_file(descriptor) < size) return MappingEnd::shrank;
    if (!wants_more) return MappingEnd::stopped;
    ::lseek(descriptor, offset += length, SEEK_SET);
  }
  return MappingEnd::read_on;
}

}  // namespace arden::syntax
