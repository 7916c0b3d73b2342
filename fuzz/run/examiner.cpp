#include "fuzz/run/examiner.h"

#include <fmt/core.h>

#include <algorithm>

#include "fuzz/engines/protocol/loaded_library.h"
#include "fuzz/engines/registry.h"
#include "fuzz/kinds/table.h"
#include "reference/checks/byte_table.h"
#include "syntax/display.h"
#include "syntax/regex/parser.h"

namespace arden::fuzz {
namespace {

constexpr std::size_t earlier_cases_kept = 256;

double share_of(Kind kind) { return spec_of(kind).share; }

class ContraryEngine final : public Engine {
 public:
  Answer answer(const Case& question, Request /*request*/) override {
    return Answer::of(!domain_of(question.kind).ask_reference(question, reference::quick_budget).says_yes());
  }
};

}  // namespace

Examiner::Examiner(const EngineEntry& candidate, const CertificationPlan& plan, Docket& docket, Seed seed, Deadline end)
    : candidate_(candidate),
      plan_(plan),
      docket_(docket),
      allowed_(candidate.features),
      random_(seed),
      comparison_({isolated(candidate)}, {.shrink_until = end,
                                          .on_suspect = [&docket](const Finding& /*finding*/) { docket.suspect(); },
                                          .on_finding = [&docket](const Finding& finding) { docket.enter(finding); }}) {
}

bool Examiner::goes_on(Deadline deadline) const {
  return !docket_.should_stop() && std::chrono::steady_clock::now() < deadline;
}

Comparison::Report Examiner::check(Stage stage, const Case& question) {
  Comparison::Report report = comparison_.check(question);
  docket_.enter(stage, comparison_.tally());
  return report;
}

Result<void> Examiner::self_test() {
  const Deadline deadline = deadline_in(plan_.time);
  ContraryEngine contrary;
  for (const Kind kind : plan_.kinds) {
    for (std::size_t i = 0; i < spec_of(kind).examples.size(); ++i) {
      const Case question = spec_of(kind).example(i);
      if (Trial(question, Effort::quick).hear(contrary, *find_engine("reference")).outcome !=
          Judgement::Outcome::finding) {
        return tl::unexpected(Error{Error::Cause::exhausted, "the judge failed its self-test on " + to_json(question)});
      }
      if (goes_on(deadline)) check(Stage::self_test, question);
    }
  }
  return {};
}

void Examiner::replay(std::span<const Case> cases, Deadline deadline) {
  while (replayed_ < cases.size() && goes_on(deadline)) check(Stage::corpus, cases[replayed_++]);
}

void Examiner::enumerate(Deadline deadline) {
  const auto time = deadline - std::chrono::steady_clock::now();
  double total_weight = 0;
  for (const Kind kind : plan_.kinds) total_weight += share_of(kind);
  for (const Kind kind : plan_.kinds) {
    const Deadline own =
        deadline_in(std::chrono::ceil<std::chrono::nanoseconds>(time * (share_of(kind) / total_weight)));
    enumerate_from(enumerated_[kind], kind, allowed_, {}, [&](const Case& question) {
      if (!goes_on(own)) return false;
      check(Stage::enumeration, question);
      return true;
    });
  }
}

void Examiner::share_time(Deadline deadline, const std::function<void(Kind)>& step) {
  while (goes_on(deadline)) {
    const Kind kind =
        *std::ranges::min_element(plan_.kinds, {}, [&](Kind each) { return time_spent_[each] / share_of(each); });
    const Deadline start = std::chrono::steady_clock::now();
    step(kind);
    time_spent_[kind] += std::chrono::steady_clock::now() - start;
  }
}

void Examiner::check_laws(Deadline deadline) {
  share_time(deadline, [&](Kind kind) {
    std::optional<LawInstance> law = domain_of(kind).instantiate_law(kind, allowed_, random_);
    if (!law) return;
    if (!law->expected.expect) law->expected.expect = check(Stage::properties, law->same_as).truth;
    law->expected.note = law->law;
    check(Stage::properties, law->expected);
  });
}

// The table comes from an instance in this process, so only for a case that the candidate has just come through.
void Examiner::prove_tables(Deadline deadline) {
  std::vector<Kind> kinds;
  std::ranges::copy_if(plan_.kinds, std::back_inserter(kinds), [](Kind kind) { return spec_of(kind).has_tables; });
  if (kinds.empty() || candidate_.role != EngineEntry::Role::optimized) return;
  const std::unique_ptr<Engine> engine = candidate_.create();
  while (goes_on(deadline) && !docket_.has_crashes()) {
    const Kind kind = random_.pick(kinds);
    Case question = domain_of(kind).generate(kind, allowed_.without({Feature::long_input}), random_).at(0);
    if (check(Stage::tables, question).verdict.outcome != Judgement::Outcome::agreed) continue;
    const std::optional<syntax::ByteTable> table = engine->table_for(question);
    if (!table) continue;
    const reference::Check proof = domain_of(kind).examine_table(question, *table);
    if (proof.is_valid()) ++tables_proved_;
    question.expect.reset();
    if (!proof.is_invalid()) continue;
    const Comparison::Report report = check(Stage::tables, question);
    if (report.verdict.outcome == Judgement::Outcome::finding) continue;
    question.expect = report.truth;
    docket_.enter({.question = question,
                   .engine = candidate_.name,
                   .fault = Fault::bad_evidence,
                   .reason = "answers this case rightly, but builds a table that is wrong on it"});
  }
}

void Examiner::fuzz(Deadline deadline) {
  share_time(deadline, [&](Kind kind) { fuzz_once(kind, deadline); });
}

// Besides new cases, earlier ones come back changed, or as they were, to bring out state kept between calls.
void Examiner::fuzz_once(Kind kind, Deadline deadline) {
  const Domain& domain = domain_of(kind);
  std::vector<Case> batch = domain.generate(kind, allowed_, random_);
  std::vector<Case>& earlier = earlier_[kind];
  if (batch.empty()) return;
  if (earlier.size() < earlier_cases_kept) earlier.emplace_back();
  earlier[earlier.size() < earlier_cases_kept ? earlier.size() - 1 : random_.below(earlier.size())] =
      random_.pick(batch);

  if (random_.one_in(2)) batch.push_back(domain.mutate(random_.pick(batch), allowed_, random_));
  if (random_.one_in(4)) batch.push_back(random_.pick(batch));
  if (random_.one_in(4)) batch.push_back(random_.pick(earlier));
  if (random_.one_in(2)) random_.shuffle(batch);
  for (Case& question : batch) {
    // The same text, asked as the other kind that it can be.
    const std::optional<Kind> twin = spec_of(kind).twin;
    if (twin && plan_.kinds.contains(*twin) && random_.one_in(16)) question.kind = *twin;
    question.expect.reset();
    if (goes_on(deadline)) check(Stage::fuzzing, question);
  }
}

}  // namespace arden::fuzz
