#include "fuzz/kinds/matching/flavors.h"
#include "fuzz/kinds/rewrites/domain.h"
#include "fuzz/kinds/rewrites/pairs.h"

namespace arden::fuzz {
namespace {

// That is the question of the first release, which the papers' own algorithms answer.
bool is_about_re2_languages(const Case& question) {
  return question.flavor == Flavor::re2 && question.as == syntax::Sameness::language;
}

class EquivDomain final : public Domain {
 public:
  std::vector<Case> generate(Kind kind, Allowed allowed, Random& random) const override {
    const bool is_plain =
        kind == kinds::subset || (allowed.flavor == Flavor::re2 && (!allowed.has(Feature::as) || random.percent(75)));
    return is_plain ? regex_domain().generate(kind, plain(allowed), random)
                    : rewriting::generate_pairs(allowed, random);
  }

  Case mutate(const Case& question, Allowed allowed, Random& random) const override {
    if (!is_about_re2_languages(question)) return rewriting::mutate_pair(question, allowed, random);
    return regex_domain().mutate(question, plain(allowed), random);
  }

  bool enumerate(Kind kind, Allowed allowed, std::size_t size, const CaseVisitor& visit) const override {
    return allowed.flavor == Flavor::re2 ? regex_domain().enumerate(kind, plain(allowed), size, visit)
                                         : Domain::enumerate(kind, allowed, size, visit);
  }

  std::string describe_bound(Kind kind, std::size_t size) const override {
    return regex_domain().describe_bound(kind, size);
  }

  std::optional<LawInstance> instantiate_law(Kind kind, Allowed allowed, Random& random) const override {
    if (allowed.flavor != Flavor::re2) return std::nullopt;
    return regex_domain().instantiate_law(kind, plain(allowed), random);
  }

  void visit_smaller(const Case& question, const CaseVisitor& visit) const override {
    regex_domain().visit_smaller(question, visit);
  }

  Traits traits_of(const Case& question) const override { return regex_domain().traits_of(question); }

  void visit_without(const Case& question, const Trait& trait, const CaseVisitor& visit) const override {
    regex_domain().visit_without(question, trait, visit);
  }

  Features features_in(Flavor flavor) const override { return spans::features_of_flavor(flavor).with({Feature::as}); }

  Features features_of(const Case& question) const override {
    const Features features = regex_domain().features_of(question);
    return question.as == syntax::Sameness::language ? features : features.with({Feature::as});
  }

  std::vector<std::string_view> details_of(const Case& question) const override {
    return regex_domain().details_of(question);
  }

  Ruling ask_reference(const Case& question, reference::Steps budget) const override {
    return is_about_re2_languages(question) ? regex_domain().ask_reference(question, budget)
                                            : rewriting::rule_on_pair(question, budget);
  }

  reference::Check examine(const Case& question, const Answer& answer, reference::Steps budget) const override {
    return is_about_re2_languages(question) ? regex_domain().examine(question, answer, budget)
                                            : rewriting::examine_witness(question, answer, budget);
  }

 private:
  static Allowed plain(const Allowed& allowed) { return allowed.common_with(membership_features); }
};

}  // namespace

const Domain& equiv_domain() {
  static const EquivDomain domain;
  return domain;
}

}  // namespace arden::fuzz
