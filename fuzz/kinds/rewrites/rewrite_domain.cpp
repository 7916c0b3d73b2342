#include "fuzz/kinds/matching/flavors.h"
#include "fuzz/kinds/matching/shrink.h"
#include "fuzz/kinds/regex/parsed.h"
#include "fuzz/kinds/rewrites/domain.h"
#include "fuzz/kinds/rewrites/generate.h"
#include "fuzz/kinds/rewrites/judge.h"
#include "fuzz/kinds/traits/traits.h"
#include "syntax/regex/printer.h"

namespace arden::fuzz {
namespace {

class RewriteDomain final : public Domain {
 public:
  std::vector<Case> generate(Kind kind, Allowed allowed, Random& random) const override {
    std::vector<Case> batch(4, {.kind = kind, .flavor = allowed.flavor});
    for (Case& question : batch) question.pattern = rewriting::fresh_pattern(allowed, random);
    return batch;
  }

  Case mutate(const Case& question, Allowed allowed, Random& random) const override {
    return {.kind = question.kind,
            .flavor = allowed.flavor,
            .pattern = rewriting::neighbour_of(question.pattern, allowed, random)};
  }

  bool enumerate(Kind kind, Allowed allowed, std::size_t size, const CaseVisitor& visit) const override {
    return rewriting::enumerate_patterns(allowed, size, [&](const std::string& pattern) {
      return visit({.kind = kind, .flavor = allowed.flavor, .pattern = pattern});
    });
  }

  std::string describe_bound(Kind /*kind*/, std::size_t size) const override {
    return rewriting::describe_patterns(size);
  }

  void visit_smaller(const Case& question, const CaseVisitor& visit) const override {
    spans::visit_smaller_cases(question, visit);
  }

  Traits traits_of(const Case& question) const override { return traits::traits_of_case(question); }

  // Some of those neighbours differ only in an input, which a rewriter is not given.
  void visit_without(const Case& question, const Trait& trait, const CaseVisitor& visit) const override {
    traits::visit_cases_without(question, trait,
                                [&](const Case& other) { return !other.input.empty() || visit(other); });
  }

  Features features_in(Flavor flavor) const override { return spans::features_of_flavor(flavor); }
  Features features_of(const Case& question) const override { return patterns::features_of_case(question); }

  // As a rewriter, the reference gives the plainest spelling.
  Ruling ask_reference(const Case& question, reference::Steps /*budget*/) const override {
    const auto& parsed = patterns::parsed_patterns_of(question);
    if (!parsed) return Answer::refusal(parsed.error(), question);
    return Answer{.status = Answer::Status::yes,
                  .pattern = syntax::print_pattern(parsed->front().tree, question.flavor).value_or(question.pattern),
                  .keeps = syntax::Sameness::groups};
  }

  Owed owed_by(const EngineEntry& /*engine*/, const Case& question) const override {
    const auto& parsed = patterns::parsed_patterns_of(question);
    const bool is_newer = parsed && !parsed->front().version_notes.empty();
    return is_newer ? Owed{.rule = "newer", .may_refuse = true} : Owed{};
  }

  Judgement judge_output(const Case& question, const Answer& answer, const EngineEntry& engine,
                         bool quick) const override {
    return rewriting::judge_rewritten(question, answer, engine, quick);
  }
};

}  // namespace

const Domain& rewrite_domain() {
  static const RewriteDomain domain;
  return domain;
}

}  // namespace arden::fuzz
