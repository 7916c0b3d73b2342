// Makes cases and puts them to its own instances of the engines, on one thread.
#pragma once

#include <map>

#include "fuzz/judge/comparison.h"
#include "fuzz/kinds/enumeration.h"
#include "fuzz/run/observer.h"
#include "fuzz/run/small_cases.h"

namespace arden::fuzz {

// Who is asked, and about what.
struct Lineup {
  EngineEntry candidate;  // Cases keep to its features and flavors.
  std::vector<EngineEntry> engines;
  std::optional<std::size_t> other_engines;  // as in Comparison::Settings
  double share_of_small_cases = 0.25;        // of the time for fuzzing
};

std::vector<Kind> common_kinds(const EngineEntry& candidate, const std::set<Kind>& chosen);
std::vector<Flavor> flavors_to_generate(const EngineEntry& candidate, Kind kind);
// All that cases of this kind can have in those flavors, whether the candidate declares it or not.
Features features_to_generate(const EngineEntry& candidate, Kind kind);
// What the next cases of a kind keep to.
Allowed allowed_for(const EngineEntry& candidate, Kind kind, Random& random);

class Worker {
 public:
  // Findings are shrunk until `end`.
  Worker(Lineup lineup, Observer& observer, Seed seed, Deadline end);

  const EngineEntry& candidate() const { return candidate_; }
  Random& random() { return random_; }
  bool goes_on(Deadline deadline) const { return !observer_.should_stop() && !has_passed(deadline); }

  Comparison::Report check(Stage stage, const Case& question);
  // Hands the observer what has been counted. `check` does so now and then.
  void flush();

  // Each of these runs until the deadline, or until it has no more to do.
  void enumerate(Kind kind, EnumerationCursor& cursor, Shard shard, Deadline deadline);
  void check_laws(const std::vector<Kind>& kinds, Deadline deadline);
  void prove_tables(const std::vector<Kind>& kinds, Deadline deadline);
  void fuzz(const std::vector<Kind>& kinds, Deadline deadline);
  // Enumeration, laws and fuzzing of one kind, each for its share of the time.
  void take_turn(Kind kind, std::optional<EnumerationCursor>& cursor, Shard shard, Deadline deadline);

  // A case for `fuzz` to come back to.
  void remember(const Case& question);

 private:
  // Runs `step` again and again, each time for the kind that is furthest behind its share of the time, and drops a
  // kind for which it returns false.
  void share_time(std::vector<Kind> kinds, Deadline deadline, const std::function<bool(Kind)>& step);
  void fuzz_once(Kind kind, bool with_twin, Deadline deadline);
  void ask_small_cases(Kind kind, Deadline deadline);

  EngineEntry candidate_;
  Observer& observer_;
  Random random_;
  Comparison comparison_;
  Deadline next_flush_{};
  bool has_crashed_ = false;
  std::map<Kind, std::chrono::duration<double>> time_spent_;
  std::map<Kind, std::vector<Case>> earlier_;
  double share_of_small_cases_;
  SmallCases small_cases_;
  // By kind: how far small cases are behind their share.
  std::map<Kind, std::chrono::duration<double>> owed_to_small_cases_;
  // Cases that the engine transformed, one for each sort of change, so that its rare rules get as much as its common
  // ones.
  std::map<Kind, std::map<std::size_t, Case>> changed_;
};

}  // namespace arden::fuzz
