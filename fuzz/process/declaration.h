// The optional first line in which a candidate states its kinds and its features.
#pragma once

#include <set>
#include <string_view>

#include "arden/error.h"
#include "fuzz/feature.h"

namespace arden::fuzz {

struct Declaration {
  std::set<syntax::Kind> kinds = {syntax::all_kinds.begin(), syntax::all_kinds.end()};
  Features features = Features::all();
};

// Whether a first line is meant as a declaration, even a faulty one.
bool is_declaration(std::string_view line);

// An empty line declares everything.
Result<Declaration> parse_declaration(std::string_view line);

}  // namespace arden::fuzz
