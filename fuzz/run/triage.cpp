#include "fuzz/run/triage.h"

#include "fuzz/base/files.h"
#include "fuzz/engines/protocol/loaded_library.h"
#include "fuzz/engines/registry.h"
#include "fuzz/judge/shrinker.h"
#include "fuzz/kinds/table.h"
#include "fuzz/run/stored.h"
#include "fuzz/store/case_files.h"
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
Finding shrunk_bytes(const std::string& target, std::string bytes, const Judgement& verdict) {
  const Deadline deadline = deadline_in(triage_time);
  const auto in_time = [&] { return std::chrono::steady_clock::now() < deadline; };
  for (std::size_t run = bytes.size() / 2; run > 0; run /= 2) {
    for (std::size_t start = 0; start < bytes.size() && in_time();) {
      std::string rest = std::string(bytes).erase(start, run);
      if (run_raw_target(target, rest).reason == verdict.reason) {
        bytes = std::move(rest);
      } else {
        start += run;
      }
    }
  }
  Finding finding = raw_finding(target, std::move(bytes), verdict.reason);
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
    if (!entry) continue;
    for (const bool under_sanitizers : {false, true}) {
      const EngineEntry apart = under_sanitizers ? sanitized(*entry, choice) : isolated(*entry);
      Finding finding{.question = question, .engine = entry->name, .sanitized = under_sanitizers};
      const Judgement verdict = retry(finding, apart, Effort::quick);
      if (verdict.outcome != Judgement::Outcome::finding) continue;
      finding.fault = verdict.fault;
      finding.reason = verdict.reason;
      return shrink(std::move(finding), apart, {}, deadline_in(triage_time));
    }
  }
  return std::nullopt;
}

}  // namespace

std::vector<Finding> triage(const std::filesystem::path& scratch, const std::optional<EngineChoice>& engine) {
  const std::string target = syntax::read_bytes(scratch / "target").value_or("");
  const std::string cause = cause_in_log(syntax::read_bytes(scratch / "log").value_or(""));
  std::vector<Finding> findings;
  for (const std::filesystem::path& file : files_below(scratch)) {
    const std::string name = file.filename();
    if (file.parent_path() != scratch || !name.starts_with("suspect") || name.starts_with("suspect-slow")) continue;
    const std::string bytes = syntax::read_bytes(file).value_or("");
    const Result<Case> question = parse_case(bytes);
    const bool takes_cases = kind_named(target).has_value();
    std::optional<Finding> finding;
    if (takes_cases && question) finding = blame_an_engine(*question, engine);
    if (!takes_cases) {
      const Judgement verdict = run_raw_target(target, bytes);
      if (verdict.outcome == Judgement::Outcome::finding) finding = shrunk_bytes(target, bytes, verdict);
    }
    if (!finding && name != "suspect") {
      const std::string reason = "failed in the fuzz target, and not when asked alone: " + cause;
      finding = raw_finding(target, bytes, reason);
      if (takes_cases && question) {
        finding = {
            .question = *question, .engine = engine ? engine->text : "optimized", .reason = reason, .sanitized = true};
      }
    }
    if (finding) findings.push_back(*std::move(finding));
  }
  return findings;
}

}  // namespace arden::fuzz
