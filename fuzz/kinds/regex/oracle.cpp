#include "fuzz/kinds/regex/oracle.h"

#include "fuzz/kinds/regex/forms.h"
#include "fuzz/kinds/regex/parsed.h"
#include "reference/checks/byte_table.h"
#include "reference/checks/pattern_certificate.h"
#include "reference/regex/decide.h"
#include "reference/regex/text.h"
#include "syntax/display.h"

namespace arden::fuzz::patterns {
namespace {

using reference::Check;
namespace oracle = reference::regex;

Answer comparison_answer(Kind kind, const Patterns& sides) {
  const auto relation = kind == kinds::equiv ? oracle::Relation::equal : oracle::Relation::subset;
  const std::optional<oracle::Difference> difference = oracle::compare(sides[0], relation, sides[1]);
  if (!difference) return Answer::of(true);
  return {
      .status = Answer::Status::no, .word = oracle::encode(difference->word), .accepted_by = difference->accepted_by};
}

Check examine_word(Kind kind, const Patterns& sides, const Answer& answer) {
  const bool in_left = oracle::is_member(sides[0], syntax::Scope::whole, *answer.word);
  const bool in_right = oracle::is_member(sides[1], syntax::Scope::whole, *answer.word);
  if (in_left == in_right)
    return Check::invalid(in_left ? "both sides accept the witness" : "neither side accepts the witness");
  if (kind == kinds::subset && in_right) return Check::invalid("only the right side accepts the witness");
  if (answer.accepted_by == (in_left ? Side::right : Side::left))
    return Check::invalid("the other side accepts the witness");
  return answer.says_yes() ? Check::invalid("the witness refutes the answer that it came with") : Check::valid();
}

Check examine_certificate(const Case& question, const Answer& answer) {
  const Result<syntax::PatternCertificate> certificate = syntax::parse_pattern_certificate(answer.certificate);
  if (!certificate)
    return Check::invalid("the certificate: " + syntax::brief_message(certificate.error(), answer.certificate));
  const bool strong_enough =
      question.kind == kinds::subset || certificate->relation == syntax::PatternCertificate::Relation::equal;
  if (certificate->left != question.left || certificate->right != question.right || !strong_enough) {
    return Check::invalid("the certificate is about another claim");
  }
  if (!answer.says_yes()) return Check::invalid("a certificate came with the answer no");
  return reference::check_pattern_certificate(*certificate);
}

}  // namespace

Ruling reference_answer(const Case& question, reference::Steps steps) {
  const Result<Patterns> patterns = patterns_of(question);
  if (!patterns) return Answer::refusal(patterns.error(), question);
  try {
    const reference::Budget budget(oracle::with_allowance(steps, question.input.size()));
    if (is_comparison(question.kind)) return {comparison_answer(question.kind, *patterns), Basis::proved};
    const auto [holds, method] = oracle::decide_membership(patterns->front(), scope_of(question.kind), question.input);
    const bool by_papers = method == oracle::Membership::Method::figure_1_and_residuals;
    return {Answer::of(holds), by_papers ? Basis::papers : Basis::proved};
  } catch (const reference::OutOfBudget& limit) {
    return {Answer::undecided(limit.what()), Basis::proved};
  } catch (const oracle::Contradiction& contradiction) {
    return Answer::broken(contradiction.what());
  }
}

Check examine_evidence(const Case& question, const Answer& answer, reference::Steps steps) {
  Check check = Check::unknown("the answer has no evidence");
  if (!is_comparison(question.kind) || !answer.decided()) return check;
  const Result<Patterns> sides = patterns_of(question);
  if (!sides) return Check::unknown("the case is not valid");
  try {
    const reference::Budget budget(oracle::with_allowance(steps, answer.word ? 2 * answer.word->size() : 0));
    if (answer.word) check = examine_word(question.kind, *sides, answer);
    if (!answer.certificate.empty() && !check.is_invalid()) check = examine_certificate(question, answer);
    return check;
  } catch (const reference::OutOfBudget& limit) {
    return Check::unknown(limit.what());
  }
}

Check prove_table(Case& question, const syntax::ByteTable& table) {
  try {
    const reference::Budget budget(reference::Steps{10 * static_cast<std::uint64_t>(reference::quick_budget)});
    return reference::check_byte_table(patterns_of(question).value().front(), scope_of(question.kind), table,
                                       question.input);
  } catch (const reference::OutOfBudget& limit) {
    return Check::unknown(limit.what());
  }
}

}  // namespace arden::fuzz::patterns
