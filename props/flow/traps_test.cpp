#include <fmt/core.h>

#include "props/flow/helpers.h"
#include "syntax/text_file.h"

namespace arden::props {
namespace {

using FlowTraps = WithLibclang;

std::string verdict_in(const std::string& name) {
  return name == "main" ? "same" : name.substr(0, name.find_first_of("_-"));
}

TEST_F(FlowTraps, EachFunctionGetsTheVerdictInItsName) {
  const std::string text = syntax::read_text(source_path("corpus/flow/traps.c")).value();
  const std::vector<std::string_view> lines = syntax::split_lines(text);
  const std::string before = "#define BEFORE" + text.substr(text.find('\n'));
  for (const auto& functions : {compare_texts(before, text), compare_texts(text, before)}) {
    EXPECT_GT(functions.size(), 150);
    for (const FunctionReport& function : functions) {
      EXPECT_EQ(name_of(function.verdict), verdict_in(function.name))
          << function.name << " " << function.obstacle.reason;
      if (function.verdict != Verdict::refused && function.verdict != Verdict::invalid) continue;
      const std::string line(lines.at(function.obstacle.line - 1));
      EXPECT_THAT(line, testing::HasSubstr(function.name + '('));
      EXPECT_THAT(function.obstacle.reason, testing::HasSubstr(line.substr(line.rfind("// ") + 3)));
    }
  }
}

TEST_F(FlowTraps, EachPairOfTheCorpusGetsTheVerdictInItsName) {
  std::size_t pairs = 0;
  for (const auto& folder : std::filesystem::directory_iterator(source_path("corpus/flow"))) {
    if (!folder.is_directory()) continue;
    const auto functions = compare_texts(syntax::read_text(folder.path() / "old.c").value(),
                                         syntax::read_text(folder.path() / "new.c").value());
    EXPECT_EQ(name_of(joint_verdict(functions)), verdict_in(folder.path().filename())) << folder;
    ++pairs;
  }
  EXPECT_GE(pairs, 10);
}

// `pattern` for each number below `count`, which stands in for {0}.
std::string repeated_text(const std::string& pattern, int count) {
  std::string text;
  for (int number = 0; number < count; ++number) text += fmt::format(fmt::runtime(pattern), number);
  return text;
}

Verdict verdict_on_bodies(const std::string& before, const std::string& after) {
  const std::string head = repeated_text("int a{0}, b{0};", 1000) + "int x, p(int); void f(void) {";
  return joint_verdict(compare_texts(head + before + "}", head + after + "}"));
}

TEST_F(FlowTraps, LongRunsOfTestsDoNotBlowUp) {
  EXPECT_EQ(
      verdict_on_bodies(repeated_text("if (a{0}) p({0});", 1000), repeated_text("if (!a{0}); else p({0});", 1000)),
      Verdict::same);
  EXPECT_EQ(verdict_on_bodies("if (" + repeated_text("(a{0} || b{0}) && ", 200) + "1) p(0);",
                              repeated_text("if (!b{0} && !a{0}) return;", 200) + "p(0);"),
            Verdict::same);
  EXPECT_EQ(verdict_on_bodies("switch (x) {" + repeated_text("case {0}: p({0}); break;", 1000) + "}",
                              repeated_text("if (x == {0}) p({0}); else ", 1000) + ";"),
            Verdict::same);
}

TEST_F(FlowTraps, ManyFlagsAreDecidedIfBothHaveThemAndOtherwiseReachALimit) {
  const auto options = [](const std::string& flag) {
    return repeated_text("int " + flag + "{0} = 0;", 40) + "while (p(-1)) switch (x) {" +
           repeated_text("case {0}: " + flag + "{0} = 1; break;", 40) + "}" +
           repeated_text("if (" + flag + "{0}) p({0});", 40);
  };
  EXPECT_EQ(verdict_on_bodies(options("on"), "int done = 0; while (!done) {" + options("on") + "done = 1; }"),
            Verdict::same);
  EXPECT_EQ(verdict_on_bodies(options("on") + "p(50);", options("on") + "p(51);"), Verdict::differ);
  EXPECT_EQ(verdict_on_bodies(options("on"), options("renamed")), Verdict::undecided);
}

TEST_F(FlowTraps, DeepNestingIsRefused) {
  const std::string sum = "p(" + repeated_text("x + ", 25'000) + "x);";
  EXPECT_EQ(verdict_on_bodies(sum, sum), Verdict::undecided);
}

}  // namespace
}  // namespace arden::props
