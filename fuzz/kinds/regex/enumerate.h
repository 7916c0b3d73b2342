// Every small case, in a fixed order.
#pragma once

#include <cstddef>
#include <string>

#include "fuzz/model/domain.h"

namespace arden::fuzz::patterns {

// The size of a case is the number of nodes in its pattern, or one less than the number in its two patterns.
bool enumerate_cases(Kind kind, Features allowed, std::size_t size, const CaseVisitor& visit);
std::string describe_size(Kind kind, std::size_t size);

}  // namespace arden::fuzz::patterns
