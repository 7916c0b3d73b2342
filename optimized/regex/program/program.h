// All that compiling a pattern builds. It never changes, so threads share it; the rest is built as texts call for it.
#pragma once

#include <memory>

#include "optimized/regex/automata/alphabet.h"
#include "optimized/regex/program/graph.h"

namespace arden::regex::find {

struct Program {
  static Result<std::unique_ptr<const Program>> compile(std::string_view pattern, Flavor flavor,
                                                        Scope scope = Scope::search);
  static Result<std::unique_ptr<const Program>> of(Source source);

  Source source;
  Alphabet alphabet;  // No letter straddles a set, nor neighbours that a condition tells apart.
  Graph forward;
};

}  // namespace arden::regex::find
