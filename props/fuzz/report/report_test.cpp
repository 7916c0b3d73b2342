#include <gmock/gmock.h>

#include "fuzz/kinds/regex/domain.h"
#include "fuzz/report/reports.h"
#include "fuzz/store/finding_format.h"
#include "props/support/support.h"
#include "syntax/cases/json.h"

namespace arden::fuzz {
namespace {

using testing::HasSubstr;
using testing::Not;

CampaignRecord record_with(const std::string& text) {
  Finding finding{.question = {.kind = kinds::match, .pattern = "<b>x|y", .input = text},
                  .engine = text,
                  .fault = Fault::wrong_no,
                  .reason = text};
  RunRecord run{.finished = true, .samples = {{1, "match", 10, 5, 5, 100}}};
  run.tally.targets["match"] = {.yes = 9, .found = 1};
  run.tally.add_skips(text, 1);
  CampaignRecord record{.latest = {run}, .findings = {finding, finding}};
  record.findings[1].status = Finding::Status::known;
  return record;
}

TEST(Reports, AnyBytesStayText) {
  const props::ScratchFolder folder;
  const CampaignRecord record =
      record_with(std::string("</pre><script>alert(1)</script>]]>\"'&\x1B[2J\xFF\uFFFE\0", 46));
  ASSERT_TRUE(write_reports(folder.path(), record));
  for (const std::string& text : {folder.read("report.html"), folder.read("junit.xml")}) {
    EXPECT_THAT(text, Not(HasSubstr("<script")));
    EXPECT_THAT(text, HasSubstr("&#60;script&#62;"));
  }
  EXPECT_THAT(summary_text(folder.path(), record), Not(HasSubstr("\x1B")));
  EXPECT_EQ(finding_from(syntax::Json::parse(folder.read("summary.json"))["findings"][0]).question,
            record.findings[0].question);

  const char* count_failures =
      "import sys, xml.etree.ElementTree as x; print(len(x.parse(sys.argv[1]).findall('.//failure')))";
  EXPECT_EQ(props::run_program({"python3", "-c", count_failures, folder.path() / "junit.xml"}).out, "1\n");
}

TEST(Reports, ThePageLeadsWithTheVerdictAndTheNewFindings) {
  const std::string page = report_html("night", record_with("regex"));
  std::size_t place = 0;
  for (const char* part :
       {"FAILED", "arden replay night/findings.jsonl --engine regex", "<img", "Known and fixed", "<polyline"}) {
    place = page.find(part, place);
    ASSERT_NE(place, std::string::npos) << part;
  }
}

TEST(Reports, ANightOfRawBytesAloneComparedNothing) {
  CampaignRecord record{.latest = {{}}};
  record.latest[0].tally.targets["pattern-parser"].yes = 5;
  record.latest[0].tally.targets["match"].skipped = 5;
  EXPECT_EQ(record.verdict(), CampaignRecord::Verdict::nothing_compared);
  EXPECT_THAT(junit_xml("night", record), HasSubstr("failures=\"1\""));
}

}  // namespace
}  // namespace arden::fuzz
