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

RunResult result_with(const std::string& text) {
  Finding finding{.question = {.kind = kinds::match, .pattern = "<b>x|y", .input = text},
                  .engine = text,
                  .fault = Fault::wrong_no,
                  .reason = text};
  RunRecord run{.finished = true, .samples = {{1, "match", 10, 5, 5, 100}}};
  run.tally.kinds["match"] = {.yes = 9, .found = 1};
  run.tally.add_skips(text, 1);
  RunResult result{.plan = Plan::campaign, .folder = "night", .runs = {run}, .findings = {finding, finding}};
  result.findings[1].status = Finding::Status::known;
  return result;
}

TEST(Reports, AnyBytesStayText) {
  const props::ScratchFolder folder;
  RunResult result = result_with(std::string("</pre><script>alert(1)</script>]]>\"'&\x1B[2J\xFF\uFFFE\0", 46));
  result.folder = folder.path();
  ASSERT_TRUE(write_reports(result));
  for (const std::string& text : {folder.read("report.html"), folder.read("junit.xml")}) {
    EXPECT_THAT(text, Not(HasSubstr("<script")));
    EXPECT_THAT(text, HasSubstr("&#60;script&#62;"));
  }
  EXPECT_THAT(to_text(result), Not(HasSubstr("\x1B")));
  EXPECT_EQ(finding_from(syntax::Json::parse(folder.read("summary.json"))["findings"][0]).question,
            result.findings[0].question);

  const char* count_failures =
      "import sys, xml.etree.ElementTree as x; print(len(x.parse(sys.argv[1]).findall('.//failure')))";
  EXPECT_EQ(props::run_program({"python3", "-c", count_failures, folder.path() / "junit.xml"}).out, "1\n");
}

TEST(Reports, ThePageLeadsWithTheVerdictAndTheNewFindings) {
  const std::string page = to_html(result_with("regex"));
  std::size_t place = 0;
  for (const char* part :
       {"FAILED", "arden replay night/findings.jsonl --engine regex", "<img", "Known and fixed", "<polyline"}) {
    place = page.find(part, place);
    ASSERT_NE(place, std::string::npos) << part;
  }
}

TEST(Reports, ANightOfRawBytesAloneComparedNothing) {
  RunResult result{.plan = Plan::campaign, .runs = {{.finished = true}}};
  result.runs[0].tally.readers["pattern-parser"].yes = 5;
  result.runs[0].tally.kinds["match"].skipped = 5;
  EXPECT_EQ(result.verdict(), Verdict::nothing_compared);
  EXPECT_THAT(to_junit(result), HasSubstr("failures=\"1\""));
}

TEST(Reports, AllGiveTheSameCounts) {
  RunResult result = result_with("regex");
  result.runs[0].tally.kinds["match"] = {.yes = 1'234'000, .no = 567, .found = 1, .skipped = 89};
  for (const std::string& report : {to_text(result), to_html(result)}) EXPECT_THAT(report, HasSubstr("1,234,567"));
  EXPECT_THAT(to_junit(result), HasSubstr("1234567 agreed, 1 found, 89 skipped"));
  EXPECT_EQ(syntax::Json::parse(to_json(result))["total"]["agreed"], 1'234'567);
}

}  // namespace
}  // namespace arden::fuzz
