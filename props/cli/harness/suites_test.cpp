// Other projects' records of where patterns match.
#include <gmock/gmock.h>

#include "props/support/support.h"
#include "syntax/cases/json.h"

namespace arden::props {
namespace {

syntax::Json suite_result(const std::string& path, int status, const std::string& engine = "reference") {
  const Outcome outcome = run_arden({"replay", path, "--engine", engine, "--json"});
  EXPECT_EQ(outcome.status, status) << path << '\n' << outcome.out.substr(0, 2000) << outcome.err;
  return syntax::Json::parse(outcome.out);
}

struct SuiteSample {
  std::string name;
  std::string text;  // with @ for the part that varies
  std::string right;
  std::string wrong;
};

TEST(Suites, AgreeWithARightRecordAndFindAWrongOne) {
  const std::string rust = "[[test]]\nregex = '(a)|(b)'\nhaystack = 'xab'\n";
  const std::vector<SuiteSample> samples = {
      {"log.txt", "strings\n\"xab\"\nregexps\n\"(a)(c)?\"\n-;@;-;-\n", "1-2 1-2 -", "1-2 1-2 2-2"},
      {"log.txt", "strings\n\"ab\"\nregexps\n\"(a|ab)\"\n@;0-1 0-1;-;-\n", "0-2 0-2", "0-2 0-1"},
      {"t.dat", "E\ta|ab\tab\t@\n", "(0,2)", "(0,1)"},
      {"t.dat", "E\ta|ab\tab\t@\tRE2/Go\n", "(0,1)", "(0,2)"},
      {"k.txt", "1 (a|ab)(c)? AB @\n", "(0,2)(0,2)(?,?)", "(0,1)(0,1)(?,?)"},
      {"k.txt", "1 a+ NULL NOMATCH\n-2 SAME baa @\n", "(1,2)", "(1,3)"},
      {"testoutput1", "# a\n\n/(x)?(a\\/.)/i\n    A/\\xe9\n 0: A/\\xe9\n 1: @\n 2: A/\\xe9\n", "<unset>", ""},
      {"testoutput1", "/a\n./gx,aftertext\n\\= a\n    b\nNo match\n    abac\n 0: ab\n 0+ ac\n@", " 0: ac\n 0+ \n", ""},
      {"r.toml", rust + "matches = @\n", "[[1, 2], [2, 3]]", "[[1, 2]]"},
      {"r.toml", rust + "match-limit = 1\nmatches = [[[1, 2], @]]\n", "[1, 2], []", "[], [1, 2]"},
      {"r.toml", rust + "bounds = [2, 3]\nmatches = [{ id = 0, span = @ }]\n", "[2, 3]", "[1, 2]"},
  };
  const ScratchFolder folder;
  for (const SuiteSample& sample : samples) {
    const auto with = [&](const std::string& part) {
      return folder.write(sample.name, std::string(sample.text).replace(sample.text.find('@'), 1, part));
    };
    SCOPED_TRACE(sample.text);
    EXPECT_EQ(suite_result(with(sample.right), 0)["total"]["skipped"], 0);
    EXPECT_EQ(suite_result(with(sample.wrong), 1)["total"]["found"], 1);
  }
}

TEST(Suites, NameWhatTheyLeaveOutAndWhatIsDamaged) {
  const ScratchFolder folder;
  const std::string blocks = "/a/\n    a\n 0: a\n\n/a(*SKIP)/\n    a\n 0: a\n\n/a/ucp\n    a\n 0: a\n";
  const syntax::Json result = suite_result(folder.write("testoutput2", blocks), 0);
  EXPECT_EQ(result["total"]["skipped"], 2);
  EXPECT_THAT(result.dump(), testing::AllOf(testing::HasSubstr("a verb"), testing::HasSubstr("modifier ucp")));

  const std::vector<std::tuple<std::string, std::string, std::string>> damaged = {
      {"testoutput3", "\n/a", "testoutput3:2"},
      {"testoutput4", "/a**/\n    a\n 0: a\n", "testoutput4:2"},
      {"k.txt", "1 a a (0,1)\n2 a a (0,x)\n", "k.txt:2"},
      {"r.toml", "[[test]]\nhaystack = \n", "r.toml:2"},
      {"r.toml", "\n[[test]]\nhaystack = 'a'\nregex = 'a'\nmatches = [1]\n", "r.toml:2"},
  };
  for (const auto& [name, text, place] : damaged) {
    EXPECT_THAT(suite_result(folder.write(name, text), 2)["bad_input"].dump(), testing::HasSubstr(place));
  }
}

// The fast matcher declines posix, and what automata cannot do in pcre.
TEST(Suites, AgreeWithThePublicSpans) {
  const std::vector<std::tuple<std::string, int, int>> suites = {{"posix", 439, 0},
                                                                 {"rust-regex", 330, 330},
                                                                 {"pcre2", 1750, 950},
                                                                 {"fowler", 680, 680},
                                                                 {"re2/re2-search.txt", 5400, 5400}};
  for (const auto& [name, by_reference, by_optimized] : suites) {
    const auto path = public_data(name);
    if (!path) GTEST_SKIP() << "the public data is absent";
    EXPECT_GE(suite_result(*path, 0)["total"]["agreed"], by_reference) << name;
    EXPECT_GE(suite_result(*path, by_optimized == 0 ? 3 : 0, "optimized")["total"]["agreed"], by_optimized) << name;
  }
}

}  // namespace
}  // namespace arden::props
