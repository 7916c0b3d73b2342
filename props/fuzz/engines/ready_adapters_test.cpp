#include <fmt/core.h>

#include <cstdlib>
#include <sstream>

#include "fuzz/base/files.h"
#include "fuzz/engines/families.h"
#include "fuzz/engines/outside/standalone.h"
#include "fuzz/engines/registry.h"
#include "fuzz/kinds/matching/forms.h"
#include "fuzz/kinds/table.h"
#include "props/fuzz/engines/mocks.h"
#include "syntax/display.h"

namespace arden::fuzz {
namespace {

// Each has one meaning in all the flavors that can say it, or tells them apart in a way that their manuals state.
std::vector<Case> adapter_probes() {
  const auto find = [](std::string pattern, std::string input, std::size_t start = 0, bool all = false) {
    return Case{
        .kind = kinds::find, .pattern = std::move(pattern), .input = std::move(input), .start = start, .all = all};
  };
  return {match_case("a|ab", "ab"),
          match_case("a", "a\n"),
          match_case("(?x)a # b", "a"),
          search_case("a$", "a\n"),
          search_case("(?i)b", "aB"),
          search_case("\"input\":\t\\\\", "\"input\":\t\\"),
          find("(a)|(b)|(c)", "é😀b"),
          find("a|ab", "ab"),
          find("(a)(b){0}", "a"),
          find("(?m)^b", "b\nb", 2),
          find("^a", "aa", 1),
          find("(?<=é)a", "aéa", 3),
          find("a*", "éaab", 0, true),
          find("😀", "😀a😀😀", 4, true),
          find("x", ""),
          {.kind = kinds::set, .patterns = {"a\",", "b", "]"}, .input = "]a\","}};
}

const EngineEntry& listed_engine(std::string_view name) {
  return *std::ranges::find(all_engines(), name, &EngineEntry::name);
}

class OwnFlavor : public testing::TestWithParam<const char*> {
 protected:
  void SetUp() override {
    const EngineEntry& listed = listed_engine(GetParam());
    if (!listed.missing.empty()) GTEST_SKIP() << listed.missing;
    flavor_ = *listed.flavors.rbegin();
  }

  static bool is_translated() { return std::set<std::string>{"boost", "std-regex", "hyperscan"}.contains(GetParam()); }

  Flavor flavor_ = Flavor::re2;
};

TEST_P(OwnFlavor, IsListedAsItIsAndAgreesOnPlainCases) {
  const EngineEntry entry = find_engine(GetParam()).value();
  const Features by_version = flavor_ == Flavor::rust ? Features{Feature::word_edge, Feature::mode_flags} : Features();
  EXPECT_EQ(entry.features.with(by_version), listed_engine(GetParam()).features);
  EXPECT_EQ(entry.flavors, listed_engine(GetParam()).flavors);
  EXPECT_THAT(entry.version, testing::ContainsRegex("^[0-9]+([-.][0-9]|$)"));
  const auto engine = entry.create();
  std::size_t compared = 0;
  for (Case question : adapter_probes()) {
    question.flavor = flavor_;
    const Domain& domain = domain_of(question.kind);
    const Answer truth = domain.ask_reference(question, reference::patient_budget);
    if (!truth.decided() || !entry.kinds.contains(question.kind) ||
        !domain.features_of(question).within(entry.features)) {
      continue;
    }
    if (entry.name == "tre" && question.pattern.ends_with("{0}")) continue;  // one of its listed wrong answers
    const Answer answer = engine->answer(question, {});
    if (is_translated() && answer.status == Answer::Status::unsupported) continue;
    ++compared;
    EXPECT_EQ(to_json(answer), to_json(Answer::of(truth.value()))) << to_json(question);
  }
  EXPECT_GE(compared, entry.name == "hyperscan" ? 8 : 10);
  EXPECT_EQ(engine->answer({.kind = kinds::find, .flavor = flavor_, .pattern = "(a"}, {}).status,
            Answer::Status::error);
}

// The numbers in what a program prints, with a blank between them.
std::string numbers_in(std::string text) {
  std::ranges::replace_if(text, [](char letter) { return letter < '0' || letter > '9'; }, ' ');
  std::istringstream words(text);
  std::string numbers;
  for (std::string word; words >> word;) (numbers += numbers.empty() ? "" : " ") += word;
  return numbers;
}

TEST_P(OwnFlavor, HasAStandaloneProgramThatKeepsTextAsText) {
  const std::string odd = "\"#{1}@{[1]}$0@ASK@\\u000a\r\n😀";
  const Case question{.kind = kinds::find, .flavor = flavor_, .pattern = "(é)x", .input = odd + "éxéx", .all = true};
  const std::optional<Standalone> program = standalone_program(GetParam(), question);
  if (!program) GTEST_SKIP() << "it has none";
  if (program->command.starts_with("cargo")) GTEST_SKIP() << "it needs a crate from the network";
  const props::ScratchFolder folder;
  folder.write(program->file_name, program->text);
  const props::Outcome outcome =
      props::run_program(shell_command("cd " + syntax::shell_word(folder.path().string()) + " && " + program->command));
  const OffsetTable table(question.input, program->offsets);
  const auto at = [&](std::size_t bytes) { return table.in_units(odd.size() + bytes).value(); };
  const bool has_groups = listed_engine(GetParam()).features.has(Feature::captures);
  EXPECT_EQ(numbers_in(outcome.out),
            fmt::format(fmt::runtime(has_groups ? "{0} {2} {0} {1} {2} {4} {2} {3}" : "{0} {2} {2} {4}"), at(0), at(2),
                        at(3), at(5), at(6)))
      << program->text << outcome.err;
}

INSTANTIATE_TEST_SUITE_P(Adapters, OwnFlavor,
                         testing::Values("python", "node", "perl", "ruby", "java", "go", "rust", "oniguruma", "tre",
                                         "re2", "pcre2", "pcre2-jit", "glibc", "boost", "std-regex", "hyperscan"));

TEST(PerlAdapter, StopsWhereTheManualWarnsOfAnEndlessLoop) {
  if (!listed_engine("perl").missing.empty()) GTEST_SKIP() << "no perl";
  const Case question{.kind = kinds::find, .flavor = Flavor::perl, .pattern = R"((a\G)*)", .all = true};
  EXPECT_TRUE(find_engine("perl").value().create()->answer(question, {.quick = true}).decided());
}

TEST(StandaloneProgram, MakesTheEarlierCallsFirst) {
  if (!listed_engine("node").missing.empty()) GTEST_SKIP() << "no node";
  const auto search = [](const char* input) {
    return Case{.kind = kinds::search, .flavor = Flavor::js, .pattern = "a", .input = input};
  };
  const Standalone program =
      standalone_program({.question = search("b"), .after = {search("a")}, .engine = "node"}).value();
  const props::ScratchFolder folder;
  EXPECT_EQ(props::run_program({"node", folder.write(program.file_name, program.text)}).out, "true\nfalse\n");
}

// For as long as it lives.
class Variable {
 public:
  Variable(const char* name, const std::string& value) : name_(name) {
    if (const char* old = std::getenv(name)) old_ = old;
    ::setenv(name, value.c_str(), 1);
  }
  ~Variable() { old_ ? ::setenv(name_, old_->c_str(), 1) : ::unsetenv(name_); }

 private:
  const char* name_;
  std::optional<std::string> old_;
};

// This stand-in for TRE gives up on everything, by one path for each first byte of the pattern.
TEST(InstrumentedLibrary, GuidesACampaignFromItsAdapter) {
  const props::ScratchFolder folder;
  const std::string source = folder.write("tre.c", R"(
    #include <tre/tre.h>
    volatile int path;
    int tre_regcomp(regex_t* regex, const char* pattern, int flags) {
      for (int i = 0; i < (pattern[0] & 31); ++i) ++path;
      return REG_ESPACE;
    }
    size_t tre_regerror(int code, const regex_t* regex, char* text, size_t size) { return 0; }
    int tre_regexec(const regex_t* regex, const char* text, size_t count, regmatch_t* groups, int flags) { return 1; }
    void tre_regfree(regex_t* regex) {}
    int tre_config(int query, void* result) { return 0; })");
  const auto file = compiled_library(folder, source, {"clang-19", "-w", "-fsanitize=fuzzer-no-link"});
  if (!file || !exists(props::built_program("arden-case-fuzzer"))) GTEST_SKIP() << "needs clang and TRE";
  std::filesystem::rename(*file, folder.path() / "libtre.so.5");
  const auto inputs_kept = [&](const char* name) {
    props::run_arden(
        {"campaign", "--engine", "tre", "--kinds", "match", "--time", "2s", "--out", folder.path() / name});
    return exists(folder.path() / name / "corpus") ? files_below(folder.path() / name / "corpus").size() : 0;
  };
  EXPECT_EQ(inputs_kept("plain"), 0);
  const Variable libraries("LD_LIBRARY_PATH", folder.path());
  EXPECT_GE(inputs_kept("guided"), 2);
}

EngineEntry ready_adapter(std::string_view name) {
  const std::vector<EngineEntry> entries = ready_adapters();
  return *std::ranges::find(entries, name, &EngineEntry::name);
}

TEST(ReadyAdapter, NamesThePackageOfAMissingRuntime) {
  const Variable path("PATH", "/no/such/folder");
  EXPECT_EQ(ready_adapter("go").missing, "there is no go: install golang-go");
  const Variable ruby("ARDEN_RUBY", "/no/such/ruby");
  EXPECT_THAT(ready_adapter("ruby").missing, testing::StartsWith("ARDEN_RUBY is"));
}

TEST(ReadyAdapter, RunsTheChosenRuntimeButNotToBeListed) {
  const props::ScratchFolder folder;
  folder.write("my perl", "#!/bin/sh\ntouch \"$0 ran\"\nexec perl \"$@\"\n");
  std::filesystem::permissions(folder.path() / "my perl", std::filesystem::perms::owner_all);
  const Variable perl("ARDEN_PERL", folder.path() / "my perl");
  const EngineEntry listed = ready_adapter("perl");
  EXPECT_FALSE(std::filesystem::exists(folder.path() / "my perl ran"));
  EXPECT_EQ(gist(listed.create()->answer(search_case("a", "a"), {})), "yes");
  EXPECT_TRUE(std::filesystem::exists(folder.path() / "my perl ran"));
}

}  // namespace
}  // namespace arden::fuzz
