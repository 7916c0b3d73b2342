// Damages real certificates. Whatever the damage, the checker must not accept one whose claim is false.
#include <gmock/gmock.h>

#include <optional>
#include <vector>

#include "arden/kat.h"
#include "fuzz/kinds/kat/domain.h"
#include "fuzz/kinds/table.h"
#include "props/support/support.h"
#include "reference/checks/kat_certificate.h"
#include "syntax/kat/printer.h"

namespace arden::reference {
namespace {

using syntax::KatCertificate;
using LineKind = KatCertificate::TermLine::Kind;

// The sum of a set's terms, without those that hold `anything`, which the checker adds itself.
syntax::Term spelled_out(const KatCertificate& certificate, const std::vector<KatCertificate::TermNumber>& set) {
  std::vector<std::optional<syntax::Term>> lines;
  const auto terms_at = [&](const std::vector<KatCertificate::TermNumber>& numbers) {
    std::vector<syntax::Term> terms;
    for (const auto number : numbers) {
      if (const auto& term = lines[static_cast<std::size_t>(number)]) terms.push_back(*term);
    }
    return terms;
  };
  for (const auto& line : certificate.terms) {
    const std::vector<syntax::Term> operands = terms_at(line.operands);
    auto& term = lines.emplace_back();
    if (operands.size() < line.operands.size()) continue;
    if (line.kind == LineKind::test) term = syntax::test_of(*line.condition);
    if (line.kind == LineKind::action) term = syntax::action_named(line.action);
    if (line.kind == LineKind::sum) term = syntax::sum_of(operands);
    if (line.kind == LineKind::product) term = syntax::product_of(operands);
    if (line.kind == LineKind::star) term = syntax::star_of(operands[0]);
  }
  return syntax::sum_of(terms_at(set));
}

template <class Value>
void erase_any(std::vector<Value>& values, fuzz::Random& random) {
  if (!values.empty()) values.erase(values.begin() + static_cast<std::ptrdiff_t>(random.below(values.size())));
}

// A forger's moves. The claim is then made to match the first pair, so that the forgery does not fail at once.
void damage(KatCertificate& certificate, fuzz::Random& random) {
  const std::size_t number = random.below(certificate.terms.size());
  KatCertificate::TermLine& line = certificate.terms[number];
  const auto earlier = KatCertificate::TermNumber(random.below(number));
  if (line.condition) line.condition = syntax::negation_of(*line.condition);
  if (!line.operands.empty()) line.operands[random.below(line.operands.size())] = earlier;

  KatCertificate::Pair& pair = certificate.pairs[random.below(certificate.pairs.size())];
  if (random.one_in(4)) pair.left.push_back(earlier);
  if (random.one_in(4)) erase_any(pair.right, random);
  if (random.one_in(4) && !certificate.guards.empty()) {
    pair.context = {KatCertificate::GuardNumber(random.below(certificate.guards.size())), random.one_in(2)};
  }
  if (random.one_in(3)) erase_any(certificate.problem.assumptions, random);

  const KatCertificate::Pair& first = certificate.pairs.front();
  certificate.problem.claim = {.left = spelled_out(certificate, first.left),
                               .right = spelled_out(certificate, first.right)};
  if (random.one_in(3)) erase_any(certificate.pairs, random);
}

fuzz::Case stated_by(const KatCertificate& certificate) {
  fuzz::Case stated{.kind = fuzz::kinds::kat, .claim = syntax::to_text(certificate.problem.claim)};
  for (const auto& assumption : certificate.problem.assumptions) stated.assume.push_back(syntax::to_text(assumption));
  return stated;
}

TEST(KatCertificateForgery, NoneForAFalseClaimIsAccepted) {
  int rejected = 0;
  props::for_all(150, [&](fuzz::Random& random) {
    for (const fuzz::Case& question : fuzz::kat_domain().generate(fuzz::kinds::kat, fuzz::Features::all(), random)) {
      if (syntax::size_of(question) > 300) continue;
      const Result<KatVerdict> verdict = decide_kat(question.claim, question.assume, {.certificate = true});
      if (!verdict || !verdict->holds) continue;
      const KatCertificate honest = syntax::parse_kat_certificate(verdict->certificate).value();
      for (int attempt = 0; attempt < 6 && !honest.pairs.empty(); ++attempt) {
        KatCertificate forged = honest;
        damage(forged, random);
        if (fuzz::kat_domain().ask_reference(stated_by(forged), quick_budget).status != fuzz::Answer::Status::no)
          continue;
        EXPECT_TRUE(check_kat_certificate(forged).is_invalid()) << to_text(forged);
        ++rejected;
      }
    }
  });
  EXPECT_GT(rejected, 200);
}

}  // namespace
}  // namespace arden::reference
