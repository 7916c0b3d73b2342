// What the fast matcher makes of a pattern before it builds any automaton, read back as a pattern of flavor re2.
#pragma once

#include <span>
#include <string_view>

#include "arden/error.h"
#include "syntax/cases/sameness.h"
#include "syntax/regex/pattern.h"

namespace arden::fuzz {

struct Simplification {
  std::string_view name;
  std::string_view summary;
  syntax::Sameness keeps;
  Result<syntax::Pattern> (*apply)(std::string_view pattern);
};

std::span<const Simplification> simplifications();

}  // namespace arden::fuzz
