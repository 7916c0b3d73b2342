// An automaton part of the way through a text.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace arden::regex {

using Bytes = std::span<const std::uint8_t>;

inline Bytes bytes_of(std::string_view text) {
  return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

class Run {
 public:
  virtual ~Run() = default;

  virtual void restart() = 0;
  virtual void feed(std::string_view piece) = 0;
  // Whether the text may end here.
  virtual bool accepts() = 0;
  // True only if no further piece can change that.
  virtual bool settled() const = 0;
};

}  // namespace arden::regex
