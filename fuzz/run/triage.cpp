#include "fuzz/run/triage.h"

#include <fmt/core.h>

#include <algorithm>

#include "fuzz/base/files.h"
#include "fuzz/engines/registry.h"
#include "fuzz/judge/shrinker.h"
#include "fuzz/kinds/table.h"
#include "fuzz/model/readers.h"
#include "fuzz/run/stored.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

constexpr std::chrono::seconds triage_time{10};

Finding raw_finding(const std::string& target, std::string bytes, const std::string& reason) {
  return {.question = raw_case(std::move(bytes)),
          .engine = target,
          .reason = reason,
          .sanitized = true,
          .raw_target = target};
}

// Drops runs of bytes, from halves down to single ones, for as long as the target fails in the same way.
Finding shrunk_bytes(const std::string& target, std::string bytes, const Judgement& judgement) {
  const Deadline deadline = deadline_in(triage_time);
  const auto in_time = [&] { return std::chrono::steady_clock::now() < deadline; };
  for (std::size_t run = bytes.size() / 2; run > 0; run /= 2) {
    for (std::size_t start = 0; start < bytes.size() && in_time();) {
      std::string rest = std::string(bytes).erase(start, run);
      if (run_raw_target(target, rest).reason == judgement.reason) {
        bytes = std::move(rest);
      } else {
        start += run;
      }
    }
  }
  Finding finding = raw_finding(target, std::move(bytes), judgement.reason);
  finding.minimal = in_time();
  return finding;
}

std::optional<Finding> blame_an_engine(const Case& question, const std::optional<EngineChoice>& chosen) {
  std::vector<EngineChoice> choices;
  for (const EngineEntry& entry : optimized_engines(question.kind)) choices.push_back({.text = entry.name});
  if (chosen) choices = {*chosen};

  // The reference goes first and apart: if it is what crashes, judging here would end this process too.
  const EngineEntry reference = isolated(*find_engine("reference"));
  const Answer ruling = reference.create()->answer(question, {.quick = true});
  if (ruling.status == Answer::Status::broken) {
    return Finding{.question = question, .engine = "reference", .reason = "failed: " + ruling.reason};
  }
  for (const EngineChoice& choice : choices) {
    const Result<EngineEntry> entry = resolve(choice);
    if (!entry || !entry->takes(question)) continue;
    for (const bool under_sanitizers : {false, true}) {
      if (under_sanitizers && !check_lane(Lane::guided)) continue;
      const EngineEntry apart = under_sanitizers ? sanitized(*entry, choice) : isolated(*entry);
      Finding finding{.question = question, .engine = entry->name, .sanitized = under_sanitizers};
      const Judgement judgement = retry(finding, apart, Effort::quick);
      if (judgement.outcome != Judgement::Outcome::finding) continue;
      finding.fault = judgement.fault;
      finding.reason = judgement.reason;
      finding.exhibits = judgement.exhibits;
      return shrink(std::move(finding), apart, {}, deadline_in(triage_time));
    }
  }
  return std::nullopt;
}

// libFuzzer also writes "slow-unit", of an input that did no harm.
std::vector<std::filesystem::path> suspects_in(const std::filesystem::path& scratch) {
  std::vector<std::filesystem::path> files = files_below(scratch);
  std::erase_if(files, [&](const std::filesystem::path& file) {
    const std::string name = file.filename();
    return file.parent_path() != scratch || !name.starts_with("suspect") || name.starts_with("suspect-slow");
  });
  return files;
}

}  // namespace

bool is_target(std::string_view name) { return kind_named(name) || std::ranges::count(raw_targets, name) > 0; }

std::vector<std::string> fatal_inputs(const std::filesystem::path& scratch) {
  std::vector<std::string> inputs;
  for (const std::filesystem::path& file : suspects_in(scratch)) {
    if (file.filename() != "suspect") inputs.push_back(syntax::read_bytes(file).value_or(""));
  }
  return inputs;
}

std::size_t report_suspects(const std::filesystem::path& scratch, const std::optional<EngineChoice>& engine, Run& run) {
  const std::string target = syntax::read_bytes(scratch / "target").value_or("");
  const std::string cause = cause_in_log(syntax::read_bytes(scratch / "log").value_or(""));
  std::size_t findings = 0;
  for (const std::filesystem::path& file : suspects_in(scratch)) {
    run.suspect({});
    const std::string bytes = syntax::read_bytes(file).value_or("");
    const Result<Case> question = parse_case(bytes);
    const bool takes_cases = kind_named(target).has_value();
    std::optional<Finding> finding;
    if (takes_cases && question) finding = blame_an_engine(*question, engine);
    if (!takes_cases) {
      const Judgement judgement = run_raw_target(target, bytes);
      if (judgement.outcome == Judgement::Outcome::finding) finding = shrunk_bytes(target, bytes, judgement);
    }
    if (!finding && file.filename() != "suspect") {
      const std::string reason = "failed in the fuzz target, and not when asked alone: " + cause;
      finding = raw_finding(target, bytes, reason);
      if (takes_cases && question) {
        finding = {
            .question = *question, .engine = engine ? engine->text : "optimized", .reason = reason, .sanitized = true};
      }
    }
    if (!finding) continue;
    run.report(*finding);
    ++findings;
  }
  return findings;
}

void settle_turn(const Assignment& job, const TurnOutcome& outcome, Schedule& schedule, Run& run) {
  schedule.record(job.turn, outcome);
  if (report_suspects(job.scratch, job.engine, run) > 0 || outcome.failure.empty()) return;
  schedule.give_up(job.turn.target);
  run.leave_undone(fmt::format("{} stopped, with no input to blame: {}", title_of(job.turn.target), outcome.failure));
}

}  // namespace arden::fuzz
