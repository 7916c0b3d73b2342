#include <fmt/core.h>

#include <algorithm>

#include "fuzz/report/figures.h"
#include "fuzz/report/finding_text.h"
#include "fuzz/report/reports.h"
#include "syntax/display.h"

namespace arden::fuzz {
namespace {

// With a blank line after it, or nothing if it has no rows.
std::string table_text(const Table& table) {
  if (table.rows.empty()) return "";
  std::vector<std::vector<std::string>> lines = {table.headings};
  for (const Table::Row& row : table.rows) lines.push_back(row.cells);
  std::vector<std::size_t> widths(table.headings.size(), 5);
  for (std::vector<std::string>& line : lines) {
    for (std::size_t i = 0; i < line.size(); ++i) {
      line[i] = syntax::printable(line[i]);
      widths[i] = std::max(widths[i], line[i].size());
    }
  }
  std::string text;
  for (const std::vector<std::string>& line : lines) {
    text += fmt::format("{:<{}}", line[0], widths[0]);
    for (std::size_t i = 1; i < line.size(); ++i) text += fmt::format("   {:>{}}", line[i], widths[i]);
    text += '\n';
  }
  return text + '\n';
}

std::string gaps_text(const RunResult& result) {
  constexpr std::size_t most_shown = 12;
  const std::vector<std::string> gaps = result.gaps();
  if (gaps.empty() || (result.verdict() == Verdict::failed && result.joined().finished)) return "";
  std::string text = verdict_text(result) + '\n';
  for (std::size_t i = 0; i < std::min(most_shown, gaps.size()); ++i) text += "  " + syntax::printable(gaps[i]) + '\n';
  if (gaps.size() > most_shown) text += fmt::format("  and {} more, which --json lists\n", gaps.size() - most_shown);
  if (std::ranges::any_of(gaps, [](const std::string& gap) { return gap.find("skipped") != std::string::npos; })) {
    text += "What the engine lacks belongs in its declaration, or can be left out with --kinds and --without.\n";
  }
  return text + '\n';
}

std::string figures_text(const RunResult& result, const RunRecord& whole) {
  const Tally& tally = whole.tally;
  std::string text;
  if (result.plan == Plan::certify) text += table_text(counts_table("feature", tally.features));
  if (result.plan == Plan::replay && tally.engines.size() > 1)
    text += table_text(counts_table("engine", tally.engines));
  text += table_text(counts_table("stage", tally.stages)) + table_text(kinds_table(tally));
  text += table_text(counts_table("parser, on raw bytes", tally.readers)) + table_text(judges_table(tally));
  const Table skips = skips_table(tally);
  if (!skips.rows.empty()) text += skips.headings[0] + ":\n";
  for (const Table::Row& row : skips.rows)
    text += fmt::format("{:>12}  {}\n", row.cells[1], syntax::printable(row.cells[0]));
  return skips.rows.empty() ? text : text + '\n';
}

std::string remarks_text(const RunRecord& whole) {
  std::string text;
  if (!whole.bounds.empty()) text += "Every case within these bounds was asked:\n";
  for (const auto& [kind, bound] : whole.bounds) text += fmt::format("  {:<9}{}\n", kind, bound);
  if (whole.tally.tables_proved > 0) {
    text += fmt::format("The reference proved {} DFA tables right for every input.\n",
                        with_commas(whole.tally.tables_proved));
  }
  if (!whole.time_ratios.empty()) text += "Time taken, as a multiple of optimized's, over the protocol:\n";
  for (const auto& [kind, ratio] : whole.time_ratios) text += fmt::format("  {:<9}{:.1f}\n", kind, ratio);
  for (const std::string& warning : whole.warnings) text += fmt::format("warning: {}\n", syntax::printable(warning));
  return text.empty() ? text : text + '\n';
}

std::string stored_findings_text(const RunResult& result) {
  std::string text;
  for (std::size_t number = 0; const Finding& finding : result.findings) {
    ++number;
    if (finding.status == Finding::Status::fixed) continue;
    text += finding_text(finding, "replay", replay_command(result.folder, finding));
    text += fmt::format("  status   {}, number {}{}\n\n", name_of(finding.status), number,
                        finding.minimal ? "" : ", not fully shrunk");
  }
  return text;
}

std::string replay_text(const RunResult& result, const RunRecord& whole) {
  constexpr std::size_t most_shown = 20;
  std::string text;
  for (std::size_t i = 0; i < std::min(most_shown, result.findings.size()); ++i) {
    text += finding_text(result.findings[i], "at", syntax::printable(result.findings[i].place)) + '\n';
  }
  if (result.findings.size() > most_shown) text += "There are more findings: --json lists them.\n\n";
  text += figures_text(result, whole);
  if (result.verdict() == Verdict::nothing_compared) return text + "Nothing was compared.\n";
  return text.substr(0, text.size() - 1);
}

}  // namespace

std::string to_text(const RunResult& result) {
  const RunRecord whole = result.joined();
  if (result.plan == Plan::replay) return replay_text(result, whole);
  return fmt::format("{}Candidate  {}\nSeed       {}\nTime       {}\n\n{}{}{}{} The reports are in {}.\n",
                     gaps_text(result), syntax::printable(candidate_text(whole.candidate)), whole.seed,
                     clock_text(whole.seconds), figures_text(result, whole), remarks_text(whole),
                     stored_findings_text(result), verdict_text(result), syntax::printable(result.folder.string()));
}

}  // namespace arden::fuzz
