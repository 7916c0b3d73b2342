#include <gmock/gmock.h>

#include "props/support/support.h"
#include "syntax/cases/json.h"

namespace arden::props {
namespace {

TEST(EquivAs, ShowsWhatEachSideDoes) {
  const Outcome outcome = run_arden({"equiv", "(?<!a)b|a", "b|a", "--flavor", "python", "--as", "spans", "--json"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(syntax::Json::parse(outcome.out), syntax::Json::parse(R"({"answer": false, "witness": "ab", "start": 1,
      "accepted_by": "right", "left": [], "right": [[[1, 2]]]})"));
  EXPECT_EQ(run_arden({"equiv", "a|ab", "ab|a", "--flavor", "posix", "--as", "groups"}).out, "equivalent\n");
}

TEST(EquivAs, WithoutItEqualLanguagesGetANoteIfSearchesDiffer) {
  const Outcome outcome = run_arden({"equiv", "^k", "k"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out, "equivalent\n");
  EXPECT_THAT(outcome.err, testing::HasSubstr(R"(in "ak" the left does not match, and the right matches)"));
  EXPECT_EQ(syntax::Json::parse(run_arden({"equiv", "a|ab", "ab|a", "--json"}).out)["spans"]["witness"], "ab");
  EXPECT_EQ(run_arden({"equiv", "aa*", "a+"}).err, "");
}

TEST(EquivAs, RefusesBadInputAndNamesALimit) {
  const auto complaint = [](std::vector<std::string> arguments, int status) {
    arguments.insert(arguments.begin(), "equiv");
    const Outcome outcome = run_arden(arguments);
    EXPECT_EQ(outcome.status, status);
    return outcome.out + outcome.err;
  };
  EXPECT_THAT(complaint({"a", "a", "--as", "span"}, 2), testing::HasSubstr("language, search, spans or groups"));
  EXPECT_THAT(complaint({"a", "a(", "--as", "spans"}, 2), testing::HasSubstr("right:1:2"));
  EXPECT_THAT(complaint({"a", "a", "--as", "spans", "--certificate", "proof"}, 2), testing::HasSubstr("--certificate"));
  EXPECT_THAT(complaint({"a{1,40}b", "a{1,41}b", "--as", "spans", "--max-states", "5"}, 3),
              testing::HasSubstr("the limit of 5 states"));
}

}  // namespace
}  // namespace arden::props
