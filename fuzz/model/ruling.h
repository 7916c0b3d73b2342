// What the oracle says of a case, and how much of that an engine is held to.
#pragma once

#include <functional>
#include <string>
#include <utility>

#include "syntax/cases/answer.h"

namespace arden::fuzz {

using syntax::Answer;
using syntax::Case;
using syntax::Kind;
using syntax::Value;

// Who judged a case. docs/trust.md says what is proved.
enum class Basis {
  papers,    // Figure 1 and the residuals
  proved,    // other code that has a twin in Coq
  tested,    // code that is only tested
  recorded,  // the answer that came with the case, from a file or a law
};

// The reference's answer. Where it has two ways to get one it takes both, and is `broken` if they differ.
struct Ruling : Answer {
  Ruling(Answer answer, Basis judged_by = Basis::tested) : Answer(std::move(answer)), basis(judged_by) {}

  Basis basis;
};

// By default, the whole answer. No rule excuses a crash or a hang.
struct Owed {
  std::string rule;  // the one that applies; what it excuses is counted as skipped under this name
  bool anything = true;
  bool may_refuse = false;
  // Reduces a value to the part that must agree. With no rule named, agreement in that part counts as agreed.
  std::function<Value(const Value&)> part;
};

}  // namespace arden::fuzz
