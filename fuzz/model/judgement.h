// What the judge makes of one engine's answer to one case.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace arden::fuzz {

enum class Fault {
  wrong_yes,
  wrong_no,
  bad_evidence,     // The verdict is right or unknown, but a witness, certificate, count or atom set is wrong.
  refuses_valid,    // an error for a valid case
  accepts_invalid,  // a verdict, from one of Arden's own engines, for a case that must be refused
  broken,           // a crash, a hang, nonsense, too much memory
  reference,        // The reference contradicts itself.
  wrong_list,       // Something does match, but not where the engine says, or not those groups or patterns.
  wrong_rewrite,    // The new pattern does not do what the old one did.
  invalid_rewrite,  // It does not parse.
};

inline bool is_wrong_answer(Fault fault) {
  return fault == Fault::wrong_yes || fault == Fault::wrong_no || fault == Fault::wrong_list;
}

inline bool is_hang(std::string_view reason) { return reason.starts_with("failed: hung"); }

// A label and a text that show a fault, where the case alone does not.
using Exhibit = std::pair<std::string, std::string>;

// Why nothing is compared when an engine gives back what it was asked to transform.
inline constexpr std::string_view unchanged = "given back unchanged";

struct Judgement {
  // In order of weight: of several engines' judgements on one case, the weightiest stands for the case.
  enum class Outcome {
    undeclared,  // The engine does not claim such cases, and was not asked.
    skipped,
    invalid_case,
    agreed,
    finding,
  };

  Outcome outcome = Outcome::skipped;
  Fault fault = Fault::broken;  // of a finding
  // For a finding, what the engine did, worded to follow its name. Otherwise why nothing was compared.
  std::string reason;
  std::string_view symptom;  // of a wrong list: where it first parts from the true one
  std::vector<Exhibit> exhibits;
  std::size_t effect = 0;  // of a transformation: the same for changes that look alike

  bool outweighs(const Judgement& other) const { return outcome > other.outcome; }
  bool is_skip() const { return outcome <= Outcome::skipped; }
  bool is_agreed() const { return outcome == Outcome::agreed; }
  bool is_finding() const { return outcome == Outcome::finding; }
};

// A reason may end by quoting what the engine printed, which differs from case to case. This is the rest.
inline std::string_view cause_in(std::string_view reason) { return reason.substr(0, reason.find(": \"")); }

}  // namespace arden::fuzz
