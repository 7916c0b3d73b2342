// Comments that record the answer for a file, as `# expect: verified` does, and those that seem meant to.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string_view>

namespace arden::syntax {

struct ExpectComment {
  std::size_t line = 0;
  bool is_exact = false;        // A line of its own, that starts with `# expect: verified` or `# expect: failed`.
  std::optional<bool> verdict;  // what it says, or seems to
};

void for_each_expect_comment(std::string_view text, const std::function<void(const ExpectComment&)>& take);

}  // namespace arden::syntax
