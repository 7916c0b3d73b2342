// The verifier of while programs as an engine.
#include <chrono>
#include <utility>

#include "fuzz/engines/families.h"
#include "fuzz/kinds/hoare/evidence.h"
#include "fuzz/kinds/hoare/forms.h"
#include "optimized/hoare/verifier.h"
#include "syntax/hoare/parser.h"

namespace arden::fuzz {
namespace {

class HoareEngine : public Engine {
 public:
  syntax::Answer answer(const syntax::Case& question, Request request) override {
    const Result<syntax::Program> program = syntax::parse_program(question.program);
    if (!program) return syntax::Answer::refusal(program.error(), question);
    auto verification = verify(*program, request.quick ? quick_ : patient_);
    if (!verification) return syntax::Answer::refusal(verification.error(), question);
    if (!verification->fault.empty()) return syntax::Answer::broken(verification->fault);
    const HoareReport& report = verification->report;
    if ((request.quick ? quick_ : patient_).time_left().count() > 0 && hoare::contradicts_itself(*program, report)) {
      return syntax::Answer::broken("evaluation does not confirm Z3's counterexample");
    }
    if (report.verdict == HoareVerdict::undecided) return syntax::Answer::undecided(report.undecided.front().reason);

    syntax::Answer answer = syntax::Answer::of(report.verdict == HoareVerdict::verified);
    answer.atoms = std::move(verification->decision.atoms);
    if (request.certificate) answer.certificate = write_evidence(hoare::evidence_of(verification->problem, report));
    return answer;
  }

 private:
  // Each starts its Z3 when it is first asked.
  optimized::hoare::Prover quick_{
      {.time_limit = std::chrono::milliseconds(400), .obligation_time_limit = std::chrono::milliseconds(1200)}};
  optimized::hoare::Prover patient_{{}};
};

}  // namespace

std::vector<EngineEntry> hoare_engines() {
  return {{.name = "hoare",
           .summary = "the claim by symbolic KAT, its assumptions by Z3",
           .kinds = {kinds::hoare},
           .create = [] { return std::make_unique<HoareEngine>(); }}};
}

}  // namespace arden::fuzz
