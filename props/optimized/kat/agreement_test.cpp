// Every engine against the reference, with all its evidence checked.
#include <gmock/gmock.h>

#include "fuzz/engines/families.h"
#include "fuzz/kinds/kat/domain.h"
#include "fuzz/kinds/kat/gkat_format.h"
#include "fuzz/kinds/table.h"
#include "props/support/laws.h"
#include "props/support/support.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

TEST(KatEngines, AgreeWithTheReferenceAndProveTheirAnswers) {
  std::size_t answers = 0;
  std::size_t proved = 0;
  props::for_all(80, [&](Random& random) {
    for (const Case& question : kat_domain().generate(fuzz::kinds::kat, Features::all(), random)) {
      const Answer expected = kat_domain().ask_reference(question, reference::quick_budget);
      if (expected.status == Answer::Status::error) continue;
      for (const EngineEntry& entry : kat_engines()) {
        SCOPED_TRACE(entry.name + " on " + to_json(question));
        const Answer answer = entry.create()->answer(question, {.certificate = true, .quick = true});
        ++answers;
        if (answer.status == Answer::Status::undecided) continue;
        ASSERT_TRUE(answer.decided()) << answer.reason;
        EXPECT_TRUE(!expected.decided() || expected.status == answer.status);
        EXPECT_EQ(answer.atoms.has_value(), !question.assume.empty());
        const reference::Check check = kat_domain().examine(question, answer, reference::quick_budget);
        EXPECT_FALSE(check.is_invalid()) << check.reason;
        proved += check.is_valid() ? 1 : 0;
      }
    }
  });
  EXPECT_GT(100 * proved, 95 * answers);
}

// The solver compares such runs a statement at a time, under conditions that general terms seldom meet.
TEST(KatEngines, AgreeOnRunsOfOptionalStatements) {
  const std::vector<std::string> statements = {"([a] p + [!a]) ",
                                               "([a] p + [!a & b]) ",
                                               "([b] q + [!b]) ",
                                               "([a] p)* [!a] ",
                                               "([b] q)* [!b] ",
                                               "([a] p + 1) ",
                                               "(p + [a]) ",
                                               "(p + [b]) ",
                                               "([a] p)* ",
                                               "p* ",
                                               "p ",
                                               "[a] "};
  const auto engine = kat_engines().front().create();
  props::for_all(5000, [&] {
    std::string left;
    std::string right;
    for (std::size_t length = props::any::between(2, 5); length > 0; --length) {
      const std::string statement = props::any::element(statements);
      left += statement;
      right += props::any::one_in(4) ? props::any::element(statements) : statement;
    }
    const Case question{.kind = fuzz::kinds::kat, .claim = left + "r r* = " + right + "r* r"};
    EXPECT_EQ(engine->answer(question, {}).status,
              kat_domain().ask_reference(question, reference::patient_budget).status)
        << question.claim;
  });
}

TEST(KatEngines, GiveTheRecordedVerdictsOfRustGkat) {
  const auto folder = props::public_data("gkat");
  if (!folder) GTEST_SKIP() << "the public data is absent";
  const auto engine = kat_engines().front().create();
  int pairs = 0;
  for (const auto& file : std::filesystem::recursive_directory_iterator(*folder)) {
    if (file.path().extension() != ".txt") continue;
    SCOPED_TRACE(file.path());
    const Case question = syntax::read_text(file.path()).and_then(parse_gkat).value();
    const bool with_evidence = question.claim.size() < 8000;
    const Answer answer = engine->answer(question, {.certificate = with_evidence});
    EXPECT_EQ(answer.status, Answer::of(*question.expect).status);
    EXPECT_TRUE(!with_evidence || kat_domain().examine(question, answer, reference::patient_budget).is_valid());
    ++pairs;
  }
  EXPECT_GT(pairs, 0);
}

}  // namespace
}  // namespace arden::fuzz
