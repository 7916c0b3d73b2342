// What stands between an opening parenthesis and the body of its group.
#pragma once

#include <string>
#include <string_view>

#include "syntax/regex/scanner.h"
#include "syntax/regex/spellings.h"

namespace arden::syntax {

struct Opening {
  GroupKind kind = GroupKind::capture;
  std::string name;
};

// Sets the scanner's flags if the opening has any. `at_front` says that only flags and comments came before.
Opening read_opening(PatternScanner& scanner, bool at_front);

// A group's name and the `closer` after it.
std::string read_group_name(PatternScanner& scanner, std::string_view closer, std::size_t start);

}  // namespace arden::syntax
