// The file that backs a "yes" to a KAT claim. docs/certificates.md gives the format and its meaning.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "arden/error.h"
#include "syntax/kat/term.h"

namespace arden::syntax {

// Guards and terms are numbered from 0 in the order of their lines, and refer only to earlier lines.
struct KatCertificate {
  enum class GuardNumber : std::uint32_t {};
  enum class TermNumber : std::uint32_t {};

  struct Literal {
    GuardNumber guard{};
    bool negated = false;
    bool operator==(const Literal&) const = default;
  };

  // A condition, or else the conjunction of the operands.
  struct GuardLine {
    std::optional<Condition> condition;
    std::vector<Literal> operands;
    bool operator==(const GuardLine&) const = default;
  };

  struct TermLine {
    enum class Kind { test, action, sum, product, star, anything };
    Kind kind = Kind::product;
    std::optional<Condition> condition;  // of a test
    std::string action;                  // of an action
    std::vector<TermNumber> operands;    // one for a star; any number for a sum or a product
    bool operator==(const TermLine&) const = default;
  };

  // The two sets accept the same strings, among those that the assumptions allow and that start in the context.
  struct Pair {
    std::vector<TermNumber> left;
    std::vector<TermNumber> right;
    std::optional<Literal> context;
    bool operator==(const Pair&) const = default;
  };

  KatProblem problem;
  std::vector<GuardLine> guards;
  std::vector<TermLine> terms;
  std::vector<Pair> pairs;

  bool operator==(const KatCertificate&) const = default;
};

// The text opens with this line.
inline constexpr std::string_view kat_certificate_header = "arden kat certificate 1";
inline constexpr std::size_t max_kat_certificate_bytes = std::size_t{256} << 20;

std::string to_text(const KatCertificate& certificate);

// Takes any bytes. In what it returns, every number refers to an earlier line; nothing else has been checked. The
// claim and the assumptions that the file states are in `problem`.
Result<KatCertificate> parse_kat_certificate(std::string_view text);

}  // namespace arden::syntax
