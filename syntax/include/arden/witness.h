// Public. What shows that two languages differ.
#pragma once

#include <string>
#include <vector>

namespace arden {

enum class Side { left, right };

// α0 p1 α1 ... pn αn. An atom lists the tests that hold in it, and there is one more atom than actions.
struct GuardedString {
  std::vector<std::vector<std::string>> atoms;
  std::vector<std::string> actions;

  bool operator==(const GuardedString&) const = default;
};

}  // namespace arden
