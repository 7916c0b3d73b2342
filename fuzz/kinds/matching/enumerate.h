// Every small case.
#pragma once

#include <cstddef>
#include <string>

#include "fuzz/model/domain.h"

namespace arden::fuzz::spans {

bool enumerate_cases(Kind kind, Allowed allowed, std::size_t size, const CaseVisitor& visit);
std::string describe_size(Kind kind, std::size_t size);

}  // namespace arden::fuzz::spans
