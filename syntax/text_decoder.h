// decode_text() for a text that arrives in pieces, which may be cut anywhere.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "arden/error.h"

namespace arden::syntax {

struct WideEncoding {
  std::size_t unit_bytes;
  bool big_endian;
};

// UTF-16 or UTF-32, if the first four bytes of a file show one of them.
std::optional<WideEncoding> wide_encoding_of(std::string_view bytes);

class TextDecoder {
 public:
  // Each gives as much more of the text as is now settled.
  Result<std::string> decode_next(std::string bytes) { return decode(std::move(bytes), false); }
  Result<std::string> decode_last(std::string bytes) { return decode(std::move(bytes), true); }

 private:
  Result<std::string> decode(std::string bytes, bool last);
  Result<std::string> narrowed(std::string_view bytes, bool last);

  bool started_ = false;
  std::optional<WideEncoding> encoding_;
  std::size_t narrowed_ = 0;  // bytes, for the place of damage
  std::string held_bytes_;    // part of a character
  std::string held_text_;     // part of a line end
};

}  // namespace arden::syntax
