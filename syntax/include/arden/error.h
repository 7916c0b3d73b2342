// Public. How Arden's libraries refuse an input.
#pragma once

#include <cstddef>
#include <string>
#include <tl/expected.hpp>

namespace arden {

struct Error {
  enum class Cause {
    invalid,      // The text is not in the language, or is past a documented limit on its size.
    unsupported,  // The text is valid, but the strategy that was forced does not apply to it.
    exhausted,    // A budget of time, memory or steps ran out, so the question is undecided.
  };

  Cause cause = Cause::invalid;
  std::string message;
  // The bytes at fault, in the text numbered `text` among those of the call: 0 for a pattern, a claim or a left
  // side; 1 for a right side; i + 1 for assumption i.
  std::size_t offset = 0;
  std::size_t length = 0;
  std::size_t text = 0;
};

template <class Value>
using Result = tl::expected<Value, Error>;

}  // namespace arden
