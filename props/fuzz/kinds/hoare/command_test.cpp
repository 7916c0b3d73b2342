// arden hoare, as a user runs it.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "props/support/support.h"
#include "syntax/text_file.h"

namespace arden::props {
namespace {

using testing::HasSubstr;

Outcome hoare_on(const std::string& text, std::vector<std::string> options = {}) {
  const ScratchFolder folder;
  options.insert(options.begin(), {"hoare", folder.write("program.while", text)});
  return run_arden(options);
}

TEST(HoareCommand, ExplainsThePapersFactorial) {
  const Outcome outcome = run_arden({"hoare", source_path("corpus/programs/factorial_annotated.while"), "--explain"});
  EXPECT_EQ(outcome.status, 0);
  for (const char* part : {"t3   line 10   z != x", "[t0] p1 p2 ([t3] p3 p4)* [!t3] [!t5] = 0", "[t2 & !t3] <= [t5]",
                           "56 of 64", "by equivA: 4", "e + u r u: 17", "verified: 6 obligations"}) {
    EXPECT_THAT(outcome.out, HasSubstr(part));
  }
}

TEST(HoareCommand, FindsARealRunThatChanceWouldNot) {
  const Outcome outcome =
      hoare_on("{ true }\ns := n;\ni := 0;\nwhile i < 3 invariant true do s := s + n; i := i + 1 od\n{ s != 4000 }");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("program.while:5:3: postcondition"));
  EXPECT_THAT(outcome.out, HasSubstr("a real run breaks it, from n = 1000"));
}

TEST(HoareCommand, SaysWhenAnAnnotationMayBeTooWeak) {
  const Outcome outcome = hoare_on("{ true }\nx := 1\n{ x > 0 }\nskip\n{ x = 1 }");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("the annotation on line 3 may be too weak"));
}

TEST(HoareCommand, PrintsAnInferredInvariantOrARealRun) {
  const std::string loop = "{ true }\ni := 0; s := 0;\nwhile i != n do i := i + 1; s := s + 3 od\n";
  EXPECT_EQ(hoare_on(loop + "{ s = 3 * n }").out,
            "line 3: inferred invariant s = 3 * i\nverified: 3 obligations proved\n");
  EXPECT_THAT(hoare_on(loop + "{ s = 3 * n }", {"--json"}).out,
              HasSubstr(R"("invariants":[{"line":3,"column":14,"invariant":"s = 3 * i"}])"));
  const Outcome broken = hoare_on(loop + "{ s != 3702 }");
  EXPECT_EQ(broken.status, 1);
  EXPECT_THAT(broken.out, HasSubstr("a real run breaks it, from n = 1234"));
}

TEST(HoareCommand, WritesAFailureAsJson) {
  EXPECT_EQ(hoare_on("{ y = 0 }\nx := 1 / y\n{ true }", {"--json"}).out,
            R"({"answer":false,"verdict":"failed","obligations":2,"unsatisfiable_precondition":false,"failures":)"
            R"([{"obligation":"division by zero","line":2,"column":10,"from_line":1,"values":{"y":"0"},)"
            R"("reproduced":true,"run":{"start":{},"steps":[{"line":2,"outcome":"divides by zero"}]}}],"open":[]})"
            "\n");
}

TEST(HoareCommand, WarnsOfAnUnsatisfiablePrecondition) {
  const Outcome outcome = hoare_on("{ x != x } skip { false }");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, HasSubstr("warning: the precondition is unsatisfiable"));
}

TEST(HoareCommand, RefusesBadInputWithItsPlace) {
  const Outcome outcome = hoare_on("function f(n) =\n  f(n) + 1\n{ true } skip { false }");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("program.while:2:3: cannot show that f terminates"));
}

TEST(HoareCommand, TheReferenceRulesOnTheFactorialWithoutARecordedAnswer) {
  const ScratchFolder folder;
  std::string text = syntax::read_text(source_path("corpus/programs/factorial.while")).value();
  text.erase(0, text.find("function"));
  EXPECT_EQ(run_arden({"replay", folder.write("factorial.while", text)}).status, 0);
}

TEST(HoareCommand, IsUndecidedAtTheTimeLimit) {
  const Outcome outcome = hoare_on("{ x > 0 & y > 0 } skip { x * x * x + y * y * y != z * z * z }", {"--time", "1s"});
  EXPECT_EQ(outcome.status, 3);
}

}  // namespace
}  // namespace arden::props
