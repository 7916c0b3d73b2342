#include "fuzz/judge/counting.h"

#include "fuzz/kinds/table.h"

namespace arden::fuzz {

void count(Counts& counts, const Judgement& judgement, const std::optional<Value>& truth) {
  if (judgement.is_agreed()) {
    ++(truth && truth->is_yes() ? counts.yes : counts.no);
  } else {
    ++(judgement.is_finding() ? counts.found : counts.skipped);
  }
}

std::uint64_t hash_of_subject(const Case& question) {
  auto hash = static_cast<std::uint64_t>(question.flavor);
  const std::vector<syntax::CaseText> texts = texts_in(question);
  for (const syntax::CaseText& each : texts) {
    if (texts.size() > 1 && each.field->holds == syntax::Field::Holds::bytes) continue;
    hash = Random(Seed{hash ^ std::hash<std::string>()(*each.text)}).bits();
  }
  return hash;
}

void count_case(Tally& tally, const Case& question, const Judgement& judgement, const std::optional<Value>& truth,
                Basis basis) {
  const std::string_view kind = name_of(question.kind);
  count(row_of(tally.kinds, kind), judgement, truth);
  if (judgement.is_skip()) {
    tally.add_skips(judgement.reason, 1);
  } else if (judgement.outcome == Judgement::Outcome::invalid_case) {
    tally.add_skips("not a valid case", 1);
  } else {
    row_of(tally.subjects, kind).add(hash_of_subject(question));
    if (truth) ++row_of(tally.judges, kind).cases.at(static_cast<std::size_t>(basis));
  }
}

void count_features(Tally& tally, const Judgement& judgement, Trial& trial) {
  for (const Feature feature : trial.features().list())
    count(row_of(tally.features, name_of(feature)), judgement, trial.truth());
}

void count_reach(Tally& tally, const Case& question, const Judgement& judgement, Trial& trial) {
  using enum Judgement::Outcome;
  if (judgement.outcome == undeclared || judgement.outcome == invalid_case) return;
  const Reach one = judgement.is_skip() ? Reach{0, 1, judgement.reason.substr(0, 200), 1} : Reach{.compared = 1};
  ByName<Reach>& parts = row_of(tally.reach, name_of(question.kind));
  row_of(parts, Tally::whole_kind) += one;
  for (const Feature feature : trial.features().list()) row_of(parts, name_of(feature)) += one;
  for (const std::string_view detail : domain_of(question.kind).details_of(question)) row_of(parts, detail) += one;
  if (trial.truth()) row_of(parts, trial.truth()->is_yes() ? "the answer yes" : "the answer no") += one;
}

}  // namespace arden::fuzz
