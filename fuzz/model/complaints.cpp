#include "fuzz/model/complaints.h"

#include <fmt/core.h>

#include <utility>

namespace arden::fuzz {

void Complaints::add(std::string message) {
  if (count_ > 0 && message == last_) return;
  if (++count_ <= most_shown) first_.push_back(message);
  last_ = std::move(message);
}

std::vector<std::string> Complaints::messages() const {
  std::vector<std::string> shown = first_;
  if (count_ > most_shown + 1)
    shown.push_back(fmt::format("... {} more, of {} in all, and then:", count_ - most_shown - 1, count_));
  if (count_ > most_shown) shown.push_back(last_);
  return shown;
}

}  // namespace arden::fuzz
