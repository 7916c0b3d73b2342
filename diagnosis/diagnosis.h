// All that `arden hoare` reports: the verifier's verdict, explained with the reference.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "arden/hoare.h"
#include "diagnosis/real_runs.h"
#include "reference/hoare/symbols.h"

namespace arden::diagnosis {

// The paper's Table 2 and what follows it. A count over explicit atoms is missing if there are too many.
struct Explanation {
  std::vector<reference::hoare::Symbol> symbols;
  std::string claim;
  std::string claim_with_assertions;
  std::vector<std::string> assumptions;
  std::size_t tests = 0;
  std::optional<std::size_t> surviving_atoms;
  std::optional<std::size_t> pairs_by_equiv_a;
  std::optional<std::size_t> pairs_by_reduction;
  std::size_t symbolic_derivatives = 0;
};

struct Diagnosis {
  HoareReport report;
  TextRange precondition;
  std::vector<std::optional<RealRun>> runs;  // one for each failure
  std::optional<Explanation> explanation;
};

enum class Explain { no, yes };

Result<Diagnosis> diagnose(std::string_view text, const HoareOptions& options, Explain explain);

}  // namespace arden::diagnosis
