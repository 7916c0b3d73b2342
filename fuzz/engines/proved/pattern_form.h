// A pattern as it was written, in the constructors of reference/proofs/matching/Pattern.v.
//
// The reference says only which letters of the text a class takes, which are equal under the flag i, and which are
// part of a word. What anchors, groups and repeats mean in the flavor is left to the Coq.
#pragma once

#include <string>
#include <tl/expected.hpp>

#include "reference/regex/regexp.h"
#include "syntax/regex/parser.h"

namespace arden::fuzz {

// The flavor, the letters of words, the pattern and the number of its groups; or the construct that has no twin.
tl::expected<std::string, std::string> pattern_form(const syntax::ParsedPattern& pattern,
                                                    const reference::regex::Alphabet& alphabet);

}  // namespace arden::fuzz
