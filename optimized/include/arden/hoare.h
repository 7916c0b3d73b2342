// Public. Verifies annotated while programs. The z3 program must be installed: it proves the obligations, and checks
// the atoms on which the KAT side of the proof rests.
//
//   arden::HoareVerifier verifier;
//   auto report = verifier.verify("{ x > 0 } x := x - 1 { x >= 0 }");
//   if (!report) std::cerr << report.error().message;
//   else if (report->verdict == arden::HoareVerdict::verified) ...
#pragma once

#include <chrono>
#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "arden/error.h"

namespace arden {

// Bytes of the program's text.
struct TextRange {
  std::size_t offset = 0;
  std::size_t length = 0;
};

struct Obligation {
  enum class Kind { assertion, invariant_on_entry, invariant_kept, postcondition, nonzero_divisor };

  Kind kind = Kind::assertion;
  TextRange range;  // what is asserted, or the assignment or condition that divides
};

// In decimal. The index is empty for an integer variable. The value that n / 0 or n % 0 takes in an assertion or a
// function is given as cell n of the variable "/" or "%".
struct Binding {
  std::string variable;
  std::string index;
  std::string value;
};

struct FailedObligation {
  Obligation obligation;
  TextRange culprit;  // the conjunct that is false or the divisor that is zero, if that is known
  TextRange start;    // the precondition, assertion or invariant that the user wrote, where the failure starts
  std::vector<Binding> values;  // a state that satisfies it and leads to the failure
  // Whether the failure was reproduced from these values without Z3. Only a quantifier or a comparison of whole
  // arrays can leave this false.
  bool reproduced = false;
};

struct UndecidedObligation {
  Obligation obligation;
  std::string reason;
};

// For a loop that has none in the text. Writing `invariant TEXT` before the loop's `do` gives the same proof.
struct InferredInvariant {
  TextRange place;  // of the `do`
  std::string text;
};

enum class HoareVerdict { verified, failed, undecided };

struct HoareReport {
  HoareVerdict verdict = HoareVerdict::undecided;
  std::size_t obligations = 0;
  std::vector<FailedObligation> failed;  // these two in the order of the text
  std::vector<UndecidedObligation> undecided;
  bool vacuous = false;  // No state satisfies the precondition.
  // In the order of the text. Unless the program is verified, they are only as far as inference came.
  std::vector<InferredInvariant> invariants;
};

struct HoareOptions {
  std::chrono::milliseconds time_limit{60'000};
  std::chrono::milliseconds obligation_time_limit{10'000};
  std::string z3_program = "z3";
};

// Keeps one Z3 process for all its calls, which must not overlap. The process ends with the verifier.
class HoareVerifier {
 public:
  explicit HoareVerifier(HoareOptions options = {});
  HoareVerifier(HoareVerifier&& other) noexcept;
  HoareVerifier& operator=(HoareVerifier&& other) noexcept;
  ~HoareVerifier();

  // The error is `invalid` for a text that is not a program or a function that cannot be shown to terminate, and
  // `exhausted` if the work stopped for a reason that belongs to no one obligation.
  Result<HoareReport> verify(std::string_view program);

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace arden
