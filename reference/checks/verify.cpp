#include "reference/checks/verify.h"

#include <fmt/format.h>

#include <algorithm>

#include "reference/budget.h"
#include "reference/checks/kat_certificate.h"
#include "reference/checks/pattern_certificate.h"
#include "reference/flow/certificate.h"
#include "syntax/lines.h"
#include "syntax/text_file.h"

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

Verification verify_flow(const syntax::flow::Certificate& certificate) {
  return {FlowClaim{certificate.function, certificate.graphs.before.file, certificate.graphs.after.file},
          check_patiently(flow::check_certificate, certificate)};
}

// What follows the word `arden` that opens a certificate, or nothing for any other text.
std::string_view after_opening(std::string_view text) {
  constexpr std::string_view opening = "arden";
  if (!text.starts_with(opening) || syntax::blank_length(text.substr(opening.size())) == 0) return "";
  return syntax::trim_blanks(text.substr(opening.size()));
}

Result<Verification> verify_one(std::string_view text) {
  if (after_opening(text).starts_with("kat")) return syntax::parse_kat_certificate(text).map(verify_kat);
  if (after_opening(text).starts_with("pattern")) return syntax::parse_pattern_certificate(text).map(verify_patterns);
  if (after_opening(text).starts_with("flow")) return syntax::flow::parse_certificate(text).map(verify_flow);
  return tl::unexpected(Error{.message = fmt::format("not a certificate, which starts with `{}`, `{}` or `{}`",
                                                     syntax::kat_certificate_header, syntax::pattern_certificate_header,
                                                     syntax::flow::certificate_header)});
}

}  // namespace

Result<std::vector<Verification>> verify_certificates(std::string_view text) {
  syntax::NonblankLines lines(text);
  const auto offset_of = [&](const std::optional<syntax::Line>& line) -> std::size_t {
    return line ? line->text.data() - text.data() : text.size();
  };
  std::vector<Verification> verifications;
  std::optional<syntax::Line> line = lines.next();
  do {
    const std::size_t start = offset_of(line);
    while ((line = lines.next()) && after_opening(line->text).empty()) continue;
    Result<Verification> verification = verify_one(text.substr(start, offset_of(line) - start));
    if (!verification) {
      verification.error().offset += start;
      return tl::unexpected(verification.error());
    }
    verifications.push_back(*std::move(verification));
  } while (line);
  return verifications;
}

Check::Outcome joint_outcome(std::span<const Verification> verifications) {
  if (std::ranges::any_of(verifications, &Check::is_invalid, &Verification::check)) return Check::Outcome::invalid;
  return std::ranges::all_of(verifications, &Check::is_valid, &Verification::check) ? Check::Outcome::valid
                                                                                    : Check::Outcome::unknown;
}

}  // namespace arden::reference
