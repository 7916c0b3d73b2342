// arden find, and arden match with a flavor, as a user runs them.
#include <gmock/gmock.h>

#include "props/support/support.h"

namespace arden::props {
namespace {

using testing::HasSubstr;

std::string printed(const std::vector<std::string>& arguments, int status, const std::string& input = "") {
  const Outcome outcome = run_arden(arguments, input);
  EXPECT_EQ(outcome.status, status) << outcome.err;
  return status < 2 ? outcome.out : outcome.err;
}

TEST(FindCommand, MarksTheMatchAndEachGroup) {
  EXPECT_EQ(printed({"find", "(?P<first>a+)(x)?(y*)b", "caabc"}, 0),
            "text                  caabc\n"
            "match          1-4     ^^^\n"
            "group 1 first  1-3     ^^\n"
            "group 2        unset\n"
            "group 3        3-3       |\n");
  EXPECT_EQ(printed({"find", "x", "abc"}, 1), "no match\n");
}

TEST(FindCommand, KeepsMarksUnderWideAndEscapedCharacters) {
  EXPECT_EQ(printed({"find", "\t中(b)", "--file", "-"}, 0, "one\n\xFF\t中b\nthree"),
            "line 2         \\xFF\\t中b\n"
            "match    5-10      ^^^^^\n"
            "group 1  9-10          ^\n");
}

TEST(FindCommand, ShortensALongMatchOnALongLine) {
  const std::string text = std::string(5000, 'a') + "b" + std::string(5000, 'c') + "d" + std::string(5000, 'e');
  const std::string shown = printed({"find", "bc*d", text}, 0);
  EXPECT_LT(shown.size(), 300);
  EXPECT_THAT(shown, HasSubstr("5000-10002"));
}

TEST(FindCommand, PrintsMatchesAsJson) {
  EXPECT_EQ(printed({"find", "--json", "--flavor", "pcre", "(a)|(b)", "xb"}, 0),
            "{\"matches\":[[[1,2],null,[1,2]]]}\n");
  EXPECT_EQ(printed({"find", "--json", "--all", "--start", "1", "a", "aaa"}, 0), "{\"matches\":[[[1,2]],[[2,3]]]}\n");
  EXPECT_EQ(printed({"find", "--json", "a", ""}, 1), "{\"matches\":[]}\n");
}

TEST(FindCommand, ShowsWhereFlavorsDisagree) {
  const std::string report = printed({"find", "--flavor", "all", "a|ab", "ab"}, 0);
  EXPECT_THAT(report, HasSubstr("there are 2 answers"));
  EXPECT_THAT(report, HasSubstr("re2, rust, pcre, perl, python, js, java, ruby\n"));
  EXPECT_THAT(report, HasSubstr("posix\n  text        ab\n  match  0-2"));
  EXPECT_THAT(printed({"find", "--flavor", "all", "a", "b"}, 1), HasSubstr("All flavors agree"));
  const std::string json = printed({"find", "--flavor", "all", "--json", "a(?=b)", "ab"}, 0);
  EXPECT_THAT(json, HasSubstr(R"({"distinct_answers":1,"flavors":{"re2":{"error":)"));
  EXPECT_THAT(json, HasSubstr(R"("js":{"matches":[[[0,1]]]})"));
}

TEST(FindCommand, RefusesBadInputByName) {
  EXPECT_THAT(printed({"find", "a"}, 2), HasSubstr("either a text or --file"));
  EXPECT_THAT(printed({"find", "--flavor", "pyhton", "a", "a"}, 2), HasSubstr("did you mean python?"));
  EXPECT_THAT(printed({"find", "--start", "1", "a", "é"}, 2), HasSubstr("inside a character"));
  EXPECT_THAT(printed({"find", "--start", "2", "a", "a"}, 2), HasSubstr("past the end"));
  EXPECT_THAT(printed({"find", "--flavor", "pcre", "a(?R)", "a"}, 2), HasSubstr("pattern:1:2: recursion"));
  printed({"find", "--flavor", "all", "a(", "a"}, 2);
}

TEST(FindAndMatch, NameWhatAnEditorHidesInEveryFlavor) {
  const ScratchFolder folder;
  const std::string file = folder.write("notes.txt", "foo\r\n");
  EXPECT_THAT(run_arden({"find", "(?m)foo$", "--file", file}).err, HasSubstr("CR LF"));
  EXPECT_THAT(run_arden({"match", "--flavor", "pcre", "--lines", "foo", "--file", file}).err, HasSubstr("CR LF"));
  EXPECT_THAT(run_arden({"match", "--flavor", "pcre", "--lines", "foo", file}).err, HasSubstr("--file " + file));
  EXPECT_EQ(run_arden({"find", "(?m)foo$", "--file", file, "--flavor", "js"}).err, "");
  EXPECT_EQ(run_arden({"find", "(?m)foo$", "--file", file, "--decode"}).err, "");
}

TEST(MatchCommand, TakesAFlavor) {
  EXPECT_EQ(printed({"match", "--flavor", "python", R"((a|b)\1)", "bb"}, 0), "match\n");
  EXPECT_EQ(printed({"match", "--flavor", "python", "a$", "a\n"}, 1), "no match\n");
  EXPECT_EQ(printed({"match", "--flavor", "python", "--search", "a$", "a\n"}, 0), "match\n");
  EXPECT_EQ(printed({"match", "--flavor", "js", "--lines", R"((.)\1)", "--file", "-"}, 0, "ab\ncc\ndd"), "cc\ndd\n");
  EXPECT_THAT(printed({"match", "--flavor", "js", "--lines", "a{", ""}, 2), HasSubstr("pattern:1:2"));
}

}  // namespace
}  // namespace arden::props
