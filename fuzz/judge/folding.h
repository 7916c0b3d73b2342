// Keeps the list for a very faulty engine short, without widening any cause.
#pragma once

#include <vector>

#include "fuzz/model/finding.h"

namespace arden::fuzz {

// While there are more than `most`, moves a wrong answer under the simpler one whose cause is most like its own.
std::vector<Finding> folded(std::vector<Finding> findings, std::size_t most);
std::vector<Finding> unfolded(std::vector<Finding> findings);

}  // namespace arden::fuzz
