#include "fuzz/judge/grouping.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <tuple>

#include "fuzz/kinds/table.h"

namespace arden::fuzz {
namespace {

bool has_rank(const Traits& traits, Trait::Rank least) {
  return std::ranges::any_of(traits, [&](const Trait& trait) { return trait.rank >= least; });
}

std::string group_by_features(const Finding& finding) {
  const Case& question = finding.question;
  std::string key = fmt::format("{} {}", finding.engine, name_of(finding.fault));
  if (!finding.raw_target.empty()) return fmt::format("{} {} {}", key, finding.raw_target, finding.reason);
  const Kind kind = in_table_order({question.kind, spec_of(question.kind).twin.value_or(question.kind)}).front();
  key += fmt::format(" {}", name_of(kind));
  if (finding.fault == Fault::broken) return fmt::format("{} {}", key, cause_in(finding.reason));
  if (!finding.after.empty()) return key + " stateful";
  for (const Feature feature : domain_of(question.kind).features_of(question).list()) {
    key += fmt::format(" {}", name_of(feature));
  }
  return fmt::format("{} size-{}", key, std::bit_width(size_of(question) / 32) / 2);
}

}  // namespace

bool are_of_one_sort(const Finding& one, const Finding& other) {
  if (one.engine != other.engine || &domain_of(one.question.kind) != &domain_of(other.question.kind)) return false;
  if (is_wrong_answer(one.fault)) return is_wrong_answer(other.fault);
  return one.fault == other.fault && (one.fault != Fault::broken || cause_in(one.reason) == cause_in(other.reason));
}

bool have_one_symptom(const Finding& one, const Finding& other) {
  const bool is_untold = one.symptom.empty() || other.symptom.empty();
  return are_of_one_sort(one, other) && one.fault == other.fault && (is_untold || one.symptom == other.symptom);
}

bool holds_cause_of(const Finding& earlier, const Finding& failure, const Traits& traits) {
  if (!earlier.cause || !std::ranges::includes(traits, earlier.cause->needs)) return false;
  return has_rank(earlier.cause->needs, Trait::Rank::plain) ? are_of_one_sort(earlier, failure)
                                                            : have_one_symptom(earlier, failure);
}

// The less a cause says, the more it could hide, and so the more alike the symptoms must be.
bool has_cause_of(const Finding& earlier, const Finding& later) {
  using enum Trait::Rank;
  if (!earlier.cause || !later.cause) {
    return earlier.engine == later.engine && group_by_features(earlier) == group_by_features(later);
  }
  const Traits& needs = earlier.cause->needs;
  if (!holds_cause_of(earlier, later, later.cause->needs)) return false;
  Traits more;
  std::ranges::set_difference(later.cause->needs, needs, std::inserter(more, more.end()));
  const bool is_about_size = std::ranges::count(needs, size, &Trait::rank) > 0;
  if (has_rank(more, is_about_size ? distinct : size)) return false;
  return more.empty() || has_rank(needs, size) || have_one_symptom(earlier, later);
}

std::string group_of(const Finding& finding) {
  if (!finding.cause) return group_by_features(finding);
  const std::string_view how = finding.fault == Fault::broken ? cause_in(finding.reason) : finding.symptom;
  std::string key = fmt::format("{} {} {}{}{}", finding.engine, name_of(finding.question.kind), name_of(finding.fault),
                                how.empty() ? "" : " ", how);
  for (const Trait& trait : finding.cause->needs) key += ", " + trait.name;
  return key;
}

bool is_simpler(const Finding& one, const Finding& other) {
  const auto rank = [](const Finding& each) {
    return std::tuple(!each.minimal, each.after.size(), size_of(each.question), to_json(each.question), !each.cause);
  };
  return rank(one) < rank(other);
}

bool add_to_groups(std::vector<Finding>& groups, const Finding& finding) {
  const auto is_explained = [&](const Finding& each) {
    return each.status == Finding::Status::fresh && has_cause_of(finding, each);
  };
  auto group = std::ranges::find_if(groups, [&](const Finding& each) { return has_cause_of(each, finding); });
  const bool is_wider = group == groups.end();
  if (is_wider) group = std::ranges::find_if(groups, is_explained);
  if (group == groups.end()) {
    groups.push_back(finding);
    return true;
  }
  Finding merged = is_wider || (has_cause_of(finding, *group) && is_simpler(finding, *group)) ? finding : *group;
  merged.status = group->status;
  merged.first_seen = group->first_seen;
  merged.count = group->count + finding.count;
  *group = std::move(merged);
  if (is_wider) groups.erase(std::remove_if(group + 1, groups.end(), is_explained), groups.end());
  return false;
}

void CauseBook::add(const Finding& finding) {
  const std::lock_guard lock(mutex_);
  const auto explains = [&](const Finding& each) { return has_cause_of(each, finding); };
  if (!finding.cause || std::ranges::any_of(*findings_, explains)) return;
  std::vector<Finding> more = *findings_;
  add_to_groups(more, finding);
  findings_ = std::make_shared<std::vector<Finding>>(std::move(more));
}

std::shared_ptr<const std::vector<Finding>> CauseBook::findings() const {
  const std::lock_guard lock(mutex_);
  return findings_;
}

}  // namespace arden::fuzz
