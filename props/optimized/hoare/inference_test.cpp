// Loops that leave their invariants out.
#include <gmock/gmock.h>

#include "arden/hoare.h"
#include "diagnosis/states.h"
#include "optimized/hoare/inference/lattice.h"
#include "props/support/support.h"
#include "syntax/cases/json.h"
#include "syntax/hoare/parser.h"
#include "syntax/text_file.h"

namespace arden::props {
namespace {

std::string with_invariants_written_in(std::string text, const HoareReport& report) {
  for (auto invariant = report.invariants.rbegin(); invariant != report.invariants.rend(); ++invariant) {
    text.insert(invariant->place.offset, "invariant " + invariant->text + " ");
  }
  return text;
}

bool reference_run_breaks(const std::string& text, const FailedObligation& failure) {
  const syntax::Program program = syntax::parse_program(text).value();
  for (const syntax::Expression* cut : reference::hoare::cuts_of(program)) {
    if (cut->span.offset != failure.start.offset) continue;
    const auto run = run_stretch(program, *cut, diagnosis::state_of(failure.values), reference::patient_budget);
    return !run.events.empty() && diagnosis::breaks(run.events.back(), failure.obligation);
  }
  return false;
}

TEST(Inference, DecidesNineInTenWithInvariantsOrRunsThatStandAlone) {
  const std::string cases = syntax::read_text(source_path("optimized/bench/hoare/bare_loops.jsonl")).value();
  HoareVerifier verifier({.time_limit = std::chrono::seconds(8)});
  std::size_t asked = 0;
  std::size_t decided = 0;
  for (std::size_t number = 0; const std::string_view line : syntax::split_lines(cases)) {
    if (line.empty() || number++ % 7 != 0) continue;
    SCOPED_TRACE(line);
    const syntax::Json question = syntax::parse_json_object(line).value();
    const std::string text = question["program"];
    const HoareReport report = verifier.verify(text).value();
    ++asked;
    if (report.verdict == HoareVerdict::undecided) continue;
    ++decided;
    ASSERT_EQ(report.verdict == HoareVerdict::verified, question["expect"].get<bool>());
    for (const FailedObligation& failure : report.failed) EXPECT_TRUE(reference_run_breaks(text, failure));
    if (!report.failed.empty()) continue;
    const HoareReport again = verifier.verify(with_invariants_written_in(text, report)).value();
    EXPECT_EQ(again.verdict, HoareVerdict::verified);
    EXPECT_THAT(again.invariants, testing::IsEmpty());
  }
  EXPECT_GE(asked, 30U);
  EXPECT_GE(10 * decided, 9 * asked);
}

TEST(Inference, IsUndecidedWithNeitherAnInvariantNorARun) {
  HoareVerifier verifier({.time_limit = std::chrono::seconds(2)});
  // This is false, but only after more turns than are ever run.
  const HoareReport report =
      verifier.verify("{ true } x := 0; while x < 1000000000000 do x := x + 1 od { x = 0 }").value();
  EXPECT_EQ(report.verdict, HoareVerdict::undecided);
  EXPECT_THAT(report.failed, testing::IsEmpty());
}

TEST(Inference, TakesTheUsersAssertionsAsCuts) {
  const std::string text = "{ true } x := 0 { true } while x > 0 do x := x - 1 od { x = 0 }";
  const HoareReport report = HoareVerifier().verify(text).value();
  ASSERT_EQ(report.failed.size(), 1U);
  EXPECT_EQ(report.failed[0].start.offset, text.rfind("true"));
}

TEST(Inference, GeneralizesAPostcondition) {
  const HoareReport report = HoareVerifier()
                                 .verify(
                                     "{ n >= 0 } i := 0; while i < n do a[i] := 0; i := i + 1 od"
                                     "{ forall k. 0 <= k & k < n -> a[k] = 0 }")
                                 .value();
  EXPECT_EQ(report.verdict, HoareVerdict::verified);
}

TEST(Lattice, ItsRelationsHoldOfJustItsPoints) {
  using optimized::hoare::Coordinates;
  for_all(40, [](fuzz::Random& random) {
    const auto point = [&] { return Coordinates{random.below(7), random.below(7), 2 * random.below(4)}; };
    optimized::hoare::Lattice lattice;
    for (std::size_t count = random.between(1, 4); count > 0; --count) lattice.add(point());
    for (int probes = 0; probes < 100; ++probes) {
      const Coordinates probe = point();
      const bool related = std::ranges::all_of(lattice.relations(), [&](const auto& relation) {
        mpz_class sum = relation.constant;
        for (std::size_t i = 0; i < probe.size(); ++i) sum += relation.factors[i] * probe[i];
        return mpz_divisible_p(sum.get_mpz_t(), relation.modulus.get_mpz_t()) != 0;
      });
      EXPECT_EQ(related, !optimized::hoare::Lattice(lattice).add(probe));
    }
  });
}

}  // namespace
}  // namespace arden::props
