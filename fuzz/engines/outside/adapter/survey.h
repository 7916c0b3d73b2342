// What a pattern uses, as far as dialects differ over it.
#pragma once

#include <set>
#include <string>

#include "syntax/regex/pattern.h"

namespace arden::fuzz::outside {

// Whether some leaf needs a flag set, and whether some leaf needs it clear.
struct FlagUse {
  bool set = false;
  bool clear = false;

  void note(bool is_set) { (is_set ? set : clear) = true; }
  bool is_set_throughout() const { return set && !clear; }
};

struct Survey {
  FlagUse fold_case;
  FlagUse dot_all;
  FlagUse multiline;
  std::set<syntax::Assertion::Kind> assertions;
  std::set<std::string> unicode_classes;  // other than Any
  bool folds_unicode_class = false;
  bool is_ascii = true;  // in its literals and the ends of its ranges

  bool has(syntax::Assertion::Kind kind) const { return assertions.contains(kind); }
};

Survey survey_of(const syntax::Pattern& pattern);

}  // namespace arden::fuzz::outside
