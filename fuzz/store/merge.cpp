#include "fuzz/store/merge.h"

#include <algorithm>
#include <set>

#include "fuzz/base/files.h"
#include "fuzz/judge/grouping.h"
#include "fuzz/store/campaign_index.h"
#include "fuzz/store/coverage.h"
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

// Two shards may have told one cause in different words.
std::string key_among(const ByName<Finding>& groups, const Finding& finding) {
  const auto group = std::ranges::find_if(groups, [&](const auto& each) {
    return has_cause_of(each.second, finding) && has_cause_of(finding, each.second);
  });
  return group == groups.end() ? group_of(finding) : group->first;
}

void join_finding(ByName<Finding>& groups, const Finding& finding) {
  const auto [place, added] = groups.try_emplace(key_among(groups, finding), finding);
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
  const auto tonight = groups.find(key_among(groups, earlier));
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

struct ShardFolder {
  CampaignIndex index;
  FindingsFile content;
};

void join_shards(const std::vector<ShardFolder>& parts, CampaignFolder& whole) {
  ByName<RunRecord> runs;
  ByName<Finding> groups;
  const FindingsFile& held = whole.store.content();
  std::set<std::string> other_lines(held.other_lines.begin(), held.other_lines.end());
  for (const auto& [index, content] : parts) {
    for (const RunRecord& run : index.latest) runs.emplace(run.id, run);
    for (const Finding& finding : content.findings) join_finding(groups, finding);
    other_lines.insert(content.other_lines.begin(), content.other_lines.end());
    whole.index.turns = std::max(whole.index.turns, index.turns);
  }
  std::vector<RunRecord>& latest = whole.index.latest;
  const bool same_night = std::ranges::any_of(latest, [&](const RunRecord& run) { return runs.contains(run.id); });
  for (const Finding& finding : held.findings) {
    same_night ? join_finding(groups, finding) : join_last_night(groups, finding);
  }
  if (same_night) {
    for (const RunRecord& run : latest) runs.emplace(run.id, run);
  }
  latest.clear();
  for (auto& [id, run] : runs) latest.push_back(std::move(run));
  FindingsFile joined{.other_lines = {other_lines.begin(), other_lines.end()}};
  for (auto& [key, finding] : groups) joined.findings.push_back(std::move(finding));
  // Which shard named a group must not show.
  std::ranges::sort(joined.findings, {}, group_of);
  whole.store.replace(std::move(joined));
}

}  // namespace

Result<RunResult> merge_campaigns(const std::vector<std::filesystem::path>& folders,
                                  const std::filesystem::path& into) {
  std::vector<ShardFolder> parts;
  for (const std::filesystem::path& folder : folders) {
    if (!is_campaign_folder(folder)) {
      return tl::unexpected(Error{.message = folder.string() + " is not a campaign folder: it has no campaign.json"});
    }
    Result<CampaignIndex> index = read_index(folder);
    Result<FindingsFile> content = read_findings(folder / findings_file);
    if (!index || !content) return tl::unexpected(index ? content.error() : index.error());
    parts.push_back({*std::move(index), *std::move(content)});
  }
  Result<CampaignFolder> whole = CampaignFolder::open(into);
  if (!whole) return tl::unexpected(whole.error());
  join_shards(parts, *whole);

  Result<void> done;
  for (const std::filesystem::path& folder : folders) {
    for (const char* name : {"corpus", "crashing", "runs"}) {
      if (done) done = copy_missing(folder / name, into / name);
    }
  }
  return done.and_then([&] { return whole->save(); }).and_then([&] { return merge_profiles(folders, into); }).map([&] {
    return whole->result();
  });
}

}  // namespace arden::fuzz
