#include "fuzz/model/domain.h"

namespace arden::fuzz {

Case Domain::mutate(const Case& question, Allowed allowed, Random& random) const {
  const std::vector<Case> others = generate(question.kind, allowed, random);
  return others.empty() ? question : others.front();
}

bool Domain::enumerate(Kind /*kind*/, Allowed /*allowed*/, std::size_t /*size*/, const CaseVisitor& /*visit*/) const {
  return false;
}

std::string Domain::describe_bound(Kind /*kind*/, std::size_t /*size*/) const { return ""; }

std::optional<LawInstance> Domain::instantiate_law(Kind /*kind*/, Allowed /*allowed*/, Random& /*random*/) const {
  return std::nullopt;
}

Traits Domain::traits_of(const Case& question) const {
  Traits traits;
  for (const Feature feature : features_of(question).list())
    traits.insert({"the feature " + std::string(name_of(feature))});
  for (std::size_t bytes = 96; bytes <= size_of(question); bytes *= 4) {
    traits.insert({"at least " + std::to_string(bytes) + " bytes", Trait::Rank::size});
  }
  return traits;
}

Features Domain::features_of(const Case& /*question*/) const { return {}; }

std::vector<std::string_view> Domain::details_of(const Case& /*question*/) const { return {}; }

Owed Domain::owed_by(const EngineEntry& /*engine*/, const Case& /*question*/) const { return {}; }

reference::Check Domain::examine(const Case& /*question*/, const Answer& /*answer*/,
                                 reference::Steps /*budget*/) const {
  return reference::Check::unknown("this kind has no evidence");
}

Judgement Domain::judge_output(const Case& /*question*/, const Answer& /*answer*/, const EngineEntry& /*engine*/,
                               bool /*quick*/) const {
  return {.reason = "this kind has no output to judge"};
}

reference::Check Domain::examine_table(Case& /*question*/, const syntax::ByteTable& /*table*/) const {
  return reference::Check::unknown("this kind has no tables");
}

}  // namespace arden::fuzz
