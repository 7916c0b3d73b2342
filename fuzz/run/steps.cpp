#include "fuzz/run/steps.h"

#include <fmt/core.h>
#include <malloc.h>

#include <algorithm>

#include "fuzz/base/locations.h"
#include "fuzz/engines/families.h"
#include "fuzz/engines/registry.h"
#include "fuzz/judge/counting.h"
#include "fuzz/judge/opinions.h"
#include "fuzz/kinds/table.h"
#include "fuzz/run/stored.h"
#include "fuzz/store/case_files.h"

namespace arden::fuzz {
namespace {

class ContraryEngine final : public Engine {
 public:
  Answer answer(const Case& question, Request /*request*/) override {
    Answer ruling = domain_of(question.kind).ask_reference(question, reference::quick_budget);
    if (ruling.pattern) {
      *ruling.pattern += 'x';
      return ruling;
    }
    const Value truth = ruling.value();
    if (truth.matches() != nullptr) return Answer::of(syntax::Matches(truth.is_yes() ? 0 : 1, {arden::Span()}));
    if (truth.pattern_numbers() != nullptr) return Answer::of(syntax::PatternNumbers(truth.is_yes() ? 0 : 1));
    return Answer::of(!truth.is_yes());
  }
};

bool is_too_little(const Reach& reach) {
  constexpr std::uint64_t telling_cases = 24;
  return reach.asked() < telling_cases && (reach.compared == 0 || reach.is_mostly_skipped());
}

// What is still wanted, of one kind.
struct Wanted {
  bool any_case = false;
  Features features;
};

Wanted wanted_of(Run& run, Kind kind, Features among) {
  return run.locked([&](const RunRecord& record) {
    Wanted wanted{is_too_little(record.tally.reach_of(name_of(kind)))};
    // A detail that has only been skipped so far may be a dodge.
    if (const auto parts = record.tally.reach.find(name_of(kind)); parts != record.tally.reach.end()) {
      for (const auto& [part, reach] : parts->second) wanted.any_case |= !feature_named(part) && is_too_little(reach);
    }
    for (const Feature feature : among.list()) {
      if (is_too_little(record.tally.reach_of_feature(name_of(feature)))) wanted.features.add(feature);
    }
    return wanted;
  });
}

// Returns the features that no case had in a great many: the generator has no way to them without others.
Features seek_features(Run& run, Worker& worker, Kind kind, Deadline deadline) {
  constexpr std::size_t most_barren_batches = 1500;
  const Domain& domain = domain_of(kind);
  Wanted wanted =
      wanted_of(run, kind, features_to_generate(worker.candidate(), kind).common_with(worker.candidate().features));
  for (std::size_t barren = 0; wanted.any_case || !wanted.features.empty(); ++barren) {
    if (!worker.goes_on(deadline)) break;
    if (barren > most_barren_batches) return wanted.features;
    const Allowed allowed = allowed_for(worker.candidate(), kind, worker.random());
    for (const Case& question : domain.generate(kind, allowed, worker.random())) {
      const Features features = domain.features_of(question);
      if (!features.within(allowed) || (!wanted.any_case && features.common_with(wanted.features).empty())) continue;
      if (!worker.goes_on(deadline)) break;
      worker.check(Stage::rare_features, question);
      worker.flush();
      wanted = wanted_of(run, kind, wanted.features);
      barren = 0;
    }
  }
  return {};
}

}  // namespace

void self_test(Run& run, Worker& worker, const std::vector<Kind>& kinds, Deadline deadline) {
  ContraryEngine contrary;
  for (const Kind kind : kinds) {
    for (std::size_t number = 0; number < spec_of(kind).examples.size(); ++number) {
      Case question = spec_of(kind).example(number);
      if (!Trial(question, Effort::quick).hear(contrary, *find_engine("reference")).is_finding()) {
        run.keep(
            tl::unexpected(Error{Error::Cause::exhausted, "the judge failed its self-test on " + to_json(question)}));
      }
      if (!worker.candidate().takes(question)) question.flavor = flavors_to_generate(worker.candidate(), kind).front();
      if (worker.goes_on(deadline)) worker.check(Stage::self_test, question);
    }
  }
  worker.flush();
}

Judgement ask_stored(Run& run, const Finding& stored, const EngineEntry& entry, const EngineChoice& choice) {
  Judgement again = replay_finding(stored, entry, choice);
  if (!stored.raw_target.empty()) return again;
  Tally tally;
  count_case(tally, stored.question, again, stored.question.expect, Basis::recorded);
  count(row_of(tally.stages, name_of(Stage::stored)), again, stored.question.expect);
  run.count(tally);
  return again;
}

void replay_corpus(Run& run, Worker& worker, const std::vector<Kind>& kinds, Deadline deadline) {
  std::vector<Case> cases = own_cases_below(corpus_folder());
  std::erase_if(cases, [&](const Case& question) {
    return std::ranges::count(kinds, question.kind) == 0 || !worker.candidate().takes(question);
  });
  // The slow ones go last, in case the time runs out.
  std::ranges::sort(cases, {}, [](const Case& each) { return std::pair(spec_of(each.kind).is_slow, to_json(each)); });
  std::size_t done = 0;
  while (done < cases.size() && worker.goes_on(deadline)) worker.check(Stage::corpus, cases[done++]);
  worker.flush();
  if (done < cases.size()) run.warn(fmt::format("only {} of the corpus's {} cases were replayed", done, cases.size()));
}

void reach_rare_features(Run& run, Worker& worker, const std::vector<Kind>& kinds) {
  const Deadline deadline = deadline_in(std::chrono::seconds(20));
  Features barren;
  Features open;  // in a kind whose search did not give up on them
  for (const Kind kind : kinds) {
    if (spec_of(kind).transforms) continue;
    const Features none_made = seek_features(run, worker, kind, deadline);
    barren.add(none_made);
    open.add(features_to_generate(worker.candidate(), kind).without(none_made));
  }
  std::string names;
  run.locked([&](RunRecord& record) {
    for (const Feature feature : barren.without(open).list()) {
      if (record.tally.reach_of_feature(name_of(feature)).asked() > 0) continue;
      std::erase(record.candidate.features, name_of(feature));
      names += fmt::format(" {}", name_of(feature));
    }
  });
  if (!names.empty())
    run.warn("no case can have these features, within the flavor and the rest that is declared:" + names);
}

void ask_other_engines(Run& run, FindingStore& store, const EngineEntry& candidate) {
  if (candidate.role != EngineEntry::Role::outside || store.findings().empty() || interrupted()) return;
  std::vector<EngineEntry> others;
  std::ranges::copy_if(all_engines(), std::back_inserter(others), [&](const EngineEntry& entry) {
    // One that is slow to start is worth it only in the candidate's own flavor.
    return entry.role == EngineEntry::Role::outside && entry.missing.empty() &&
           (!needs_compiling(entry) || (entry.flavors == candidate.flavors && is_compiled(entry)));
  });
  run.locked([&](RunRecord& /*record*/) {
    FindingsFile content = store.content();
    gather_opinions(content.findings, others);
    store.replace(std::move(content));
  });
}

void keep_freed_memory() {
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 128 << 20);
}

}  // namespace arden::fuzz
