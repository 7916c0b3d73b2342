#include <fmt/core.h>

#include "fuzz/judge/grouping.h"
#include "fuzz/report/markup.h"
#include "fuzz/report/reports.h"
#include "fuzz/report/text.h"

namespace arden::fuzz {
namespace {

class JunitSuite {
 public:
  enum class Outcome { passed, failed, skipped };

  void add(std::string_view group, std::string_view name, Outcome outcome, std::string_view message,
           std::string_view details) {
    ++tests_;
    cases_ += fmt::format("    <testcase classname=\"arden.{}\" name=\"{}\">", group, as_markup(name));
    if (outcome == Outcome::failed) {
      ++failures_;
      cases_ += fmt::format("<failure message=\"{}\">{}</failure>", as_markup(message), as_markup(details));
    } else {
      if (outcome == Outcome::skipped) {
        ++skipped_;
        cases_ += fmt::format("<skipped message=\"{}\"/>", as_markup(message));
      }
      cases_ += fmt::format("<system-out>{}</system-out>", as_markup(details));
    }
    cases_ += "</testcase>\n";
  }

  std::string text(double seconds) const {
    return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="arden campaign" tests="{}" failures="{}" errors="0" skipped="{}" time="{:.1f}">
{}  </testsuite>
</testsuites>
)",
                       tests_, failures_, skipped_, seconds, cases_);
  }

 private:
  std::string cases_;
  int tests_ = 0;
  int failures_ = 0;
  int skipped_ = 0;
};

}  // namespace

std::string junit_xml(const std::filesystem::path& folder, const CampaignRecord& record) {
  using enum JunitSuite::Outcome;
  JunitSuite suite;
  const bool compared = record.verdict() != CampaignRecord::Verdict::nothing_compared;
  if (!compared) suite.add("campaign", "compares cases", failed, verdict_sentence(record), "");
  for (const auto& [target, counts] : record.tally().targets) {
    const std::string figures =
        fmt::format("{} agreed, {} found, {} skipped", counts.agreed(), counts.found, counts.skipped);
    suite.add("target", target, counts.compared() > 0 ? passed : skipped, "nothing was compared", figures);
  }
  for (const Finding& finding : record.findings) {
    const auto outcome = finding.fails_the_run() ? failed : finding.status == Finding::Status::known ? skipped : passed;
    suite.add("finding", group_of(finding), outcome,
              fmt::format("{}: {}", name_of(finding.status), headline_of(finding)),
              finding_text(finding, "replay", replay_command(folder / "findings.jsonl", finding)));
  }
  double seconds = 0;
  for (const RunRecord& run : record.latest) seconds += run.seconds;
  return suite.text(seconds);
}

}  // namespace arden::fuzz
