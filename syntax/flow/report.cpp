#include "syntax/flow/report.h"

#include <algorithm>

namespace arden::syntax::flow {

Verdict joint_verdict(std::span<const FunctionReport> functions) {
  const auto count = [&](Verdict verdict) { return std::ranges::count(functions, verdict, &FunctionReport::verdict); };
  if (count(Verdict::differ) > 0) return Verdict::differ;
  if (count(Verdict::invalid) > 0) return Verdict::invalid;
  return !functions.empty() && count(Verdict::same) == std::ssize(functions) ? Verdict::same : Verdict::undecided;
}

}  // namespace arden::syntax::flow
