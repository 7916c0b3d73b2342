// What an engine says about a case.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "arden/error.h"
#include "arden/witness.h"
#include "syntax/cases/case.h"
#include "syntax/kat/term.h"

namespace arden::syntax {

struct Answer {
  enum class Status {
    yes,
    no,
    unsupported,
    undecided,
    error,   // The engine says that the case is not valid.
    broken,  // The engine crashed, hung, printed nonsense or contradicted itself. Always a finding.
  };

  Status status = Status::undecided;
  std::string reason;  // Skips are counted by this text, so it names the cause and nothing of the case.

  std::optional<Value> list;                    // what was found, where the answer is more than yes or no
  std::optional<std::string> word;              // equiv, subset: a witness of "no"
  std::size_t start = 0;                        // equiv: the byte of the witness from which the searches differ
  std::optional<GuardedString> guarded_string;  // kat: a witness of "no"
  std::optional<Side> accepted_by;              // the side that accepts the witness
  std::optional<std::uint64_t> read;            // sentence
  std::optional<Condition> atoms;               // kat: a formula for the atoms that the assumptions leave
  std::string certificate;                      // evidence in a format of the kind's own, if it was asked for
  std::optional<std::string> pattern;           // rewrite: what the pattern became; the status is then yes
  std::optional<Sameness> keeps;                // rewrite: what the rewriter means to keep

  static Answer of(Value value);
  static Answer unsupported(std::string why) { return {.status = Status::unsupported, .reason = std::move(why)}; }
  static Answer undecided(std::string why) { return {.status = Status::undecided, .reason = std::move(why)}; }
  static Answer broken(std::string why) { return {.status = Status::broken, .reason = std::move(why)}; }
  // An error with its place in `question`, or unsupported or undecided, as the cause says.
  static Answer refusal(const Error& error, const Case& question);

  bool decided() const { return status == Status::yes || status == Status::no; }
  bool says_yes() const { return status == Status::yes; }
  // Of a decided answer.
  Value value() const { return list.value_or(says_yes()); }
};

// One line of the engine protocol, without its newline.
std::string to_json(const Answer& answer);
Result<Answer> parse_answer(std::string_view line);

}  // namespace arden::syntax
