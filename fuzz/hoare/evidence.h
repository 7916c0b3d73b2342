// What the verifier hands the judge beside its verdict, as the text of Answer::certificate:
//
//   arden-hoare 1
//   claim CLAIM
//   assume CLAIM                           for each member of Γ
//   vacuous                                if no state satisfies the precondition
//   undecided KIND OFFSET
//   failed KIND OFFSET START REPRODUCED    followed by its values
//   value VARIABLE VALUE [INDEX]
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "arden/hoare.h"
#include "syntax/kat/term.h"

namespace arden::fuzz::hoare {

struct Evidence {
  std::string claim;
  std::vector<std::string> assumptions;  // sorted
  HoareReport report;                    // Of its ranges only the offsets are kept.
};

Evidence evidence_of(const syntax::KatProblem& problem, HoareReport report = {});
std::string write_evidence(const Evidence& evidence);
std::optional<Evidence> read_evidence(const std::string& text);

}  // namespace arden::fuzz::hoare
