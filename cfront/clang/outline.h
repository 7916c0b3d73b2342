// What libclang's cursors do not tell, read from Clang's own print of a function, where no macro hides it.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace arden::cfront {

// Whether a `for` has its first part, its condition and its step. The cursors only list those that it has.
using ForParts = std::array<bool, 3>;

struct Assembly {
  std::string text;
  bool jumps = false;
};

// Each list is in the order of the text.
struct Outline {
  std::vector<ForParts> loops;
  std::vector<Assembly> assemblies;
};

Outline outline_of(std::string_view printed);

}  // namespace arden::cfront
