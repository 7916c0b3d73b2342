#include "fuzz/kinds/matching/domain.h"

#include <algorithm>

#include "fuzz/kinds/matching/enumerate.h"
#include "fuzz/kinds/matching/flavors.h"
#include "fuzz/kinds/matching/generate.h"
#include "fuzz/kinds/matching/oracle.h"
#include "fuzz/kinds/matching/shrink.h"
#include "fuzz/kinds/regex/parsed.h"
#include "fuzz/kinds/regex/walk.h"
#include "fuzz/kinds/traits/traits.h"

namespace arden::fuzz {
namespace {

// In flavor re2, yes and no are questions about a language, which the papers' own algorithms answer.
bool is_about_a_language(Kind kind, Flavor flavor) {
  return flavor == Flavor::re2 && kind.form().answer == Value::Shape::yes_or_no;
}

bool is_about_a_language(const Case& question) { return is_about_a_language(question.kind, question.flavor); }

class MatchingDomain final : public Domain {
 public:
  std::vector<Case> generate(Kind kind, Allowed allowed, Random& random) const override {
    if (!is_about_a_language(kind, allowed.flavor)) return spans::generate_batch(kind, allowed, random);
    return regex_domain().generate(kind, allowed.common_with(membership_features), random);
  }

  std::vector<Case> more_like(const std::vector<Case>& alike, Allowed allowed, Random& random) const override {
    constexpr std::size_t inputs_for_a_pattern = 32;
    std::vector<Case> cases;
    if (is_about_a_language(alike.front()))
      cases = patterns::walk_transitions(alike.front(), inputs_for_a_pattern, allowed, random);
    if (cases.size() < inputs_for_a_pattern) {
      std::ranges::move(patterns::vary_inputs(alike, inputs_for_a_pattern - cases.size(), allowed, random),
                        std::back_inserter(cases));
    }
    std::set<std::string> asked;
    for (const Case& each : alike) asked.insert(each.input);
    std::erase_if(cases, [&](const Case& each) { return !asked.insert(each.input).second; });
    return cases;
  }

  Case mutate(const Case& question, Allowed allowed, Random& random) const override {
    if (!is_about_a_language(question) || allowed.flavor != Flavor::re2)
      return spans::mutate_case(question, allowed, random);
    return regex_domain().mutate(question, allowed.common_with(membership_features), random);
  }

  bool enumerate(Kind kind, Allowed allowed, std::size_t size, const CaseVisitor& visit) const override {
    return is_about_a_language(kind, allowed.flavor) ? regex_domain().enumerate(kind, allowed, size, visit)
                                                     : spans::enumerate_cases(kind, allowed, size, visit);
  }

  std::string describe_bound(Kind kind, std::size_t size) const override {
    return is_about_a_language(kind, Flavor::re2) ? regex_domain().describe_bound(kind, size)
                                                  : spans::describe_size(kind, size);
  }

  std::optional<LawInstance> instantiate_law(Kind kind, Allowed allowed, Random& random) const override {
    if (!is_about_a_language(kind, allowed.flavor)) return std::nullopt;
    return regex_domain().instantiate_law(kind, allowed.common_with(membership_features), random);
  }

  void visit_smaller(const Case& question, const CaseVisitor& visit) const override {
    spans::visit_smaller_cases(question, visit);
  }

  Traits traits_of(const Case& question) const override { return traits::traits_of_case(question); }

  void visit_without(const Case& question, const Trait& trait, const CaseVisitor& visit) const override {
    traits::visit_cases_without(question, trait, visit);
  }

  std::vector<Case> fuller_views(const Case& question) const override { return traits::fuller_views_of(question); }

  Features features_in(Flavor flavor) const override { return spans::features_of_flavor(flavor); }
  Features features_of(const Case& question) const override { return spans::features_of_case(question); }

  std::vector<std::string_view> details_of(const Case& question) const override {
    return regex_domain().details_of(question);
  }

  Ruling ask_reference(const Case& question, reference::Steps budget) const override {
    return is_about_a_language(question) ? regex_domain().ask_reference(question, budget)
                                         : spans::reference_answer(question, budget);
  }

  Owed owed_by(const EngineEntry& engine, const Case& question) const override {
    // The first protocol has no such rules: its engines say `unsupported` instead.
    const bool is_as_released = engine.protocol == Protocol::first && is_about_a_language(question);
    if (engine.role != EngineEntry::Role::outside || engine.owes_every_answer || is_as_released) return {};
    return spans::owed_by_outsider(question, engine.features.has(Feature::captures));
  }

  reference::Check examine_table(Case& question, const syntax::ByteTable& table) const override {
    return is_about_a_language(question) ? regex_domain().examine_table(question, table)
                                         : Domain::examine_table(question, table);
  }
};

}  // namespace

const Domain& matching_domain() {
  static const MatchingDomain domain;
  return domain;
}

Features spans::features_of_case(const Case& question) {
  Features features = patterns::features_of_case(question);
  const auto& parsed = patterns::parsed_patterns_of(question);
  if (question.kind == kinds::find && parsed && parsed->front().group_count > 0) features.add(Feature::captures);
  if (question.start > 0) features.add(Feature::start);
  if (question.all) features.add(Feature::all);
  return features;
}

}  // namespace arden::fuzz
