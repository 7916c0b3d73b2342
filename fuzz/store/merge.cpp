#include "fuzz/store/merge.h"

#include <algorithm>

#include "fuzz/base/files.h"
#include "fuzz/judge/grouping.h"
#include "fuzz/report/coverage.h"
#include "fuzz/report/reports.h"
#include "fuzz/store/case_files.h"
#include "fuzz/store/folder.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

// One shard that still sees a finding outweighs those that call it fixed, and one that knew it those that did not.
Finding::Status joined_status(Finding::Status one, Finding::Status other) {
  using enum Finding::Status;
  for (const Finding::Status status : {returned, known, fresh}) {
    if (one == status || other == status) return status;
  }
  return fixed;
}

void join_finding(ByName<Finding>& groups, const Finding& finding) {
  const auto [place, added] = groups.try_emplace(group_of(finding), finding);
  if (added) return;
  const Finding& held = place->second;
  const auto is_fixed = [](const Finding& each) { return each.status == Finding::Status::fixed; };
  const bool replaces = is_fixed(finding) == is_fixed(held) ? is_simpler(finding, held) : is_fixed(held);
  Finding joined = replaces ? finding : held;
  joined.status = joined_status(held.status, finding.status);
  joined.first_seen = std::min(held.first_seen, finding.first_seen);
  joined.count = std::max(held.count, finding.count);
  place->second = std::move(joined);
}

// Tonight's findings, seen against those of the folder's last night.
void join_last_night(ByName<Finding>& groups, Finding earlier) {
  const auto tonight = groups.find(group_of(earlier));
  if (earlier.fails_the_run()) earlier.status = Finding::Status::known;
  if (tonight == groups.end()) {
    groups.emplace(group_of(earlier), earlier);
    return;
  }
  Finding& finding = tonight->second;
  finding.first_seen = std::min(finding.first_seen, earlier.first_seen);
  if (finding.status != Finding::Status::fresh) return;
  finding.status = earlier.status == Finding::Status::fixed ? Finding::Status::returned : Finding::Status::known;
}

Result<void> copy_missing(const std::filesystem::path& from, const std::filesystem::path& to) {
  if (!std::filesystem::is_directory(from)) return {};
  for (const std::filesystem::path& file : files_below(from)) {
    const std::filesystem::path copy = to / file.lexically_relative(from);
    if (std::filesystem::exists(copy)) continue;
    const Result<void> copied = make_folder(copy.parent_path())
                                    .and_then([&] { return syntax::read_bytes(file); })
                                    .and_then([&](const std::string& bytes) { return write_atomically(copy, bytes); });
    if (!copied) return copied;
  }
  return {};
}

void join_records(const std::vector<CampaignRecord>& parts, CampaignRecord& whole) {
  ByName<RunRecord> runs;
  ByName<Finding> groups;
  std::set<std::string> other_lines(whole.other_lines.begin(), whole.other_lines.end());
  for (const CampaignRecord& part : parts) {
    for (const RunRecord& run : part.latest) runs.emplace(run.id, run);
    for (const Finding& finding : part.findings) join_finding(groups, finding);
    other_lines.insert(part.other_lines.begin(), part.other_lines.end());
    whole.turns = std::max(whole.turns, part.turns);
  }
  const bool same_night =
      std::ranges::any_of(whole.latest, [&](const RunRecord& run) { return runs.contains(run.id); });
  for (const Finding& finding : whole.findings)
    same_night ? join_finding(groups, finding) : join_last_night(groups, finding);
  if (same_night) {
    for (const RunRecord& run : whole.latest) runs.emplace(run.id, run);
  }
  whole.latest.clear();
  whole.findings.clear();
  for (auto& [id, run] : runs) whole.latest.push_back(std::move(run));
  for (auto& [key, finding] : groups) whole.findings.push_back(std::move(finding));
  whole.other_lines.assign(other_lines.begin(), other_lines.end());
}

}  // namespace

Result<CampaignRecord> merge_campaigns(const std::vector<std::filesystem::path>& folders,
                                       const std::filesystem::path& into) {
  std::vector<CampaignRecord> parts;
  for (const std::filesystem::path& folder : folders) {
    if (!is_campaign_folder(folder)) {
      return tl::unexpected(Error{.message = folder.string() + " is not a campaign folder: it has no campaign.json"});
    }
    Result<CampaignRecord> part = read_record(folder);
    if (!part) return part;
    parts.push_back(*std::move(part));
  }
  Result<CampaignFolder> whole = CampaignFolder::open(into);
  if (!whole) return tl::unexpected(whole.error());
  join_records(parts, whole->record());

  Result<void> done;
  for (const std::filesystem::path& folder : folders) {
    if (done) done = copy_missing(folder / "corpus", into / "corpus");
    if (done) done = copy_missing(folder / "runs", into / "runs");
  }
  return done.and_then([&] { return whole->save(); })
      .and_then([&] { return merge_profiles(folders, into); })
      .and_then([&] { return write_reports(into, whole->record()); })
      .map([&] { return whole->record(); });
}

}  // namespace arden::fuzz
