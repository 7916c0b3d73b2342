// What equiv says when it is asked for more than the languages of two re2 patterns.
#pragma once

#include <string>

#include "diagnosis/rewrites/verdict.h"
#include "render/format.h"

namespace arden::render {

// Not for a contradiction.
std::string rewrite_verdict(const diagnosis::RewriteVerdict& verdict, syntax::Sameness as, Format format);

// For patterns with one language that differ `as` search or spans: a note, and the whole answer in JSON.
std::string note_on_searches(const diagnosis::Difference& difference, syntax::Sameness as);
std::string equal_but_for_searches(const diagnosis::Difference& difference, syntax::Sameness as);

}  // namespace arden::render
