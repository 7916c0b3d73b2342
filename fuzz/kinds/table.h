// The kinds of case. Everything else in the harness learns of them here.
#pragma once

#include <optional>
#include <set>
#include <span>
#include <string_view>
#include <vector>

#include "fuzz/model/kind_spec.h"

namespace arden::fuzz {

const std::vector<KindSpec>& kind_table();

// These lists keep the order of the table.
std::span<const Kind> all_kinds();
std::vector<Kind> in_table_order(const std::set<Kind>& chosen);

std::set<Kind> kinds_known_to(Protocol protocol);
std::optional<Kind> kind_named(std::string_view name);
const KindSpec& spec_of(Kind kind);
inline const Domain& domain_of(Kind kind) { return *spec_of(kind).domain; }
// Those that cases of these kinds can have.
Features features_of(const std::set<Kind>& chosen);

inline Result<Case> parse_case(std::string_view line) { return syntax::parse_case(line, all_kinds()); }

}  // namespace arden::fuzz
