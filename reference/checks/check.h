// The outcome of checking evidence: a witness, a certificate, a table or a set of atoms.
#pragma once

#include <string>
#include <utility>

namespace arden::reference {

struct Check {
  enum class Outcome { valid, invalid, unknown };

  Outcome outcome = Outcome::unknown;
  std::string reason;

  static Check valid() { return {Outcome::valid, {}}; }
  static Check invalid(std::string why) { return {Outcome::invalid, std::move(why)}; }
  static Check unknown(std::string why) { return {Outcome::unknown, std::move(why)}; }

  bool is_valid() const { return outcome == Outcome::valid; }
  bool is_invalid() const { return outcome == Outcome::invalid; }
};

}  // namespace arden::reference
