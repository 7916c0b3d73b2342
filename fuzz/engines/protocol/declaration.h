// The optional first line in which a candidate states what it takes.
#pragma once

#include <set>
#include <span>
#include <string>
#include <string_view>

#include "arden/error.h"
#include "fuzz/engines/protocol/offsets.h"
#include "fuzz/kinds/table.h"
#include "fuzz/model/feature.h"

namespace arden::fuzz {

struct Declaration {
  Protocol protocol = Protocol::first;
  Flavor flavor = Flavor::re2;
  OffsetUnit offsets = OffsetUnit::bytes;
  std::set<syntax::Kind> kinds;
  Features features;
  std::string version;
  std::optional<syntax::Sameness> keeps;  // of a rewriter
};

// Whether a first line is meant as a declaration, even a faulty one.
bool is_declaration(std::string_view line);

// An empty line declares all of protocol 1. `deliverable` has the kinds that can reach the candidate at all.
Result<Declaration> parse_declaration(std::string_view line, std::span<const Kind> deliverable = all_kinds());

// All but those that no pattern or input of the flavor has.
Features features_in_flavor(Flavor flavor);

}  // namespace arden::fuzz
