#include "reference/checks/verify.h"

#include <fmt/format.h>

#include <algorithm>

#include "reference/budget.h"
#include "reference/checks/kat_certificate.h"
#include "reference/checks/pattern_certificate.h"

namespace arden::reference {
namespace {

template <class Certificate>
Check check_patiently(Check (*check)(const Certificate&), const Certificate& certificate) {
  try {
    const Budget budget(patient_budget);
    return check(certificate);
  } catch (const OutOfBudget& out) {
    return Check::unknown(out.what());
  }
}

Verification verify_kat(const syntax::KatCertificate& certificate) {
  return {certificate.problem, check_patiently(check_kat_certificate, certificate)};
}

Verification verify_patterns(const syntax::PatternCertificate& certificate) {
  return {PatternClaim{certificate.left, certificate.relation, certificate.right},
          check_patiently(check_pattern_certificate, certificate)};
}

Result<Verification> verify_one(std::string_view text) {
  if (text.starts_with("arden kat ")) return syntax::parse_kat_certificate(text).map(verify_kat);
  if (text.starts_with("arden pattern ")) return syntax::parse_pattern_certificate(text).map(verify_patterns);
  return tl::unexpected(
      Error{.message = fmt::format("not a certificate, which starts with `{}` or `{}`", syntax::kat_certificate_header,
                                   syntax::pattern_certificate_header)});
}

}  // namespace

Result<std::vector<Verification>> verify_certificates(std::string_view text) {
  std::vector<Verification> verifications;
  std::size_t start = 0;
  do {
    const std::size_t end = std::min(text.find("\narden ", start), text.size()) + 1;
    Result<Verification> verification = verify_one(text.substr(start, end - start));
    if (!verification) {
      verification.error().offset += start;
      return tl::unexpected(verification.error());
    }
    verifications.push_back(*std::move(verification));
    start = end;
  } while (start < text.size());
  return verifications;
}

Check::Outcome joint_outcome(std::span<const Verification> verifications) {
  if (std::ranges::any_of(verifications, &Check::is_invalid, &Verification::check)) return Check::Outcome::invalid;
  return std::ranges::all_of(verifications, &Check::is_valid, &Verification::check) ? Check::Outcome::valid
                                                                                    : Check::Outcome::unknown;
}

}  // namespace arden::reference
