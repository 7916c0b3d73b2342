// What is wrong with some input, in no more messages than a person would read.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace arden::fuzz {

class Complaints {
 public:
  static constexpr std::size_t most_shown = 20;

  // One that repeats the last is dropped.
  void add(std::string message);
  bool empty() const { return count_ == 0; }
  // The first few; then, if there are more, how many, and the last, which may say why reading stopped.
  std::vector<std::string> messages() const;

 private:
  std::vector<std::string> first_;
  std::string last_;
  std::size_t count_ = 0;
};

}  // namespace arden::fuzz
