// How the words of a command line are taken.
#include <gmock/gmock.h>

#include "props/support/support.h"

namespace arden::props {
namespace {

using testing::HasSubstr;

TEST(CommandLine, NamesTheCommandOrOptionThatWasMeant) {
  const std::vector<std::pair<std::vector<std::string>, std::string>> slips = {
      {{"certfy", "re2"}, "did you mean certify?"},
      {{"zzz"}, "see arden --help"},
      {{"match", "--serch", "a", "a"}, "did you mean --search?"},
      {{"match", "-lines", "a", "a"}, "did you mean --lines?"},
      {{"draw", "a", "--output=x"}, "did you mean --out?"},
      {{"--verison"}, "did you mean --version?"},
      {{"match", "a", "-b"}, "put -- before"},
      {{"match", "a", "b", "[c]"}, "\"[c]\" is one argument too many"}};
  for (const auto& [words, advice] : slips) {
    const Outcome outcome = run_arden(words);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr(advice));
  }
  EXPECT_THAT(run_arden({"certfy", "--json"}).out, testing::StartsWith(R"({"error":)"));
}

TEST(CommandLine, HelpIsACommandToo) {
  EXPECT_EQ(run_arden({"help"}).status, 0);
  EXPECT_EQ(run_arden({"help"}).out, run_arden({"--help"}).out);
  EXPECT_THAT(run_arden({"help", "match"}).out, HasSubstr("--decode"));
}

TEST(CommandLine, TakesEveryValueAsItIsGiven) {
  for (const std::string value : {"[x]", "[a,b]", "[]", "++", "{}", "%%", ":", "help", "match", "-1", "a=b"}) {
    EXPECT_EQ(run_arden({"match", "--lines", ".*", value}).out, value + '\n');
    EXPECT_THAT(run_arden({"match", "a", "--file", value}).err, HasSubstr("cannot read " + value + ": "));
    EXPECT_THAT(run_arden({"match", "a", "--file=" + value}).err, HasSubstr("cannot read " + value + ": "));
    EXPECT_THAT(run_arden({"replay", value}).err, HasSubstr("cannot read " + value + ": "));
  }
  EXPECT_EQ(run_arden({"match", "--lines", "--", "-.*", "--search=x"}).out, "--search=x\n");
  EXPECT_THAT(run_arden({"match", "--file=", "a"}).err, HasSubstr("cannot read : "));
  EXPECT_EQ(run_arden({"kat", "--assume", "[a] = [b]", "--assume", "[b] = [c]", "[a] = [c]"}).status, 0);
}

}  // namespace
}  // namespace arden::props
