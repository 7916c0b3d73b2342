#include "fuzz/report/figures.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <ranges>

namespace arden::fuzz {
namespace {

std::string share_text(std::uint64_t part, std::uint64_t whole) {
  return whole == 0 ? "-" : fmt::format("{}%", (100 * part + whole / 2) / whole);
}

std::string statuses_text(const std::vector<Finding>& findings) {
  const auto with = [&](Finding::Status status) { return std::ranges::count(findings, status, &Finding::status); };
  using enum Finding::Status;
  return fmt::format("Findings: {} new, {} returned, {} known, {} fixed.", with(fresh), with(returned), with(known),
                     with(fixed));
}

Table::Row counts_row(const std::string& name, const Counts& counts) {
  return {{name, with_commas(counts.agreed()), with_commas(counts.found), with_commas(counts.skipped),
           share_text(counts.yes, counts.agreed()), share_text(counts.no, counts.agreed())},
          counts};
}

Table::Row night_row(std::string label, const RunRecord& run) {
  const Counts total = run.tally.total();
  const auto rate = static_cast<std::uint64_t>(60 * static_cast<double>(total.compared()) / std::max(run.seconds, 0.1));
  return {{std::move(label), run.candidate.version.empty() ? "-" : run.candidate.version,
           clock_text(run.seconds) + (run.finished ? "" : ", cut short"), with_commas(total.agreed()),
           with_commas(rate), with_commas(total.found), with_commas(run.new_findings),
           share_text(total.skipped, total.total())}};
}

}  // namespace

std::string with_commas(std::uint64_t number) {
  return number < 1000 ? std::to_string(number) : fmt::format("{},{:03}", with_commas(number / 1000), number % 1000);
}

std::string clock_text(double seconds) {
  const auto whole = std::lround(seconds);
  if (seconds < 9.95) return fmt::format("{:.1f}s", seconds);
  if (whole < 60) return fmt::format("{}s", whole);
  if (whole < 3600) return fmt::format("{}m{:02}s", whole / 60, whole % 60);
  return fmt::format("{}h{:02}m", whole / 3600, whole / 60 % 60);
}

Table counts_table(std::string_view heading, const ByName<Counts>& rows) {
  Table table{{std::string(heading), "agreed", "found", "skipped", "yes", "no"}};
  for (const auto& [name, counts] : rows) table.rows.push_back(counts_row(name, counts));
  return table;
}

Table kinds_table(const Tally& tally) {
  Table table = counts_table("kind", tally.kinds);
  table.headings.emplace_back("distinct");
  std::uint64_t distinct = 0;
  for (Table::Row& row : table.rows) {
    distinct += tally.distinct_of(row.cells[0]);
    row.cells.push_back(with_commas(tally.distinct_of(row.cells[0])));
  }
  if (table.rows.size() != 1)
    table.rows.emplace_back(counts_row("total", tally.total())).cells.push_back(with_commas(distinct));
  return table;
}

Table judges_table(const Tally& tally) {
  Table table{{"judged by", "Figure 1, residuals", "other proved code", "only tested code", "recorded answer"}};
  const auto add = [&](const std::string& name, const Judges& judges) {
    const std::uint64_t all = std::reduce(judges.cases.begin(), judges.cases.end());
    std::vector<std::string>& cells = table.rows.emplace_back(Table::Row{{name}}).cells;
    for (const std::uint64_t part : judges.cases) cells.push_back(share_text(part, all));
  };
  for (const auto& [kind, judges] : tally.judges) add(kind, judges);
  if (tally.judges.size() > 1) add("total", sum_of(tally.judges));
  return table;
}

Table skips_table(const Tally& tally) {
  std::vector<std::pair<std::string, std::uint64_t>> reasons(tally.skips.begin(), tally.skips.end());
  std::ranges::sort(reasons, std::greater(), [](const auto& reason) { return reason.second; });
  Table table{{"Skipped, and not counted as agreed", "cases"}};
  constexpr std::size_t most_shown = 25;
  if (reasons.size() > most_shown + 1) {
    std::uint64_t others = 0;
    for (const auto& [reason, count] : reasons | std::views::drop(most_shown)) others += count;
    reasons[most_shown] = {fmt::format("{} more reasons, which the JSON lists", reasons.size() - most_shown), others};
    reasons.resize(most_shown + 1);
  }
  for (const auto& [reason, count] : reasons) table.rows.push_back({{reason, with_commas(count)}});
  return table;
}

Table nights_table(const RunResult& result) {
  constexpr std::size_t most_nights = 14;
  Table table{{"started", "version", "ran", "agreed", "compared a minute", "found", "new findings", "skipped"}};
  for (const RunRecord& run : result.runs) table.rows.push_back(night_row(run.started + " (this run)", run));
  for (const RunRecord& run : result.earlier | std::views::reverse | std::views::take(most_nights)) {
    table.rows.push_back(night_row(run.started, run));
  }
  return table;
}

std::string verdict_text(const RunResult& result) {
  const RunRecord whole = result.joined();
  const Counts total = whole.tally.total();
  const std::string cases = with_commas(total.compared());
  const std::string statuses = result.findings.empty() ? "" : ' ' + statuses_text(result.findings);
  const char* undecided = whole.interrupted ? "INTERRUPTED." : "UNDECIDED.";
  const char* nothing = result.findings.empty() ? "No disagreement" : "Nothing new";
  switch (result.verdict()) {
    case Verdict::nothing_compared:
      return fmt::format("{} Nothing was compared.", undecided);
    case Verdict::incomplete:
      return fmt::format("{} {} cases were compared, but not all that the engine declares.{}", undecided, cases,
                         statuses);
    case Verdict::passed:
      return fmt::format("PASSED. {} in {} cases, within these bounds.{}", nothing, cases, statuses);
    case Verdict::failed:
      break;
  }
  return fmt::format("FAILED. {} of {} cases disagree.{}", with_commas(total.found), cases,
                     result.plan == Plan::replay ? "" : statuses);
}

std::string candidate_text(const Candidate& candidate) {
  const std::string version = candidate.version.empty() ? "version not declared" : candidate.version;
  if (candidate.name.empty()) return fmt::format("All of Arden's own engines ({})", version);
  const bool summary_has_it = !candidate.version.empty() && candidate.summary.find(version) != std::string::npos;
  return fmt::format("{}: {}{}", candidate.name, candidate.summary, summary_has_it ? "" : " (" + version + ")");
}

}  // namespace arden::fuzz
