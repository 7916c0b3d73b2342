// The decision procedure for rewrites, and the matcher's own simplifications as rewriters.
#include "diagnosis/rewrites/verdict.h"
#include "fuzz/engines/families.h"
#include "fuzz/engines/own/simplifications.h"
#include "fuzz/kinds/rewrites/domain.h"
#include "syntax/regex/printer.h"

namespace arden::fuzz {
namespace {

class RewriteDecider final : public Engine {
 public:
  explicit RewriteDecider(rewrites::Method method) : method_(method) {}

  Answer answer(const Case& question, Request request) override {
    const auto claim = diagnosis::parse_claim(question.left, question.right, question.flavor, question.as);
    if (!claim) return Answer::refusal(claim.error(), question);
    diagnosis::RewriteEffort effort;
    if (request.quick) effort = diagnosis::effort_within(5'000'000);
    effort.method = method_;
    return diagnosis::answer_of(judge_rewrite(*claim, effort));
  }

 private:
  rewrites::Method method_;
};

class Simplifier final : public Engine {
 public:
  explicit Simplifier(const Simplification& simplification) : simplification_(simplification) {}

  Answer answer(const Case& question, Request /*request*/) override {
    const Result<syntax::Pattern> simpler = simplification_.apply(question.pattern);
    if (!simpler) return Answer::refusal(simpler.error(), question);
    return {.status = Answer::Status::yes, .pattern = syntax::to_text(*simpler), .keeps = simplification_.keeps};
  }

 private:
  const Simplification& simplification_;
};

EngineEntry decider(std::string name, std::string summary, rewrites::Method method) {
  return {.name = std::move(name),
          .summary = std::move(summary),
          .kinds = {kinds::equiv},
          .create = [method] { return std::make_unique<RewriteDecider>(method); },
          .flavors_by_kind = {{kinds::equiv, {all_flavors.begin(), all_flavors.end()}}}};
}

}  // namespace

std::vector<EngineEntry> rewrite_engines() {
  std::vector<EngineEntry> entries = {
      decider("rewrites", "whether one pattern can stand in for another", rewrites::Method::by_parts),
      decider("rewrites-whole", "the same, with nothing proved part by part", rewrites::Method::whole)};
  for (const Simplification& each : simplifications()) {
    entries.push_back({.name = std::string(each.name),
                       .summary = std::string(each.summary),
                       .kinds = {kinds::rewrite},
                       .create = [&each] { return std::make_unique<Simplifier>(each); },
                       .flavors_by_kind = {{kinds::rewrite, {Flavor::re2}}}});
  }
  return entries;
}

}  // namespace arden::fuzz
