// A certification's result, for a terminal and as certification.json.
#include <fmt/core.h>

#include <array>

#include "fuzz/report/text.h"
#include "fuzz/run/certification.h"
#include "fuzz/store/finding_format.h"
#include "syntax/cases/json.h"
#include "syntax/display.h"

namespace arden::fuzz {
namespace {

constexpr int certification_format = 1;

std::string replay_of(const Certification& result) {
  return replay_command(result.plan.folder / "findings.jsonl", result.plan.candidate);
}

ByName<Counts> stage_rows(const Certification& result, bool numbered) {
  ByName<Counts> rows;
  for (const auto& [stage, counts] : result.stages) {
    if (counts.total() == 0) continue;
    rows[(numbered ? fmt::format("{} ", rows.size() + 1) : "") + std::string(name_of(stage))] = counts;
  }
  return rows;
}

std::string closing_line(const Certification& result) {
  const std::string cases = with_commas(result.tally.total().compared());
  if (result.verdict() == Certification::Verdict::nothing_compared) return "UNDECIDED. Nothing was compared.";
  if (result.verdict() == Certification::Verdict::passed) {
    return fmt::format("PASSED. No disagreement in {} cases, within these bounds.", cases);
  }
  return fmt::format("FAILED. {} of {} cases disagree, in {} group{}.", with_commas(result.tally.total().found), cases,
                     result.findings.size(), result.findings.size() == 1 ? "" : "s");
}

}  // namespace

std::string_view name_of(Stage stage) {
  constexpr auto names = std::to_array<std::string_view>(
      {"self-test", "corpus", "enumeration", "properties", "tables", "fuzzing", "guided-fuzzing"});
  return names[static_cast<std::size_t>(stage)];
}

std::string to_text(const Certification& result) {
  std::string text =
      fmt::format("Candidate  {}: {}\nSeed       {}\nTime       {}\n\n", syntax::printable(result.candidate),
                  syntax::printable(result.summary), static_cast<std::uint64_t>(result.plan.seed),
                  clock_text(std::chrono::duration<double>(result.seconds)));
  text += counts_table("feature", result.tally.features, Total::left_out) + '\n';
  text += counts_table("stage", stage_rows(result, true), Total::left_out) + '\n';
  text += counts_table("kind", result.tally.targets) + skips_text(result.tally);

  if (!result.bounds.empty()) text += "\nEvery case within these bounds was asked:\n";
  for (const auto& [kind, bound] : result.bounds) text += fmt::format("  {:<9}{}\n", name_of(kind), bound);
  if (result.tables_proved > 0) {
    text +=
        fmt::format("\nThe reference proved {} DFA tables right for every input.\n", with_commas(result.tables_proved));
  }
  if (!result.time_ratios.empty())
    text += "\nTime taken, as a multiple of optimized's, on generated cases and over the protocol:\n";
  for (const auto& [kind, ratio] : result.time_ratios) text += fmt::format("  {:<9}{:.1f}\n", name_of(kind), ratio);
  if (!result.warnings.empty()) text += '\n';
  for (const std::string& warning : result.warnings) text += fmt::format("warning: {}\n", warning);
  for (const Finding& finding : result.findings) {
    text += '\n' + finding_text(finding, "replay", replay_of(result));
    if (!finding.minimal) text += "  This case is not fully shrunk.\n";
  }
  return fmt::format("{}\n{} The result is in {}.\n", text, closing_line(result),
                     syntax::printable(result.plan.folder.string()));
}

std::string to_json(const Certification& result) {
  constexpr std::array verdicts = {"passed", "failed", "nothing-compared"};
  syntax::Json json = {{"format", certification_format},
                       {"verdict", verdicts.at(static_cast<std::size_t>(result.verdict()))},
                       {"candidate", result.candidate},
                       {"summary", result.summary},
                       {"seed", static_cast<std::uint64_t>(result.plan.seed)},
                       {"started", result.started},
                       {"seconds", result.seconds},
                       {"stages", stage_rows(result, false)},
                       {"bounds", syntax::Json::object()},
                       {"tables_proved", result.tables_proved},
                       {"time_ratios", syntax::Json::object()},
                       {"warnings", result.warnings},
                       {"findings", syntax::Json::array()}};
  json.update(result.tally);
  for (const auto& [kind, bound] : result.bounds) json["bounds"][std::string(name_of(kind))] = bound;
  for (const auto& [kind, ratio] : result.time_ratios) json["time_ratios"][std::string(name_of(kind))] = ratio;
  for (const Finding& finding : result.findings) json["findings"].emplace_back(finding)["replay"] = replay_of(result);
  if (result.first_finding) {
    json["first_finding"] = {{"seconds", result.first_finding->seconds}, {"cases", result.first_finding->cases}};
  }
  return syntax::json_text(json, 2);
}

}  // namespace arden::fuzz
