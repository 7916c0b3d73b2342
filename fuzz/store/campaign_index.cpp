#include "fuzz/store/campaign_index.h"

#include <fmt/core.h>

#include <algorithm>

#include "fuzz/base/files.h"
#include "fuzz/store/coverage.h"
#include "fuzz/store/run_format.h"
#include "syntax/cases/json.h"

namespace arden::fuzz {
namespace {

// A campaign replaces and deletes files under these names, so they must be Arden's own.
Result<void> check_nothing_in_the_way(const std::filesystem::path& path) {
  if (is_campaign_folder(path)) return {};
  std::vector<const char*> names = {"corpus", "work", "runs", "summary.json"};
  if (!std::filesystem::exists(path / "certification.json")) names.insert(names.end(), {"junit.xml", "report.html"});
  for (const char* name : names) {
    if (!std::filesystem::exists(path / name)) continue;
    return tl::unexpected(
        Error{.message = fmt::format("{} is not a campaign folder, and already holds {}: choose another", path.string(),
                                     name)});
  }
  return {};
}

}  // namespace

bool is_campaign_folder(const std::filesystem::path& folder) {
  std::error_code failure;
  return std::filesystem::exists(folder / "campaign.json", failure);
}

Result<CampaignIndex> read_index(const std::filesystem::path& folder) {
  CampaignIndex index;
  if (!is_campaign_folder(folder)) return index;
  const auto read = [&](const syntax::Json& json) -> Result<void> {
    if (json.at("format") != result_format) {
      return tl::unexpected(Error{.message = fmt::format("it has format {}, and this version of Arden reads format {}",
                                                         json.at("format").dump(), result_format)});
    }
    index.turns = json.at("turns");
    for (const std::filesystem::path id : json.at("latest").get<std::vector<std::string>>()) {
      Result<RunRecord> run = read_run(folder / "runs" / (id.filename().string() + ".json"));
      if (!run) return tl::unexpected(run.error());
      index.latest.push_back(*std::move(run));
    }
    for (const auto& [name, each] : json.at("targets").items()) {
      index.targets[name] = {each.at("minimised_size"),
                             {each.at("enumerated").at(0), each.at("enumerated").at(1)},
                             {each.at("shard").at(0), each.at("shard").at(1)},
                             each.value("engine", "")};
    }
    return {};
  };
  return read_json_file(folder / "campaign.json", read).map([&] { return std::move(index); });
}

Result<void> write_index(const std::filesystem::path& folder, const CampaignIndex& index) {
  syntax::Json json = {{"format", result_format},
                       {"latest", syntax::Json::array()},
                       {"turns", index.turns},
                       {"targets", syntax::Json::object()}};
  Result<void> written;
  for (const RunRecord& run : index.latest) {
    json["latest"].push_back(run.id);
    if (written) written = write_atomically(folder / "runs" / (run.id + ".json"), syntax::json_text(run) + '\n');
  }
  for (const auto& [name, memory] : index.targets) {
    json["targets"][name] = {{"minimised_size", memory.minimised_size},
                             {"enumerated", {memory.enumerated.size, memory.enumerated.done}},
                             {"shard", {memory.enumerated_as.index, memory.enumerated_as.count}},
                             {"engine", memory.enumerated_for}};
  }
  return written.and_then(
      [&] { return write_atomically(folder / "campaign.json", syntax::json_text(json, 2) + '\n'); });
}

Result<std::vector<RunRecord>> read_history(const std::filesystem::path& folder) {
  std::vector<RunRecord> runs;
  for (const std::filesystem::path& file : files_below(folder / "runs")) {
    if (file.extension() != ".json") continue;
    Result<RunRecord> run = read_run(file);
    if (!run) return tl::unexpected(run.error());
    runs.push_back(*std::move(run));
  }
  return runs;
}

Result<CampaignFolder> CampaignFolder::open(const std::filesystem::path& path) {
  Result<FindingStore> store = check_nothing_in_the_way(path).and_then([&] { return FindingStore::open(path); });
  if (!store) return tl::unexpected(store.error());
  Result<CampaignIndex> index = read_index(path);
  if (!index) return tl::unexpected(index.error());
  CampaignFolder folder{*std::move(store), *std::move(index)};
  Result<void> ready = is_campaign_folder(path) ? Result<void>() : folder.save();
  for (const char* name : {"corpus", "runs", "work"}) {
    if (ready) ready = make_folder(path / name);
  }
  return ready.map([&] { return std::move(folder); });
}

Result<void> CampaignFolder::save() const {
  return store.save().and_then([&] { return write_index(store.folder(), index); });
}

RunResult CampaignFolder::result() const {
  RunResult result{.plan = Plan::campaign,
                   .folder = store.folder(),
                   .runs = index.latest,
                   .findings = store.findings(),
                   .coverage = read_coverage(store.folder())};
  // A damaged record of an earlier night must not cost this night its report.
  result.earlier = read_history(store.folder()).value_or(std::vector<RunRecord>());
  std::erase_if(result.earlier, [&](const RunRecord& run) {
    return std::ranges::count(index.latest, run.id, &RunRecord::id) > 0 ||
           (!index.latest.empty() && run.candidate.name != index.latest.front().candidate.name);
  });
  return result;
}

}  // namespace arden::fuzz
