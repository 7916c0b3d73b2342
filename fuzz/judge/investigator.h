// Decides whether a failure of one engine is a finding that the run has already, and if not, works out its cause.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "fuzz/judge/grouping.h"
#include "fuzz/judge/shrinker.h"

namespace arden::fuzz {

class Investigator {
 public:
  struct Suspect {
    Finding failure;  // with its true answer
    // It holds an earlier finding's cause, and goes away when that is removed. Only shrinking it could tell more.
    bool is_familiar = false;
  };

  Investigator(const EngineEntry& entry, std::shared_ptr<CauseBook> book);

  // Takes earlier causes out of a failure for as long as it stays one. This costs a few cases.
  Suspect screen(Finding failure);

  // The earlier finding with the same cause, or else a new one, shrunk and with its cause, which the book gets too.
  // Nothing for a familiar failure that there was no time to shrink.
  std::optional<Finding> explain(const Suspect& suspect, const History& history, Deadline deadline);

 private:
  // A shrunk case with its own cause, and the finding that it belongs to.
  struct Solved {
    Finding shrunk;
    Finding finding;
  };

  std::vector<const Finding*> precedents();
  Experiment avoiding_other_causes(const Finding& failure, const Traits& own, Laboratory::Sought sought);
  std::optional<Finding> without_cause(const Finding& failure, const Cause& cause);
  std::optional<Finding> finding_for(const Finding& shrunk);
  Finding with_cause(Finding shrunk, Deadline deadline);
  std::optional<Finding> finding_among_several(const Finding& shrunk, Deadline deadline);
  Finding with_own_cause(Finding shrunk, Deadline deadline);
  std::optional<Finding> root_of(const Finding& shrunk, Deadline deadline);
  Finding explain_afresh(const Finding& failure, const History& history, Deadline deadline);

  Laboratory laboratory_;
  std::shared_ptr<CauseBook> book_;
  std::shared_ptr<const std::vector<Finding>> findings_;  // the book's, as of the last failure
  std::vector<Solved> solved_;
};

}  // namespace arden::fuzz
