// Public. Recognizes Dijkstra's sentences, such as `(1+23)*4;`, in a text that arrives in pieces.
#pragma once

#include <cstdint>
#include <string_view>

namespace arden::sentence {

// Uses constant memory for any depth of brackets, and reads no further than it must.
class Recognizer {
 public:
  // Returns whether the verdict is settled. From then on further text is ignored.
  bool feed(std::string_view piece);

  // Whether the text so far starts with a sentence.
  bool accepted() const { return state_ == State::accepted; }
  // The characters read, including the one that decided.
  std::uint64_t read() const { return read_; }

 private:
  enum class State : std::uint8_t { before_term, in_number, after_bracket, accepted, rejected };

  State state_ = State::before_term;
  std::uint64_t open_brackets_ = 0;
  std::uint64_t read_ = 0;
};

}  // namespace arden::sentence
