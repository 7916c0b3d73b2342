// Decides whether one pattern can stand in for another, on every text.
//
// reader.h makes terms of the two, and align.h proves what it can of them part by part. What is left becomes a graph
// of instructions (program.h), then one formula that says "they differ here" (preference.h), and satisfy.h finds a
// text for that or shows that there is none.
#pragma once

#include <optional>
#include <string>

#include "arden/error.h"
#include "arden/flavor.h"
#include "optimized/rewrites/work.h"
#include "syntax/cases/sameness.h"
#include "syntax/regex/pattern.h"

namespace arden::rewrites {

struct Claim {
  syntax::Pattern left;
  syntax::Pattern right;
  Flavor flavor = Flavor::re2;
  syntax::Sameness as = syntax::Sameness::groups;
};

struct Witness {
  std::string input;      // always valid UTF-8
  std::size_t start = 0;  // in bytes
};

enum class Method { by_parts, whole };

// The trees must come from the parser, which numbers their groups. Nothing if the claim holds. The cause of an error is
// always `exhausted`, and its message names the limit, or the backreference, that stopped the procedure.
Result<std::optional<Witness>> refute(const Claim& claim, const Limits& limits = {}, Method method = Method::by_parts);

}  // namespace arden::rewrites
