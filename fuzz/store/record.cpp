#include "fuzz/store/record.h"

#include <fmt/core.h>

#include <algorithm>

#include "fuzz/base/files.h"
#include "fuzz/kinds/table.h"
#include "fuzz/store/case_files.h"
#include "fuzz/store/finding_format.h"
#include "syntax/cases/json.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

tl::unexpected<Error> damaged_file(const std::filesystem::path& file, std::string_view why) {
  return tl::unexpected(Error{.message = fmt::format("cannot use {}: {}", file.string(), why)});
}

template <class Read>
auto read_json_file(const std::filesystem::path& file, Read read) -> decltype(read(syntax::Json())) {
  const Result<std::string> text = syntax::read_text(file);
  if (!text) return tl::unexpected(text.error());
  const Result<syntax::Json> json = syntax::parse_json_object(*text);
  if (!json) return damaged_file(file, json.error().message);
  try {
    return read(*json);
  } catch (const syntax::Json::exception& error) {
    return damaged_file(file, error.what());
  }
}

Result<RunRecord> read_run(const std::filesystem::path& file) {
  return read_json_file(file, [&](const syntax::Json& json) -> Result<RunRecord> {
    RunRecord run{.id = file.stem(),
                  .started = json.at("started"),
                  .seed = json.at("seed"),
                  .shard = {json.at("shard").at(0), json.at("shard").at(1)},
                  .jobs = json.at("jobs"),
                  .seconds = json.at("seconds"),
                  .finished = json.at("finished"),
                  .memory_mib = json.at("memory_mib"),
                  .tally = json.at("tally"),
                  .replayed = json.at("replayed")};
    for (const syntax::Json& each : json.at("samples")) {
      run.samples.push_back({each.at("seconds"), each.at("target"), each.at("cases"), each.at("edges"),
                             each.at("coverage"), each.at("memory_mib")});
    }
    return run;
  });
}

Result<CampaignRecord> read_index(const std::filesystem::path& folder, const syntax::Json& json) {
  if (json.at("format") != campaign_format) {
    return damaged_file(folder, fmt::format("it has format {}, and this version of Arden reads format {}",
                                            json.at("format").dump(), campaign_format));
  }
  CampaignRecord record{.turns = json.at("turns")};
  for (const std::filesystem::path id : json.at("latest").get<std::vector<std::string>>()) {
    Result<RunRecord> run = read_run(folder / "runs" / (id.filename().string() + ".json"));
    if (!run) return tl::unexpected(run.error());
    record.latest.push_back(*std::move(run));
  }
  for (const auto& [name, each] : json.at("targets").items()) {
    record.targets[name] = {each.at("minimised_size"),
                            {each.at("enumerated").at(0), each.at("enumerated").at(1)},
                            {each.at("shard").at(0), each.at("shard").at(1)}};
  }
  return record;
}

}  // namespace

Tally CampaignRecord::tally() const {
  Tally sum;
  for (const RunRecord& run : latest) sum += run.tally;
  return sum;
}

Counts CampaignRecord::replayed() const {
  Counts sum;
  for (const RunRecord& run : latest) sum += run.replayed;
  return sum;
}

std::uint64_t CampaignRecord::cases_compared() const {
  std::uint64_t cases = 0;
  for (const auto& [target, counts] : tally().targets) cases += kind_named(target) ? counts.compared() : 0;
  return cases;
}

CampaignRecord::Verdict CampaignRecord::verdict() const {
  if (std::ranges::any_of(findings, &Finding::fails_the_run)) return Verdict::findings;
  return cases_compared() > 0 ? Verdict::clean : Verdict::nothing_compared;
}

std::string_view name_of(CampaignRecord::Verdict verdict) {
  using enum CampaignRecord::Verdict;
  return verdict == clean ? "clean" : verdict == findings ? "findings" : "nothing-compared";
}

void to_json(syntax::Json& json, const RunRecord& run) {
  json = {{"id", run.id},
          {"started", run.started},
          {"seed", run.seed},
          {"shard", {run.shard.index, run.shard.count}},
          {"jobs", run.jobs},
          {"seconds", run.seconds},
          {"finished", run.finished},
          {"memory_mib", run.memory_mib},
          {"replayed", run.replayed},
          {"tally", run.tally},
          {"samples", syntax::Json::array()}};
  for (const Sample& each : run.samples) {
    json["samples"].push_back({{"seconds", each.seconds},
                               {"target", each.target},
                               {"cases", each.cases},
                               {"edges", each.edges},
                               {"coverage", each.coverage},
                               {"memory_mib", each.memory_mib}});
  }
}

bool is_campaign_folder(const std::filesystem::path& folder) {
  std::error_code failure;
  return std::filesystem::exists(folder / "campaign.json", failure);
}

Result<CampaignRecord> read_record(const std::filesystem::path& folder) {
  Result<CampaignRecord> record = CampaignRecord{};
  if (is_campaign_folder(folder)) {
    record =
        read_json_file(folder / "campaign.json", [&](const syntax::Json& json) { return read_index(folder, json); });
  }
  if (!record || !std::filesystem::exists(folder / "findings.jsonl")) return record;
  const Result<std::string> text = syntax::read_text(folder / "findings.jsonl");
  if (!text) return tl::unexpected(text.error());
  for (const std::string_view line : syntax::split_lines(*text)) {
    Result<Finding> finding = parse_finding(line);
    if (finding && !finding->engine.empty()) {
      record->findings.push_back(*std::move(finding));
    } else if (!syntax::trim_blanks(line).empty()) {
      record->other_lines.emplace_back(line);
    }
  }
  return record;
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

Result<void> write_record(const std::filesystem::path& folder, const CampaignRecord& record) {
  std::string lines;
  for (const Finding& finding : record.findings) (lines += to_line(finding)) += '\n';
  for (const std::string& line : record.other_lines) (lines += line) += '\n';
  Result<void> written = write_atomically(folder / "findings.jsonl", lines);

  syntax::Json index = {{"format", campaign_format},
                        {"latest", syntax::Json::array()},
                        {"turns", record.turns},
                        {"targets", syntax::Json::object()}};
  for (const RunRecord& run : record.latest) {
    index["latest"].push_back(run.id);
    if (written) written = write_atomically(folder / "runs" / (run.id + ".json"), syntax::json_text(run) + '\n');
  }
  for (const auto& [name, memory] : record.targets) {
    index["targets"][name] = {{"minimised_size", memory.minimised_size},
                              {"enumerated", {memory.enumerated.size, memory.enumerated.done}},
                              {"shard", {memory.enumerated_as.index, memory.enumerated_as.count}}};
  }
  return written.and_then(
      [&] { return write_atomically(folder / "campaign.json", syntax::json_text(index, 2) + '\n'); });
}

}  // namespace arden::fuzz
