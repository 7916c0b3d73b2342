#include <fmt/core.h>

#include "fuzz/judge/grouping.h"
#include "fuzz/report/figures.h"
#include "fuzz/report/finding_text.h"
#include "fuzz/report/markup.h"
#include "fuzz/report/reports.h"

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

  std::string text(std::string_view title, double seconds) const {
    return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="arden {}" tests="{}" failures="{}" errors="0" skipped="{}" time="{:.1f}">
{}  </testsuite>
</testsuites>
)",
                       title, tests_, failures_, skipped_, seconds, cases_);
  }

 private:
  std::string cases_;
  int tests_ = 0;
  int failures_ = 0;
  int skipped_ = 0;
};

std::string judges_remark(const Tally& tally, std::string_view kind) {
  const Table table = judges_table(tally);
  std::string remark;
  for (const Table::Row& row : table.rows) {
    if (row.cells[0] != kind) continue;
    for (std::size_t i = 1; i < row.cells.size(); ++i) {
      remark += fmt::format("; {}{} {}", i == 1 ? "judged by " : "", table.headings[i], row.cells[i]);
    }
  }
  return remark;
}

}  // namespace

std::string to_junit(const RunResult& result) {
  using enum JunitSuite::Outcome;
  const RunRecord whole = result.joined();
  JunitSuite suite;
  const bool undecided = result.verdict() == Verdict::nothing_compared || result.verdict() == Verdict::incomplete;
  std::string details = candidate_text(whole.candidate);
  for (const std::string& gap : result.gaps()) details += '\n' + gap;
  suite.add(name_of(result.plan), "compares cases", undecided ? failed : passed, verdict_text(result), details);
  for (const ByName<Counts>* rows : {&whole.tally.kinds, &whole.tally.readers}) {
    for (const auto& [name, counts] : *rows) {
      std::string figures =
          fmt::format("{} agreed, {} found, {} skipped", counts.agreed(), counts.found, counts.skipped);
      suite.add("target", name, counts.compared() > 0 ? passed : skipped, "nothing was compared",
                figures + judges_remark(whole.tally, name));
    }
  }
  for (const Finding& finding : result.findings) {
    const auto outcome = finding.fails_the_run() ? failed : finding.status == Finding::Status::known ? skipped : passed;
    suite.add("finding", group_of(finding), outcome,
              fmt::format("{}: {}", name_of(finding.status), headline_of(finding)),
              finding_text(finding, "replay", replay_command(result.folder, finding)));
  }
  return suite.text(name_of(result.plan), whole.seconds);
}

}  // namespace arden::fuzz
