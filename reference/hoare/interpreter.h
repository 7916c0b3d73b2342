// Runs annotated while programs, checking each assertion on the way.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reference/budget.h"
#include "reference/hoare/evaluation.h"
#include "syntax/hoare/program.h"

namespace arden::reference::hoare {

// One step of a run: an assignment made, a condition tested or an assertion checked.
struct Event {
  enum class Kind { assignment, condition, assertion, invariant_on_entry, invariant_kept, postcondition, zero_divisor };

  Kind kind = Kind::assignment;
  syntax::Span span;          // of the assignment, the condition or the asserted expression
  std::optional<bool> holds;  // empty for an assignment, and where a quantifier left it unsettled
  std::string written;        // by an assignment, as in "a[2] = 5"

  bool is_breach() const { return kind != Kind::condition && holds == false; }
};

struct Run {
  enum class Ending {
    excluded,  // The state is not known to satisfy the assertion that the run starts from.
    finished,
    gave_up,  // The fuel ran out, or a statement's value hangs on a quantifier.
  };

  Ending ending = Ending::excluded;
  std::vector<Event> events;
};

// The precondition, the assertions and the written invariants, in the order of the text: where obligations start.
std::vector<const syntax::Expression*> cuts_of(const syntax::Program& program);

// A whole run. It goes on past an assertion that does not hold, and ends at a zero divisor.
Run run(const syntax::Program& program, State state, Steps fuel);

// From one of cuts_of(program) to the next assertion or invariant: the stretch that an obligation speaks of.
Run run_stretch(const syntax::Program& program, const syntax::Expression& cut, State state, Steps fuel);

}  // namespace arden::reference::hoare
