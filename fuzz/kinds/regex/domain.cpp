// The domain of match, search, equiv and subset.
#include "fuzz/kinds/regex/domain.h"

#include "fuzz/kinds/regex/enumerate.h"
#include "fuzz/kinds/regex/generate.h"
#include "fuzz/kinds/regex/oracle.h"
#include "fuzz/kinds/regex/parsed.h"
#include "fuzz/kinds/regex/shrink.h"
#include "fuzz/kinds/traits/traits.h"

namespace arden::fuzz {
namespace {

class RegexDomain final : public Domain {
 public:
  std::vector<Case> generate(Kind kind, Allowed allowed, Random& random) const override {
    return patterns::generate_batch(kind, allowed, random);
  }

  Case mutate(const Case& question, Allowed allowed, Random& random) const override {
    return patterns::mutate_case(question, allowed, random);
  }

  bool enumerate(Kind kind, Allowed allowed, std::size_t size, const CaseVisitor& visit) const override {
    return patterns::enumerate_cases(kind, allowed, size, visit);
  }

  std::string describe_bound(Kind kind, std::size_t size) const override { return patterns::describe_size(kind, size); }

  std::optional<LawInstance> instantiate_law(Kind kind, Allowed allowed, Random& random) const override {
    return patterns::random_law_instance(kind, allowed, random);
  }

  void visit_smaller(const Case& question, const CaseVisitor& visit) const override {
    patterns::visit_smaller_cases(question, visit);
  }

  Traits traits_of(const Case& question) const override { return traits::traits_of_case(question); }

  void visit_without(const Case& question, const Trait& trait, const CaseVisitor& visit) const override {
    traits::visit_cases_without(question, trait, visit);
  }

  Features features_of(const Case& question) const override { return patterns::features_of_case(question); }

  std::vector<std::string_view> details_of(const Case& question) const override {
    return patterns::details_of_case(question);
  }

  Ruling ask_reference(const Case& question, reference::Steps budget) const override {
    return patterns::reference_answer(question, budget);
  }

  reference::Check examine(const Case& question, const Answer& answer, reference::Steps budget) const override {
    return patterns::examine_evidence(question, answer, budget);
  }

  reference::Check examine_table(Case& question, const syntax::ByteTable& table) const override {
    return patterns::prove_table(question, table);
  }
};

}  // namespace

const Domain& regex_domain() {
  static const RegexDomain domain;
  return domain;
}

}  // namespace arden::fuzz
