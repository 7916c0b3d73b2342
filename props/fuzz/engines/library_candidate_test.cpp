#include "fuzz/engines/protocol/candidates.h"
#include "fuzz/kinds/kat/domain.h"
#include "fuzz/kinds/regex/domain.h"
#include "props/fuzz/engines/mocks.h"

namespace arden::fuzz {
namespace {

constexpr const char* mock_library = R"(
  #include <arden/engine.h>
  #include <stdio.h>
  #include <stdlib.h>
  #include <string.h>
  const char* arden_declaration_v1(void) { return "{\"kinds\":\n[\"search\", \"kat\", \"equiv\"]}"; }
  int arden_answer_v1(const ArdenCaseV1* question, const char** detail) {
    if (!strcmp(question->kind, "equiv")) return *detail = "{\"witness\": \"ab\"}", ARDEN_NO;
    if (!strcmp(question->kind, "kat")) return *detail = question->assume[question->assume_count - 1].data, ARDEN_UNDECIDED;
    switch (question->pattern.data[0]) {
      case 'c': abort();
      case 'h': for (;;) {}
      case 'o': return question->input.data[question->input.size + 1] == 1;
      case 'j': return *detail = "not JSON", ARDEN_YES;
      case 'v': return 99;
    }
    puts("chatter");
    fflush(stdout);
    return question->input.size == 3;
  })";

class MockLibrary : public testing::Test {
 protected:
  std::optional<std::string> compile(const std::vector<std::string>& compiler = {"cc"}) {
    return compiled_library(folder_, folder_.write("mock.c", mock_library), compiler);
  }

  props::ScratchFolder folder_;
};

TEST_F(MockLibrary, AnswersAlikeInAHostAndInThisProcess) {
  const std::string file = compile().value();
  EXPECT_FALSE(is_instrumented(file));
  for (const EngineEntry& entry : {library_candidate(file).value(), in_process_library(file).value()}) {
    EXPECT_EQ(entry.kinds.size(), 3U);
    const auto engine = entry.create();
    EXPECT_EQ(gist(engine->answer(search_case("a", {"\xFF\0b", 3}), {})), "yes");
    EXPECT_EQ(gist(engine->answer(search_case("a", ""), {})), "no");
    EXPECT_EQ(engine->answer({.kind = kinds::equiv}, {}).word, "ab");
    EXPECT_EQ(engine->answer({.kind = kinds::kat, .assume = {"p = q", "q = r"}}, {}).reason, "q = r");
    EXPECT_EQ(engine->answer(search_case("j", ""), {}).status, syntax::Answer::Status::broken);
    EXPECT_EQ(engine->answer(search_case("v", ""), {}).status, syntax::Answer::Status::broken);
  }
}

TEST_F(MockLibrary, CrashesAndHangsOnlyItsHost) {
  const auto engine = library_candidate(compile().value(), {.quick_answer = std::chrono::milliseconds(200)})->create();
  EXPECT_EQ(engine->answer(search_case("c", ""), {}).reason, "crashed: was killed by SIGABRT");
  EXPECT_EQ(gist(engine->answer(search_case("a", "abc"), {})), "yes");
  EXPECT_THAT(engine->answer(search_case("h", ""), {.quick = true}).reason, testing::StartsWith("hung"));
  EXPECT_EQ(gist(engine->answer(search_case("a", "abc"), {})), "yes");
}

TEST_F(MockLibrary, RunsWhenInstrumented) {
  if (!exists(props::built_program("arden-library-host-sanitized"))) GTEST_SKIP() << "built without fuzz targets";
  for (const std::string sanitizers : {"fuzzer-no-link", "fuzzer-no-link,address"}) {
    const std::optional<std::string> file = compile({"clang-19", "-fsanitize=" + sanitizers});
    if (!file) GTEST_SKIP() << "no clang-19";
    EXPECT_TRUE(is_instrumented(*file));
    const auto engine = library_candidate(*file).value().create();
    EXPECT_EQ(gist(engine->answer(search_case("a", "abc"), {})), "yes");
    if (!sanitizers.ends_with("address")) continue;
    EXPECT_EQ(engine->answer(search_case("o", "abc"), {}).reason,
              "crashed: exited with status 1: AddressSanitizer: heap-buffer-overflow");
  }
}

TEST_F(MockLibrary, RunsWithTheSanitizerOfGcc) {
  const std::optional<std::string> file = compile({"gcc", "-fsanitize=address"});
  if (!file) GTEST_SKIP() << "no gcc with AddressSanitizer";
  EXPECT_THAT(library_candidate(*file).value().create()->answer(search_case("o", "abc"), {}).reason,
              testing::HasSubstr("heap-buffer-overflow"));
}

TEST(LibraryCandidate, RefusesWhatIsNotAnEngine) {
  using testing::HasSubstr;
  const props::ScratchFolder folder;
  EXPECT_THAT(library_candidate(folder.path() / "absent.so").error().message, HasSubstr("absent.so"));
  EXPECT_THAT(library_candidate(folder.write("text.so", "text")).error().message, HasSubstr("too short"));
  const std::string other = compiled_library(folder, folder.write("other.c", "int other;")).value();
  EXPECT_THAT(library_candidate(other).error().message, HasSubstr("defines no function arden_answer_v1"));
}

// No generator makes this input, and the read changes no answer.
TEST(InstrumentedLibrary, ACorpusInputThatCrashesItsTargetIsAFindingAndIsKept) {
  const props::ScratchFolder folder;
  const std::string source = folder.write("rare.c", R"(
    #include <arden/engine.h>
    #include <stdlib.h>
    #include <string.h>
    const char* arden_declaration_v1(void) { return "{\"kinds\": [\"sentence\"]}"; }
    int arden_answer_v1(const ArdenCaseV1* question, const char** detail) {
      volatile char* bytes = malloc(1);
      if (!strcmp(question->input.data, "31415926535;")) bytes[0] = bytes[1];
      free((void*)bytes);
      return *detail = "", ARDEN_UNDECIDED;
    })");
  const auto file = compiled_library(folder, source, {"clang-19", "-fsanitize=fuzzer-no-link,address"});
  if (!file || !std::filesystem::exists(props::built_program("arden-case-fuzzer"))) GTEST_SKIP() << "needs clang";
  const std::vector<std::string> campaign = {
      "campaign", "--lib", *file, "--time", "1s", "--out", folder.path() / "night"};
  ASSERT_EQ(props::run_arden(campaign).status, 3);
  const std::string input = R"({"kind":"sentence","input":"31415926535;"})";
  folder.write("night/corpus/sentence/pi", input);
  const props::Outcome outcome = props::run_arden(campaign);
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out,
              testing::AllOf(testing::HasSubstr("heap-buffer-overflow"), testing::HasSubstr("31415926535;")));
  EXPECT_EQ(folder.read("night/crashing/sentence/pi"), input);
}

}  // namespace
}  // namespace arden::fuzz
