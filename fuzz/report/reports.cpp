#include "fuzz/report/reports.h"

#include <array>

#include "fuzz/base/files.h"
#include "syntax/text_file.h"

namespace arden::fuzz {

std::string_view name_of(Plan plan) {
  return std::array{"replay", "certification", "campaign"}.at(static_cast<std::size_t>(plan));
}

Result<void> write_reports(RunResult& result) {
  struct Report {
    std::string file;
    std::string_view mark;  // that every version has written into it
    std::string (*write)(const RunResult&);
  };
  std::vector<Report> reports = {{"junit.xml", "<testsuite name=\"arden ", to_junit},
                                 {"report.html", "<title>Arden ", to_html}};
  std::erase_if(reports, [&](const Report& report) {
    const Result<std::string> present = syntax::read_bytes(result.folder / report.file);
    const bool is_foreign = present && !present->empty() && present->find(report.mark) == std::string::npos;
    if (is_foreign) result.runs.at(0).warnings.push_back(report.file + " is not Arden's, and was left as it is");
    return is_foreign;
  });
  reports.push_back({result.plan == Plan::certify ? "certification.json" : "summary.json", "", to_json});
  Result<void> written;
  for (const Report& report : reports) {
    if (written) written = write_atomically(result.folder / report.file, report.write(result));
  }
  return written;
}

}  // namespace arden::fuzz
