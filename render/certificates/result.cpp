#include "render/certificates/result.h"

#include <fmt/core.h>

#include "syntax/cases/json.h"
#include "syntax/display.h"
#include "syntax/kat/printer.h"

namespace arden::render {
namespace {

const char* outcome_word(const reference::Check& check) {
  return check.is_valid() ? "valid" : check.is_invalid() ? "invalid" : "undecided";
}

bool claims_equality(const reference::PatternClaim& claim) {
  return claim.relation == syntax::PatternCertificate::Relation::equal;
}

std::string claim_text(const syntax::KatProblem& problem) {
  std::string text;
  for (const syntax::Claim& assumption : problem.assumptions) text += fmt::format("assume {}\n", to_text(assumption));
  return text + fmt::format("claim  {}\n", to_text(problem.claim));
}

std::string claim_text(const reference::PatternClaim& claim) {
  return fmt::format("claim  {} {} {}\n", syntax::in_quotes(claim.left),
                     claims_equality(claim) ? "has the same language as" : "is contained in",
                     syntax::in_quotes(claim.right));
}

std::string claim_text(const reference::FlowClaim& claim) {
  return syntax::printable(fmt::format("claim  the graphs given for {} in {} and in {} run alike", claim.function,
                                       claim.old_file, claim.new_file)) +
         '\n';
}

// In the form of a case.
syntax::Json claim_json(const syntax::KatProblem& problem) {
  syntax::Json json = {{"kind", "kat"}, {"claim", to_text(problem.claim)}};
  for (const syntax::Claim& assumption : problem.assumptions) json["assume"].push_back(to_text(assumption));
  return json;
}

syntax::Json claim_json(const reference::PatternClaim& claim) {
  syntax::Json json = {{"kind", claims_equality(claim) ? "equiv" : "subset"}};
  syntax::put_bytes(json, "left", claim.left);
  syntax::put_bytes(json, "right", claim.right);
  return json;
}

syntax::Json claim_json(const reference::FlowClaim& claim) {
  return {{"kind", "flow"}, {"function", claim.function}, {"old", claim.old_file}, {"new", claim.new_file}};
}

std::string verifications_as_json(std::span<const reference::Verification> all) {
  syntax::Json document;
  if (const reference::Check::Outcome outcome = joint_outcome(all); outcome == reference::Check::Outcome::unknown) {
    document["undecided"] = "a limit was reached";
  } else {
    document["answer"] = outcome == reference::Check::Outcome::valid;
  }
  for (const auto& [question, check] : all) {
    syntax::Json& entry = document["certificates"].emplace_back(
        std::visit([](const auto& claim) { return claim_json(claim); }, question));
    entry["outcome"] = outcome_word(check);
    if (!check.is_valid()) entry["reason"] = check.reason;
  }
  return syntax::json_text(document) + '\n';
}

}  // namespace

std::string verifications(std::span<const reference::Verification> all, Format format) {
  if (format == Format::json) return verifications_as_json(all);
  std::string text;
  for (const auto& [question, check] : all) {
    text += std::visit([](const auto& claim) { return claim_text(claim); }, question);
    text += fmt::format("{}: {}\n", outcome_word(check),
                        check.is_valid() ? "the certificate proves this claim" : syntax::printable(check.reason));
  }
  return text;
}

}  // namespace arden::render
