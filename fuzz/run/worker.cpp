#include "fuzz/run/worker.h"

#include <algorithm>
#include <utility>

#include "fuzz/engines/protocol/declaration.h"
#include "fuzz/judge/counting.h"
#include "fuzz/kinds/table.h"

namespace arden::fuzz {
namespace {

constexpr std::size_t earlier_cases_kept = 256;
constexpr std::chrono::milliseconds time_between_flushes{50};
constexpr std::chrono::milliseconds longest_small_case{25};

}  // namespace

std::vector<Flavor> flavors_to_generate(const EngineEntry& candidate, Kind kind) {
  std::vector<Flavor> flavors(candidate.flavors_in(kind).begin(), candidate.flavors_in(kind).end());
  // An outside library lists re2 beside its true flavor, for the sake of stored cases.
  if (candidate.role == EngineEntry::Role::outside && flavors.size() == 2) std::erase(flavors, Flavor::re2);
  return flavors;
}

Features features_to_generate(const EngineEntry& candidate, Kind kind) {
  if (spec_of(kind).transforms) return {};
  if (!takes_flavor(kind)) return spec_of(kind).features;
  Features features;
  for (const Flavor flavor : flavors_to_generate(candidate, kind)) features.add(features_in_flavor(flavor));
  return features.common_with(spec_of(kind).features);
}

std::vector<Kind> common_kinds(const EngineEntry& candidate, const std::set<Kind>& chosen) {
  std::vector<Kind> common = in_table_order(chosen);
  std::erase_if(common, [&](Kind kind) { return !candidate.kinds.contains(kind); });
  return common;
}

Allowed allowed_for(const EngineEntry& candidate, Kind kind, Random& random) {
  if (!takes_flavor(kind)) return candidate.features;
  const std::vector<Flavor> flavors = flavors_to_generate(candidate, kind);
  return {candidate.features, random.one_in(2) ? random.pick(flavors) : flavors.front()};
}

Worker::Worker(Lineup lineup, Observer& observer, Seed seed, Deadline end)
    : candidate_(std::move(lineup.candidate)),
      observer_(observer),
      random_(seed),
      comparison_(std::move(lineup.engines), {.other_engines = lineup.other_engines,
                                              .shrink_until = end,
                                              .on_suspect =
                                                  [this](const Finding& finding) {
                                                    flush();
                                                    observer_.suspect(finding);
                                                  },
                                              .on_finding = [this](const Finding& f) { observer_.report(f); },
                                              .book = observer.book}),
      share_of_small_cases_(lineup.share_of_small_cases) {}

Comparison::Report Worker::check(Stage stage, const Case& question) {
  observer_.asking(&question);
  comparison_.measure_reach(stage != Stage::enumeration);
  Comparison::Report report = comparison_.check(question);
  observer_.asking(nullptr);
  count(row_of(comparison_.tally().stages, name_of(stage)), report.judgement, report.truth);
  has_crashed_ |= report.judgement.is_finding() && report.judgement.fault == Fault::broken;
  if (spec_of(question.kind).transforms && report.judgement.is_agreed()) {
    // Neighbours of neighbours would grow, and ever fewer edits would touch the part that was changed.
    Case& kept =
        changed_[question.kind].try_emplace(report.judgement.effect % earlier_cases_kept, question).first->second;
    if (size_of(question) <= size_of(kept) + (random_.one_in(8) ? 3 : 0)) kept = question;
  }
  if (has_passed(next_flush_)) flush();
  return report;
}

void Worker::flush() {
  observer_.count(std::exchange(comparison_.tally(), {}));
  next_flush_ = deadline_in(time_between_flushes);
}

void Worker::enumerate(Kind kind, EnumerationCursor& cursor, Shard shard, Deadline deadline) {
  const Allowed allowed(candidate_.features,
                        takes_flavor(kind) ? flavors_to_generate(candidate_, kind).front() : Flavor::re2);
  enumerate_from(cursor, kind, allowed, shard, [&](const Case& question) {
    if (!goes_on(deadline)) return false;
    check(Stage::enumeration, question);
    return true;
  });
  flush();
}

void Worker::share_time(std::vector<Kind> kinds, Deadline deadline, const std::function<bool(Kind)>& step) {
  while (!kinds.empty() && goes_on(deadline)) {
    const Kind kind =
        *std::ranges::min_element(kinds, {}, [&](Kind each) { return time_spent_[each] / spec_of(each).share; });
    const Deadline start = std::chrono::steady_clock::now();
    if (!step(kind)) std::erase(kinds, kind);
    time_spent_[kind] += std::chrono::steady_clock::now() - start;
  }
  flush();
}

void Worker::check_laws(const std::vector<Kind>& kinds, Deadline deadline) {
  share_time(kinds, deadline, [&](Kind kind) {
    auto law = domain_of(kind).instantiate_law(kind, allowed_for(candidate_, kind, random_), random_);
    if (!law) return false;
    if (!law->expected.expect) law->expected.expect = check(Stage::properties, law->same_as).truth;
    law->expected.note = law->law;
    check(Stage::properties, law->expected);
    return true;
  });
}

// The table comes from an instance in this process, so only for a case that the candidate has just come through.
void Worker::prove_tables(const std::vector<Kind>& kinds, Deadline deadline) {
  std::vector<Kind> tabled;
  std::ranges::copy_if(kinds, std::back_inserter(tabled), [](Kind kind) { return spec_of(kind).has_tables; });
  if (tabled.empty() || candidate_.role != EngineEntry::Role::optimized) return;
  const std::unique_ptr<Engine> engine = candidate_.create();
  const Features allowed = candidate_.features.common_with(Features::known_to(Protocol::first));
  while (goes_on(deadline) && !has_crashed_) {
    const Kind kind = random_.pick(tabled);
    Case question = domain_of(kind).generate(kind, allowed.without({Feature::long_input}), random_).at(0);
    if (!check(Stage::tables, question).judgement.is_agreed()) continue;
    const std::optional<syntax::ByteTable> table = engine->table_for(question);
    if (!table) continue;
    const reference::Check proof = domain_of(kind).examine_table(question, *table);
    if (proof.is_valid()) ++comparison_.tally().tables_proved;
    question.expect.reset();
    if (!proof.is_invalid()) continue;
    const Comparison::Report report = check(Stage::tables, question);
    if (report.judgement.is_finding()) continue;
    question.expect = report.truth;
    observer_.report({.question = question,
                      .engine = candidate_.name,
                      .fault = Fault::bad_evidence,
                      .reason = "answers this case rightly, but builds a table that is wrong on it"});
  }
  flush();
}

void Worker::fuzz(const std::vector<Kind>& kinds, Deadline deadline) {
  share_time(kinds, deadline, [&](Kind kind) {
    const std::optional<Kind> twin = spec_of(kind).twin;
    const Deadline start = std::chrono::steady_clock::now();
    auto& owed = owed_to_small_cases_[kind];
    const bool is_small = owed.count() > 0;
    is_small ? ask_small_cases(kind, deadline)
             : fuzz_once(kind, twin && std::ranges::count(kinds, *twin) > 0, deadline);
    owed += (std::chrono::steady_clock::now() - start) * (share_of_small_cases_ - (is_small ? 1 : 0));
    return true;
  });
}

// The cases of a batch are alike, so after a slow one the rest would be slow too.
void Worker::ask_small_cases(Kind kind, Deadline deadline) {
  for (const Case& question : small_cases_.next_batch(kind, allowed_for(candidate_, kind, random_), random_)) {
    const Deadline slow = deadline_in(longest_small_case);
    if (!goes_on(deadline)) return;
    check(Stage::small_cases, question);
    if (has_passed(slow)) return;
  }
}

void Worker::take_turn(Kind kind, std::optional<EnumerationCursor>& cursor, Shard shard, Deadline deadline) {
  const std::chrono::milliseconds time = time_until(deadline);
  if (cursor) enumerate(kind, *cursor, shard, deadline_in(time * 0.15));
  check_laws({kind}, std::min(deadline, deadline_in(time * 0.1)));
  fuzz({kind}, std::max(deadline, deadline_in(time * 0.3)));
}

void Worker::remember(const Case& question) {
  std::vector<Case>& earlier = earlier_[question.kind];
  if (earlier.size() < earlier_cases_kept) {
    earlier.push_back(question);
  } else {
    earlier[random_.below(earlier.size())] = question;
  }
}

// Besides new cases, earlier ones come back changed, or as they were, to bring out state kept between calls.
void Worker::fuzz_once(Kind kind, bool with_twin, Deadline deadline) {
  const Domain& domain = domain_of(kind);
  const Allowed allowed = allowed_for(candidate_, kind, random_);
  std::vector<Case> batch = domain.generate(kind, allowed, random_);
  if (batch.empty()) return;
  remember(random_.pick(batch));

  if (random_.one_in(2)) batch.push_back(domain.mutate(random_.pick(batch), allowed, random_));
  if (random_.one_in(4)) batch.push_back(random_.pick(batch));
  if (random_.one_in(4)) batch.push_back(random_.pick(earlier_[kind]));
  for (std::size_t more = changed_[kind].empty() ? 0 : batch.size(); more > 0; --more) {
    batch.push_back(domain.mutate(random_.pick(changed_[kind]).second, allowed, random_));
  }
  if (random_.one_in(2)) random_.shuffle(batch);
  for (Case& question : batch) {
    const bool fits_twin = with_twin && question.as == syntax::Sameness::language &&
                           (question.flavor == Flavor::re2 || takes_flavor(*spec_of(kind).twin));
    if (fits_twin && random_.one_in(16)) question.kind = *spec_of(kind).twin;
    question.expect.reset();
    if (goes_on(deadline)) check(Stage::fuzzing, question);
  }
}

}  // namespace arden::fuzz
