#include "fuzz/judge/grouping.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <tuple>

#include "fuzz/kinds/table.h"

namespace arden::fuzz {

Kind kind_for_grouping(Kind kind) { return in_table_order({kind, spec_of(kind).twin.value_or(kind)}).front(); }

std::string group_of(const Finding& finding) {
  const Case& question = finding.question;
  std::string key = fmt::format("{} {}", finding.engine, name_of(finding.fault));
  if (!finding.raw_target.empty()) return fmt::format("{} {} {}", key, finding.raw_target, finding.reason);
  key += fmt::format(" {}", name_of(kind_for_grouping(question.kind)));
  if (finding.fault == Fault::broken) return fmt::format("{} {}", key, cause_in(finding.reason));
  if (!finding.after.empty()) return key + " stateful";
  for (const Feature feature : domain_of(question.kind).features_of(question).list()) {
    key += fmt::format(" {}", name_of(feature));
  }
  return fmt::format("{} size-{}", key, std::bit_width(size_of(question) / 32) / 2);
}

bool is_simpler(const Finding& one, const Finding& other) {
  const auto rank = [](const Finding& each) {
    return std::tuple(!each.minimal, each.after.size(), size_of(each.question), to_json(each.question));
  };
  return rank(one) < rank(other);
}

bool add_to_groups(std::vector<Finding>& groups, const Finding& finding) {
  const std::string key = group_of(finding);
  const auto group = std::ranges::find_if(groups, [&](const Finding& each) {
    return each.engine == finding.engine && each.fault == finding.fault && group_of(each) == key;
  });
  if (group == groups.end()) {
    groups.push_back(finding);
    return true;
  }
  Finding merged = is_simpler(finding, *group) ? finding : *group;
  merged.status = group->status;
  merged.first_seen = group->first_seen;
  merged.count = group->count + finding.count;
  *group = std::move(merged);
  return false;
}

}  // namespace arden::fuzz
