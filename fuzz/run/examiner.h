// The stages of a certification that need no fuzz target, on one instance of the candidate and one thread.
#pragma once

#include <map>

#include "fuzz/judge/comparison.h"
#include "fuzz/kinds/enumeration.h"
#include "fuzz/run/docket.h"

namespace arden::fuzz {

class Examiner {
 public:
  Examiner(const EngineEntry& candidate, const CertificationPlan& plan, Docket& docket, Seed seed, Deadline end);

  // A few trivial cases for the candidate, which the judge must also reject when their answers are turned round.
  Result<void> self_test();
  // Each of these runs until the deadline, or until it has no more to do. A later call goes on from there.
  void replay(std::span<const Case> cases, Deadline deadline);
  void enumerate(Deadline deadline);
  void check_laws(Deadline deadline);
  void prove_tables(Deadline deadline);
  void fuzz(Deadline deadline);

  const std::map<Kind, EnumerationCursor>& enumerated() const { return enumerated_; }
  std::uint64_t tables_proved() const { return tables_proved_; }

 private:
  bool goes_on(Deadline deadline) const;
  Comparison::Report check(Stage stage, const Case& question);
  // Runs `step` again and again, each time for the kind that is furthest behind its share of the time.
  void share_time(Deadline deadline, const std::function<void(Kind)>& step);
  void fuzz_once(Kind kind, Deadline deadline);

  const EngineEntry& candidate_;
  const CertificationPlan& plan_;
  Docket& docket_;
  Features allowed_;
  Random random_;
  Comparison comparison_;
  std::map<Kind, EnumerationCursor> enumerated_;
  std::map<Kind, std::chrono::duration<double>> time_spent_;
  std::map<Kind, std::vector<Case>> earlier_;
  std::uint64_t tables_proved_ = 0;
  std::size_t replayed_ = 0;
};

}  // namespace arden::fuzz
