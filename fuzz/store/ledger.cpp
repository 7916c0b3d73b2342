#include "fuzz/store/ledger.h"

#include <algorithm>

#include "fuzz/base/files.h"
#include "fuzz/judge/grouping.h"
#include "fuzz/run/stored.h"

namespace arden::fuzz {

void begin_night(CampaignRecord& record, RunRecord run) {
  const bool reported = !record.latest.empty() && std::ranges::all_of(record.latest, &RunRecord::finished);
  for (Finding& finding : record.findings) {
    if (reported && finding.fails_the_run()) finding.status = Finding::Status::known;
  }
  record.latest = {std::move(run)};
}

void recheck_findings(std::vector<Finding>& findings) {
  for (Finding& finding : findings) {
    const EngineChoice choice{.text = finding.raw_target.empty() ? finding.engine : "optimized"};
    const Result<EngineEntry> entry = resolve(choice);
    if (!entry) continue;
    const Judgement::Outcome outcome = replay_finding(finding, *entry, choice).outcome;
    // A finding that nobody has been told of stays new, even if it does not repeat.
    if (outcome == Judgement::Outcome::agreed && !finding.fails_the_run()) finding.status = Finding::Status::fixed;
    if (outcome == Judgement::Outcome::finding && finding.status == Finding::Status::fixed) {
      finding.status = Finding::Status::returned;
    }
  }
}

bool enter_finding(std::vector<Finding>& findings, Finding finding) {
  finding.status = Finding::Status::fresh;
  finding.first_seen = utc_now();
  const std::string key = group_of(finding);
  const auto fixed = std::ranges::find_if(
      findings, [&](const Finding& each) { return each.status == Finding::Status::fixed && group_of(each) == key; });
  if (fixed == findings.end()) return add_to_groups(findings, finding);
  // The old example passes now, so the new one takes its place.
  finding.status = Finding::Status::returned;
  finding.first_seen = fixed->first_seen;
  *fixed = std::move(finding);
  return true;
}

}  // namespace arden::fuzz
