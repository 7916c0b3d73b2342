// What the verifier hands the judge beside its verdict, as the text of Answer::certificate:
//
//   arden-hoare 1
//   claim CLAIM
//   assume CLAIM                           for each member of Γ
//   vacuous                                if no state satisfies the precondition
//   invariant OFFSET TEXT                  for the loop whose `do` is there
//   undecided KIND OFFSET
//   failed KIND OFFSET START REPRODUCED    followed by its values
//   value VARIABLE VALUE [INDEX]
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "arden/hoare.h"
#include "syntax/hoare/program.h"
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

// Whether Z3 broke an obligation that evaluation then found to hold. A user is told "undecided", but it means that the
// verifier's formulas are wrong. With recursion or quantifiers Z3's models are not to be relied on, so it says nothing.
bool contradicts_itself(const syntax::Program& program, const HoareReport& report);

}  // namespace arden::fuzz::hoare
