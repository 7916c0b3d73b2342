// Reads a regular file without copying it.
#pragma once

#include <cstddef>
#include <functional>
#include <string_view>

namespace arden::syntax {

enum class MappingEnd {
  read_on,  // Whatever lies past the descriptor's offset, which has been moved, is still to be read.
  stopped,  // `take` wanted no more.
  shrank,   // The last piece may have had zeros in place of the file's bytes.
};

// Calls `take` with one mapped piece after another. It leaves to `read` whatever is small or cannot be mapped.
// While it runs it handles SIGBUS, so only one thread may call it at a time.
MappingEnd map_pieces(int descriptor, const std::function<bool(std::string_view)>& take);

}  // namespace arden::syntax
