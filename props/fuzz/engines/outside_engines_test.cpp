#include "fuzz/engines/families.h"
#include "fuzz/engines/protocol/candidates.h"
#include "fuzz/kinds/regex/domain.h"
#include "fuzz/kinds/table.h"
#include "props/fuzz/engines/mocks.h"
#include "syntax/display.h"

namespace arden::fuzz {
namespace {

struct Trap {
  const char* pattern;
  std::string input;
  bool found;
};

// Searches on which some dialect, left to itself, differs from Arden.
std::vector<Trap> dialect_traps() {
  return {{"a$", "a\n", false},
          {"^b", "a\nb", false},
          {"(?m)a$", "a\nb", true},
          {"(?m)\n^", "a\n", true},
          {"(?m)^b", "a\rb", false},
          {"(?m)a$", "a\f", false},
          {"(?m:^)b$", "a\nb\n", false},
          {"(?m)^a[^x](?s:.)b", "a\n\nb", true},
          {"(?m)^[^[:space:]]", "\n", false},
          {"a.b", "a\nb", false},
          {"a.b", "a\rb", true},
          {"a.b", "a\u2028b", true},
          {"(?s)a.b", "a\nb", true},
          {"^.$", "\U0001F600", true},
          {"\\s", "\v", false},
          {"[\\Sx]", "\v", true},
          {"[[:space:]]", "\v", true},
          {"[[:blank:]]", "\v", false},
          {"\\w|\\d|\\s|[[:alpha:]]", "é\u0663\u00A0", false},
          {"[[:^alpha:]]", "é", true},
          {"a\\b", "aé", true},
          {"\\B", "aéb", false},
          {"\\B", "", true},
          {"[à-ü]", "é", true},
          {"[^à-ü]", "é", false},
          {"(?i)k", "\u212A", true},
          {"(?i)\\w", "\u017F", true},
          {"(?i)[\\W0]", "\u212A", false},
          {"(?i)[[:^upper:]0]", "a", false},
          {"(?i)[Z-a]", "A", true},
          {"(?i:a)b", "AB", false},
          {"(?i:a)b", "Ab", true},
          {"(?i)\\p{Lu}", "a", true},
          {"\\p{Greek}", "\u0342", false},
          {"\\pC", "\u0378", false},
          {"\\PC", "\u0378", true},
          {"\\pL", "\U00011F04", true},
          {"\\p{Kawi}", "a", false},
          {"[\\]\\^\\-\\[]{4}", "[-^]", true},
          {"[.a.][:][=]", ".:=", true},
          {"\\{\\}\\]\\\\", "{}]\\", true},
          {"a\\x00b", {"a\0b", 3}, true},
          {"[^\\x00-\\x{10FFFF}]", "a", false},
          {"[\\x{D7FF}-\\x{E000}]", "\uE000", true},
          {"x(|a)()b", "xb", true},
          {"xa{0}b", "xb", true},
          {"xa+?b", "xb", false},
          {"a\\b*b", "ab", true},
          {".", "\xFF", false},
          {".", "\xED\xA0\x80", false}};
}

void expect_no_trap_springs(const EngineEntry& entry, std::size_t least_decided) {
  const auto engine = entry.create();
  std::size_t decided = 0;
  for (const auto& [pattern, input, found] : dialect_traps()) {
    const syntax::Case question = search_case(pattern, input);
    if (!regex_domain().features_of(question).within(entry.features)) continue;
    const syntax::Answer answer = engine->answer(question, {});
    if (answer.status == syntax::Answer::Status::unsupported) continue;
    ++decided;
    EXPECT_EQ(gist(answer), found ? "yes" : "no") << to_json(question);
  }
  EXPECT_GE(decided, least_decided);
  EXPECT_EQ(gist(engine->answer(match_case("a+.", "aab"), {})), "yes");
  EXPECT_EQ(gist(engine->answer(match_case("a+", "aab"), {})), "no");
  EXPECT_EQ(gist(engine->answer(match_case("a", "a\n"), {})), "no");
}

std::optional<EngineEntry> outside_engine(const std::string& name) {
  for (const EngineEntry& entry : outside_engines()) {
    if (entry.name == name && entry.missing.empty()) return entry;
  }
  return std::nullopt;
}

class OutsideEngine : public testing::TestWithParam<const char*> {
 protected:
  void SetUp() override {
    entry_ = outside_engine(GetParam());
    if (!entry_) GTEST_SKIP() << "built without this library";
  }

  std::optional<EngineEntry> entry_;
};

TEST_P(OutsideEngine, GivesEveryDialectTrapArdensMeaning) {
  EXPECT_THAT(entry_->summary, testing::ContainsRegex(" [0-9][-.0-9]*,"));
  expect_no_trap_springs(*entry_, 33);
}

TEST_P(OutsideEngine, IsUndecidedAtItsOwnLimits) {
  const auto engine = entry_->create();
  for (const syntax::Case& hard :
       {search_case("(?:a*)*a*a*[bc]", std::string(200, 'a')), match_case("(?:a|bc)*d", std::string(200'000, 'a')),
        search_case("(?:(?:a|bc){400}){400}", "a")}) {
    EXPECT_THAT(gist(engine->answer(hard, {.quick = true})), testing::AnyOf("no", testing::HasSubstr("undecided")));
    EXPECT_EQ(gist(engine->answer(search_case("a", "a"), {})), "yes");
  }
}

INSTANTIATE_TEST_SUITE_P(Libraries, OutsideEngine,
                         testing::Values("re2", "pcre2", "pcre2-jit", "hyperscan", "boost", "glibc", "std-regex"));

// What the library is given for a case.
std::string translation_of(const std::string& engine, const syntax::Case& question) {
  const std::string program = props::built_program("arden-engine-" + engine);
  return props::run_program({program, "--verbose"}, to_json(question) + "\n").err;
}

TEST(Dialect, KeepsTheShapeOfAPerlPattern) {
  if (!outside_engine("pcre2")) GTEST_SKIP() << "built without PCRE2";
  EXPECT_EQ(translation_of("pcre2", search_case("(?:ab|)c{2,}?(\\s|[x-z\\d])$", "")),
            "/(?:ab|)c{2,}?(\\s|[x-z\\d])$/\n");
  EXPECT_EQ(translation_of("pcre2", match_case("(?i)a|b", "")), "/(?i)\\A(?:a|b)\\z/\n");
  EXPECT_EQ(translation_of("pcre2", search_case("(?i:b*)\\p{Han}", "")), "/(?i:b*)\\p{sc:Han}/\n");
}

TEST(Dialect, WritesOutWhatPosixLacks) {
  if (!outside_engine("glibc")) GTEST_SKIP() << "built without glibc";
  EXPECT_EQ(translation_of("glibc", match_case("(?:(?i:a)\\d)+?[]-]", "")), "/^([Aa][0-9])+[[.].][.-.]]$/\n");
}

std::string example_word(const std::string& name) {
  return syntax::shell_word(props::source_path("examples/" + name).string());
}

TEST(Example, PythonKeepsToWhatItDeclares) {
  if (!runs_well({"python3", "--version"})) GTEST_SKIP() << "no python3";
  const EngineEntry entry = exec_candidate("python3 " + example_word("python_re.py")).value();
  expect_no_trap_springs(entry, 15);
  EXPECT_THAT(gist(entry.create()->answer(search_case("(a*)*b", std::string(60, 'a')), {})),
              testing::HasSubstr("undecided"));
}

TEST(Example, NodeKeepsToWhatItDeclares) {
  if (!runs_well({"node", "--version"})) GTEST_SKIP() << "no node";
  expect_no_trap_springs(exec_candidate("node " + example_word("node_regexp.js")).value(), 15);
}

TEST(Example, CKeepsToWhatItDeclares) {
  const props::ScratchFolder folder;
  const std::string library = compiled_library(folder, props::source_path("examples/tiny_matcher.c")).value();
  expect_no_trap_springs(library_candidate(library).value(), 1);
}

}  // namespace
}  // namespace arden::fuzz
