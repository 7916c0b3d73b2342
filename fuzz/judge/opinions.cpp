#include "fuzz/judge/opinions.h"

#include "fuzz/engines/registry.h"
#include "fuzz/judge/trial.h"
#include "fuzz/kinds/table.h"

namespace arden::fuzz {
namespace {

std::optional<Case> with_the_same_meaning(const Finding& finding, const EngineEntry& other) {
  Case question = finding.question;
  const bool is_about_meaning = is_wrong_answer(finding.fault) || finding.fault == Fault::refuses_valid;
  if (!is_about_meaning || !question.expect || !finding.after.empty() || other.name == finding.engine) return {};
  question.expect.reset();
  if (!other.takes(question)) question.flavor = *other.flavors.rbegin();
  if (!other.takes(question)) return {};
  const Answer ruling = domain_of(question.kind).ask_reference(question, reference::quick_budget);
  return ruling.decided() && ruling.value() == finding.question.expect ? std::optional(question) : std::nullopt;
}

}  // namespace

void gather_opinions(std::span<Finding> findings, const std::vector<EngineEntry>& others) {
  for (Finding& finding : findings) finding.opinions.clear();
  for (const EngineEntry& listed : others) {
    std::optional<Result<EngineEntry>> entry;
    std::unique_ptr<Engine> engine;
    for (Finding& finding : findings) {
      const std::optional<Case> question = with_the_same_meaning(finding, listed);
      if (!question) continue;
      if (!entry) entry = find_engine(listed.name);
      if (!*entry) break;
      if (!engine) engine = (*entry)->create();
      const Judgement judgement = Trial(*question, Effort::quick).hear(*engine, **entry);
      if (!judgement.is_agreed() && !judgement.is_finding()) continue;
      finding.opinions.push_back({listed.name, (*entry)->version, question->flavor, judgement.reason});
    }
  }
}

}  // namespace arden::fuzz
