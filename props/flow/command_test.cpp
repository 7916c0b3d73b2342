#include "props/flow/helpers.h"
#include "syntax/cases/json.h"

namespace arden::props {
namespace {

using testing::HasSubstr;

class FlowCommand : public WithLibclang {
 protected:
  Outcome flow(const std::string& before, const std::string& after, std::vector<std::string> more = {}) const {
    more.insert(more.begin(), {"flow", folder.write("old.c", before), folder.write("new.c", after)});
    return run_arden(more);
  }
  std::string path(const std::string& name) const { return folder.path() / name; }

  ScratchFolder folder;
};

constexpr const char* with_loop = "int a; void p(void), q(void);\nvoid f(void) { while (a) p(); }\n";
constexpr const char* with_goto = "int a; void p(void), q(void);\nvoid f(void) { top: if (a) { p(); goto top; } }\n";
constexpr const char* with_slip = "int a; void p(void), q(void);\n\nvoid f(void) {\n  if (a) p();\n}\n";

TEST_F(FlowCommand, ACertificateIsVerifiedUnlessItIsForged) {
  EXPECT_EQ(flow(with_loop, with_goto, {"--certificate", path("proof")}).out, "f: same\n");
  EXPECT_EQ(run_arden({"verify", path("proof")}).status, 0);
  std::string proof = folder.read("proof");
  const Outcome forged = run_arden({"verify", folder.write("forged", proof.replace(proof.find("p()"), 1, "q"))});
  EXPECT_EQ(forged.status, 1);
  EXPECT_THAT(forged.out, HasSubstr("invalid"));
}

TEST_F(FlowCommand, ADifferenceHasThePathWithTheLinesOfBothFilesAndAPicture) {
  const Outcome outcome =
      flow(with_loop, with_slip, {"--json", "--draw", path("path.svg"), "--certificate", path("proof")});
  EXPECT_EQ(outcome.status, 1);
  const syntax::Json function = syntax::Json::parse(outcome.out)["functions"][0];
  EXPECT_EQ(function["path"][1].dump(), R"j({"kind":"action","text":"p()","old_line":2,"new_line":4})j");
  EXPECT_EQ(function["old"]["text"], "p()");
  EXPECT_EQ(function["new"]["kind"], "finish");
  EXPECT_EQ(function["new"]["new_line"], 5);
  EXPECT_THAT(folder.read("path.svg"), HasSubstr("4: p()"));
  EXPECT_FALSE(std::filesystem::exists(path("proof")));
}

TEST_F(FlowCommand, WhatIsSpelledAlikeIsToldApart) {
  EXPECT_THAT(flow("int x; void f(void) { x++; }", "long x; void f(void) { x++; }").out,
              HasSubstr("new.c:1: x++ /* x is long, global */"));
}

TEST_F(FlowCommand, OtherFunctionsAreStillCheckedButTheFileIsNotCalledTheSame) {
  const std::string refused = "void g(int n) {\n  char row[n];\n}\n";
  const Outcome outcome = flow(with_loop + refused, with_goto + refused + "void h(void) {}");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.out,
              HasSubstr("f: same\ng: refused: " + path("old.c") + ":4: a variable-length array\nh: unmatched"));
  EXPECT_EQ(flow(with_loop + refused, with_goto + refused, {"--function", "f"}).status, 0);
  EXPECT_EQ(flow(with_loop + refused, with_slip + refused).status, 1);
  EXPECT_EQ(flow("", "").status, 3);
}

TEST_F(FlowCommand, BadInputIsNamed) {
  const auto complaint = [](const Outcome& outcome) {
    EXPECT_EQ(outcome.status, 2);
    return outcome.err + outcome.out;
  };
  EXPECT_THAT(complaint(flow(with_loop, "\n#include \"gone.h\"")), HasSubstr("new.c:2: 'gone.h' file not found"));
  EXPECT_THAT(complaint(flow(with_loop, "void f(void) { b++; }")), HasSubstr("new.c:1: use of undeclared identifier"));
  EXPECT_THAT(complaint(flow("int parse() {}", "", {"--function", "prase"})), HasSubstr("did you mean parse?"));
  EXPECT_THAT(complaint(flow(with_loop, with_loop, {"--", "--no-such-flag"})), HasSubstr("--no-such-flag"));
  EXPECT_THAT(complaint(flow(with_loop, with_loop, {"--", "--help"})), HasSubstr("are the flags right?"));
  EXPECT_THAT(complaint(flow(with_loop, with_loop, {"--certificate", path("old.c")})), HasSubstr("write over"));
  EXPECT_THAT(complaint(run_arden({"flow", path("old.c"), path("gone.c")})), HasSubstr("gone.c"));
}

TEST_F(FlowCommand, FlagsComeFromTheCommandLineOrTheDatabase) {
  folder.write("include/limit.h", "#define LIMIT (BASE + 1)\n");
  const std::string before = "#include <limit.h>\nint f(void) { return LIMIT; }";
  const std::string after = "int f(void) { return 3; }";
  EXPECT_EQ(flow(before, after, {"--", "-I", path("include"), "-DBASE=2"}).status, 0);
  EXPECT_EQ(flow(before, after, {"--", "-I", path("include"), "-DBASE=3", "-MD", "-MF", path("old.d")}).status, 1);
  const auto database = [&](const std::string& base) {
    const syntax::Json entry = {
        {"directory", path("")},
        {"file", "old.c"},
        {"command", "gcc -fconserve-stack -Iinclude -MD -MF old.d -c old.c -o old.o -DBASE=" + base}};
    return syntax::Json::array({entry}).dump();
  };
  folder.write("build/compile_commands.json", database("2"));
  EXPECT_EQ(flow(before, after).status, 0);
  EXPECT_EQ(
      flow(before, after, {"--compile-commands", folder.write("other/compile_commands.json", database("3"))}).status,
      1);
  EXPECT_FALSE(std::filesystem::exists(path("old.d")));
}

TEST_F(FlowCommand, HeadersThatDifferAreComparedToo) {
  folder.write("old/part.h", "static int g(void) { return 1; } char* h(void) { return __FILE__; }");
  folder.write("new/part.h", "static int g(void) { return 2; } char* h(void) { return __FILE__; }");
  const std::string text = "#include <stdlib.h>\n#include \"part.h\"\nint f(void) { return g(); }";
  const Outcome outcome = run_arden({"flow", folder.write("old/a.c", text), folder.write("new/a.c", text)});
  EXPECT_THAT(outcome.out, HasSubstr("3 functions: 2 same, 1 differ"));
}

TEST(FlowWithoutLibclang, ThePackageIsNamedAndArdenDoesNotLinkIt) {
  const auto functions = flow::compare({}, std::chrono::minutes(1), built_program("no-such-reader"));
  EXPECT_THAT(functions.error().message, HasSubstr("libclang-19-dev"));
  const Outcome libraries = run_program({"ldd", built_program("arden")});
  EXPECT_THAT(libraries.out, testing::AllOf(HasSubstr("libc.so"), testing::Not(HasSubstr("clang"))));
}

}  // namespace
}  // namespace arden::props
