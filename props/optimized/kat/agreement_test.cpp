// Every engine against the reference, with all its evidence checked.
#include <gmock/gmock.h>

#include "fuzz/domain.h"
#include "fuzz/engines/families.h"
#include "props/support/support.h"

namespace arden::fuzz {
namespace {

TEST(KatEngines, AgreeWithTheReferenceAndProveTheirAnswers) {
  std::size_t answers = 0;
  std::size_t proved = 0;
  props::for_all(80, [&](Random& random) {
    for (const Case& question : kat_domain().generate(Kind::kat, Features::all(), random)) {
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

}  // namespace
}  // namespace arden::fuzz
