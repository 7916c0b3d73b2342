// Reads a file or a pipe of any size in bounded memory.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "arden/error.h"

namespace arden::syntax {

enum class Reading {
  bytes,
  decoded,  // as by decode_text()
  mapped,   // Bytes, without a copy. If there is an error, nothing that was taken can be trusted.
};

// Calls `take` with each piece as it arrives, until the end or until it returns false. The path "-" is standard input.
Result<void> read_pieces(const std::string& path, Reading reading, const std::function<bool(std::string_view)>& take);

// All the pieces together, up to the size that read_bytes() takes.
Result<std::string> read_whole(const std::string& path, Reading reading);

// Cuts pieces anew, so that each is whole lines. Memory grows with the longest line.
class WholeLines {
 public:
  explicit WholeLines(std::function<void(std::string_view)> take) : take_(std::move(take)) {}

  void feed(std::string_view piece);
  void finish() { take_(unfinished_); }

 private:
  std::function<void(std::string_view)> take_;
  std::string unfinished_;
};

}  // namespace arden::syntax
