// Valid patterns for a rewriter: fresh ones, neighbours of one, and all the small ones.
#pragma once

#include <optional>
#include <string>

#include "fuzz/model/domain.h"

namespace arden::fuzz::rewriting {

// Nothing unless the flavor reads the text, and it keeps to the features in this or its plainest spelling.
std::optional<std::string> admitted(const std::string& text, const Allowed& allowed);

std::string fresh_pattern(const Allowed& allowed, Random& random);
// Edits go by tokens, so that the rest of the spelling stays as it was.
std::string neighbour_of(const std::string& pattern, const Allowed& allowed, Random& random);

bool enumerate_patterns(const Allowed& allowed, std::size_t nodes,
                        const std::function<bool(const std::string&)>& visit);
std::string describe_patterns(std::size_t nodes);

}  // namespace arden::fuzz::rewriting
