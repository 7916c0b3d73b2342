#include "fuzz/run/stored.h"

#include <algorithm>

#include "fuzz/base/child_process.h"
#include "fuzz/base/locations.h"
#include "fuzz/judge/shrinker.h"
#include "fuzz/model/readers.h"
#include "syntax/text_file.h"

namespace arden::fuzz {

Judgement replay_finding(const Finding& finding, const EngineEntry& entry, const EngineChoice& choice) {
  if (!finding.raw_target.empty()) return run_raw_target(finding.raw_target, finding.question.input);
  const bool can_sanitize =
      (entry.role != EngineEntry::Role::outside || choice.source == EngineChoice::Source::library) &&
      std::filesystem::exists(helper_program(case_fuzzer));
  const EngineEntry apart = finding.sanitized && can_sanitize ? sanitized(entry, choice) : isolated(entry);
  // It was found under the quick limits, which may be what brings the fault out.
  Judgement judgement = retry(finding, apart, Effort::quick);
  return judgement.is_skip() ? retry(finding, apart, Effort::patient) : judgement;
}

Finding as_found_again(Finding stored, const Judgement& again) {
  stored.exhibits = again.exhibits;
  stored.fault = again.fault;
  stored.reason = again.reason;
  stored.symptom = again.symptom;
  if (again.fault == Fault::reference) stored.engine = "reference";
  return stored;
}

Judgement run_raw_target(std::string_view target, std::string_view bytes) {
  if (std::ranges::find(raw_targets, target) == raw_targets.end()) {
    return {.outcome = Judgement::Outcome::invalid_case, .reason = "there is no such fuzz target"};
  }
  Result<ChildProcess> child =
      ChildProcess::start({.command = {helper_program(parser_fuzzer), "--target=" + std::string(target), "--once"},
                           .input = Stream::piped(),
                           .output = Stream::none(),
                           .errors = Stream::piped()});
  if (!child) return {.reason = child.error().message};
  const std::optional<Exit> exit = child->run_on(bytes, deadline_in(std::chrono::seconds(25)));
  if (exit && exit->succeeded()) return {Judgement::Outcome::agreed};
  std::string cause = exit ? cause_in_log(child->streams().recent_errors()) : "it hung";
  if (cause.empty()) cause = "it " + describe(*exit);
  return {Judgement::Outcome::finding, Fault::broken, "failed: " + cause};
}

std::string cause_in_log(std::string_view log) {
  for (const std::string_view mark : {broken_promise_mark, std::string_view("SUMMARY: ")}) {
    const std::size_t start = log.find(mark);
    if (start == std::string_view::npos) continue;
    const std::string_view line = log.substr(start + mark.size(), log.find('\n', start) - start - mark.size());
    // What follows the kind of error is a path and addresses, which differ from build to build.
    return std::string(syntax::trim_blanks(line.substr(0, std::min(line.find(" /"), line.find(" (")))));
  }
  return "";
}

}  // namespace arden::fuzz
