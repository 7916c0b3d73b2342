// Which findings are taken to have one cause.
#pragma once

#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "fuzz/model/finding.h"

namespace arden::fuzz {

// Whether the engine went wrong in the same general way: by a wrong answer of any form, say, or by the same signal.
bool are_of_one_sort(const Finding& one, const Finding& other);
bool have_one_symptom(const Finding& one, const Finding& other);

// Whether a failure with these traits has all that the cause of `earlier` needs. It may still have another.
bool holds_cause_of(const Finding& earlier, const Finding& failure, const Traits& traits);

// Whether `later` goes away without any one thing that `earlier` needs, and itself needs nothing more that is telling.
// Findings of the first release have no cause, and go by their features and their size.
bool has_cause_of(const Finding& earlier, const Finding& later);

// A name that findings with just the same cause share.
std::string group_of(const Finding& finding);

// Which of two findings in a group is the better example.
bool is_simpler(const Finding& one, const Finding& other);

// Adds a finding to its group, which keeps its status. One with a wider cause takes the place of the new findings that
// it explains. Returns whether there is one more group.
bool add_to_groups(std::vector<Finding>& groups, const Finding& finding);

// The findings so far, for the workers of a run to share.
class CauseBook {
 public:
  void add(const Finding& finding);
  std::shared_ptr<const std::vector<Finding>> findings() const;

 private:
  mutable std::mutex mutex_;
  std::shared_ptr<const std::vector<Finding>> findings_ = std::make_shared<std::vector<Finding>>();
};

}  // namespace arden::fuzz
