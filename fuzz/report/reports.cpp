#include "fuzz/report/reports.h"

#include <fmt/core.h>

#include <algorithm>

#include "fuzz/base/files.h"
#include "fuzz/report/coverage.h"
#include "fuzz/report/text.h"
#include "fuzz/store/finding_format.h"
#include "syntax/cases/json.h"
#include "syntax/display.h"

namespace arden::fuzz {

Result<void> write_reports(const std::filesystem::path& folder, const CampaignRecord& record) {
  return write_atomically(folder / "summary.json", summary_json(folder, record) + '\n')
      .and_then([&] { return write_atomically(folder / "junit.xml", junit_xml(folder, record)); })
      .and_then([&] { return write_atomically(folder / "report.html", report_html(folder, record)); });
}

std::string verdict_sentence(const CampaignRecord& record) {
  const auto with = [&](Finding::Status status) {
    return std::ranges::count(record.findings, status, &Finding::status);
  };
  const std::string findings =
      fmt::format("{} new, {} returned, {} known, {} fixed", with(Finding::Status::fresh),
                  with(Finding::Status::returned), with(Finding::Status::known), with(Finding::Status::fixed));
  if (record.verdict() == CampaignRecord::Verdict::findings) return fmt::format("FAILED. Findings: {}.", findings);
  if (record.verdict() == CampaignRecord::Verdict::nothing_compared) return "UNDECIDED. Nothing was compared.";
  const std::string cases = with_commas(record.cases_compared());
  if (record.findings.empty()) return fmt::format("No disagreement with the reference in {} cases.", cases);
  return fmt::format("Nothing new in {} cases. Findings: {}.", cases, findings);
}

std::string summary_text(const std::filesystem::path& folder, const CampaignRecord& record) {
  std::string text;
  for (std::size_t i = 0; i < record.findings.size(); ++i) {
    const Finding& finding = record.findings[i];
    if (finding.status == Finding::Status::fixed) continue;
    text += finding_text(finding, "replay", replay_command(folder / "findings.jsonl", finding));
    text += fmt::format("  status   {}, number {}\n\n", name_of(finding.status), i + 1);
  }
  Tally tally = record.tally();
  tally.targets["(corpus)"] = record.replayed();
  return fmt::format("{}{}{}\n{} The reports are in {}.\n", text, counts_table("target", tally.targets),
                     skips_text(tally), verdict_sentence(record), syntax::printable(folder.string()));
}

std::string summary_json(const std::filesystem::path& folder, const CampaignRecord& record) {
  syntax::Json json = {
      {"format", campaign_format}, {"verdict", name_of(record.verdict())}, {"replayed", record.replayed()}};
  json.update(record.tally());
  json["findings"] = syntax::Json::array();
  for (const Finding& finding : record.findings) {
    json["findings"].emplace_back(finding)["replay"] = replay_command(folder / "findings.jsonl", finding);
  }
  if (const std::optional<SourceCoverage> coverage = read_coverage(folder)) {
    json["source_coverage"] = {{"lines", total_of(*coverage).lines}, {"covered", total_of(*coverage).covered}};
  }
  json["runs"] = record.latest;
  for (syntax::Json& run : json["runs"]) run.erase("tally");
  return syntax::json_text(json, 2);
}

}  // namespace arden::fuzz
