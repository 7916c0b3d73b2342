// The optional first line in which a candidate states its kinds and its features.
#pragma once

#include <set>
#include <string_view>

#include "arden/error.h"
#include "fuzz/kinds/table.h"
#include "fuzz/model/feature.h"

namespace arden::fuzz {

struct Declaration {
  std::set<syntax::Kind> kinds = kinds_known_to(Protocol::first);
  Features features = Features::known_to(Protocol::first);
};

// Whether a first line is meant as a declaration, even a faulty one.
bool is_declaration(std::string_view line);

// An empty line declares everything.
Result<Declaration> parse_declaration(std::string_view line);

}  // namespace arden::fuzz
