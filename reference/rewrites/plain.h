// The plain way to decide whether two patterns differ: go through every summary of a text (suffix.h).
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "reference/rewrites/pair.h"

namespace arden::reference::rewrites {

// What the procedure does not take, if the pattern has any: a backreference, \G, \X, or a look-behind that holds a
// group or can look past its own end.
std::optional<std::string_view> obstacle_in(const syntax::Pattern& pattern);

// A short input on which they differ, if there is any. May throw OutOfBudget, and Contradiction if the definition
// of matching does not bear the input out.
std::optional<Difference> plain_difference(const syntax::Pattern& left, const syntax::Pattern& right, Flavor flavor,
                                           Sameness as);

}  // namespace arden::reference::rewrites
