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
  bool is_ascii = true;                 // in its literals and the ends of its ranges
  std::set<std::string> ascii_classes;  // \d, [:alpha:] and their like
  bool looks_around = false;
  bool looks_behind = false;
  bool is_atomic_in_part = false;
  bool has_backreference = false;
  std::string untranslatable;  // a construct that in_dialect cannot print, if there is one

  bool has(syntax::Assertion::Kind kind) const { return assertions.contains(kind); }
  bool has_boundary() const {
    return has(syntax::Assertion::Kind::word_boundary) || has(syntax::Assertion::Kind::not_word_boundary);
  }
};

Survey survey_of(const syntax::Pattern& pattern);

}  // namespace arden::fuzz::outside
