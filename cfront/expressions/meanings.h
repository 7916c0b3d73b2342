// Numbers types, variables and expressions, so that two have one number exactly if they are built alike.
// Both versions of a function share one table.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace arden::cfront {

enum class Meaning : std::uint32_t {};

class Meanings {
 public:
  Meaning of(std::string head, std::vector<Meaning> parts = {}) {
    return numbers_.try_emplace({std::move(parts), std::move(head)}, static_cast<Meaning>(numbers_.size()))
        .first->second;
  }

 private:
  std::map<std::pair<std::vector<Meaning>, std::string>, Meaning> numbers_;
};

}  // namespace arden::cfront
