// The names that the printer gives to groups, and how it writes groups and backreferences with them.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>

#include "syntax/regex/writer.h"

namespace arden::syntax {

class GroupNaming {
 public:
  GroupNaming(const Pattern& pattern, PatternWriter& writer);

  bool shares_names() const { return !shared_.empty(); }

  // The number of the last group opened, which a branch reset winds back.
  std::uint32_t last = 0;

  // What follows the next group's opening parenthesis.
  std::string open_group();
  void write_reference(const Backreference& reference);

 private:
  void survey(const Pattern& pattern, bool resets);
  std::vector<std::string> by_number(std::uint32_t number) const;

  PatternWriter& writer_;
  bool looks_forward_ = false;
  std::map<std::uint32_t, std::string> names_;
  std::set<std::uint32_t> shared_;
};

}  // namespace arden::syntax
