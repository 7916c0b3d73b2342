// Lets a recursive parser leave at its first error. The exception never crosses a parser's own interface.
#pragma once

#include <cstddef>
#include <string>
#include <utility>

#include "arden/error.h"

namespace arden::syntax {

struct ParseFailure {
  Error error;
};

[[noreturn]] inline void fail_at(std::size_t offset, std::size_t length, std::string message) {
  throw ParseFailure{{.message = std::move(message), .offset = offset, .length = length}};
}

template <class Parse>
auto catching_failure(Parse parse) -> Result<decltype(parse())> {
  try {
    return parse();
  } catch (ParseFailure& failure) {
    return tl::unexpected(std::move(failure.error));
  }
}

}  // namespace arden::syntax
