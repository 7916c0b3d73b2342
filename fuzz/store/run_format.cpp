#include "fuzz/store/run_format.h"

#include <fmt/core.h>

#include <algorithm>

#include "fuzz/model/readers.h"
#include "syntax/cases/json.h"
#include "syntax/text_file.h"

namespace arden::fuzz {

using syntax::Json;

void to_json(Json& json, const Counts& counts) {
  json = {{"agreed", counts.agreed()},
          {"found", counts.found},
          {"skipped", counts.skipped},
          {"yes", counts.yes},
          {"no", counts.no}};
}

void from_json(const Json& json, Counts& counts) {
  counts = {json.at("yes"), json.at("no"), json.at("found"), json.at("skipped")};
}

void to_json(Json& json, const Reach& reach) {
  json = {{"compared", reach.compared}, {"skipped", reach.skipped}};
  if (reach.skipped > 0) json.update({{"reason", reach.reason}, {"reason_lead", reach.reason_lead}});
}

void from_json(const Json& json, Reach& reach) {
  reach = {json.at("compared"), json.at("skipped"), json.value("reason", ""), json.value("reason_lead", 0UL)};
}

void to_json(Json& json, const Judges& judges) {
  for (std::size_t i = 0; i < Judges::names.size(); ++i) json[Judges::names[i]] = judges.cases[i];
}

void from_json(const Json& json, Judges& judges) {
  for (std::size_t i = 0; i < Judges::names.size(); ++i) judges.cases[i] = json.at(Judges::names[i]);
}

// "targets" has the kinds and the readers together.
void to_json(Json& json, const Tally& tally) {
  ByName<Counts> targets = tally.kinds;
  targets.insert(tally.readers.begin(), tally.readers.end());
  json = {{"total", tally.total()},     {"targets", targets},       {"stages", tally.stages},
          {"features", tally.features}, {"engines", tally.engines}, {"skips", tally.skips},
          {"judged_by", tally.judges},  {"reach", tally.reach},     {"tables_proved", tally.tables_proved}};
  for (const auto& [kind, distinct] : tally.subjects) {
    json["targets"][kind]["distinct"] = tally.distinct_of(kind);
    json["sketches"][kind] = distinct.sketch();
  }
}

void from_json(const Json& json, Tally& tally) {
  for (const auto& [name, counts] : json.at("targets").items()) {
    counts.get_to((std::ranges::count(raw_targets, name) > 0 ? tally.readers : tally.kinds)[name]);
  }
  json.at("features").get_to(tally.features);
  json.at("engines").get_to(tally.engines);
  json.at("skips").get_to(tally.skips);
  tally.stages = json.value("stages", tally.stages);
  tally.judges = json.value("judged_by", tally.judges);
  tally.reach = json.value("reach", tally.reach);
  if (json.contains("sketches")) {
    for (const auto& [kind, sketch] : json.at("sketches").items()) tally.subjects[kind] = Distinct(sketch);
  }
  tally.tables_proved = json.value("tables_proved", 0UL);
}

void to_json(Json& json, const RunRecord& run) {
  const Candidate& candidate = run.candidate;
  json = {{"id", run.id},
          {"started", run.started},
          {"engine",
           {{"name", candidate.name},
            {"summary", candidate.summary},
            {"version", candidate.version},
            {"kinds", candidate.kinds},
            {"features", candidate.features}}},
          {"seed", run.seed},
          {"shard", {run.shard.index, run.shard.count}},
          {"jobs", run.jobs},
          {"seconds", run.seconds},
          {"finished", run.finished},
          {"interrupted", run.interrupted},
          {"memory_mib", run.memory_mib},
          {"new_findings", run.new_findings},
          {"left_undone", run.left_undone},
          {"warnings", run.warnings},
          {"replayed", run.replayed},
          {"tally", run.tally},
          {"samples", Json::array()}};
  for (const Sample& each : run.samples) {
    json["samples"].push_back({{"seconds", each.seconds},
                               {"target", each.target},
                               {"cases", each.cases},
                               {"edges", each.edges},
                               {"coverage", each.coverage},
                               {"memory_mib", each.memory_mib}});
  }
}

Result<void> read_json_file(const std::filesystem::path& file, const std::function<Result<void>(const Json&)>& read) {
  const Result<std::string> text = syntax::read_text(file);
  if (!text) return tl::unexpected(text.error());
  Result<void> outcome;
  try {
    outcome = syntax::parse_json_object(*text).and_then(read);
  } catch (const Json::exception& error) {
    outcome = tl::unexpected(Error{.message = error.what()});
  }
  if (outcome) return outcome;
  return tl::unexpected(Error{.message = fmt::format("cannot use {}: {}", file.string(), outcome.error().message)});
}

Result<RunRecord> read_run(const std::filesystem::path& file) {
  RunRecord run;
  const auto read = [&](const Json& json) -> Result<void> {
    run = {.id = file.stem(),
           .started = json.at("started"),
           .seed = json.at("seed"),
           .shard = {json.at("shard").at(0), json.at("shard").at(1)},
           .jobs = json.at("jobs"),
           .seconds = json.at("seconds"),
           .finished = json.at("finished"),
           .interrupted = json.value("interrupted", false),
           .memory_mib = json.at("memory_mib"),
           .tally = json.at("tally"),
           .replayed = json.at("replayed"),
           .new_findings = json.value("new_findings", 0UL),
           .left_undone = json.value("left_undone", run.left_undone),
           .warnings = json.value("warnings", run.warnings)};
    if (const auto engine = json.find("engine"); engine != json.end()) {
      run.candidate = {engine->at("name"), engine->at("summary"), engine->at("version"), engine->at("kinds"),
                       engine->at("features")};
    }
    for (const Json& each : json.at("samples")) {
      run.samples.push_back({each.at("seconds"), each.at("target"), each.at("cases"), each.at("edges"),
                             each.at("coverage"), each.at("memory_mib")});
    }
    return {};
  };
  return read_json_file(file, read).map([&] { return std::move(run); });
}

}  // namespace arden::fuzz
