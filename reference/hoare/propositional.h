// Propositional Hoare logic in KAT: section 5.1 of Almeida, Broda and Moreira, "Deciding KAT and Hoare Logic with
// Derivatives". An assignment is an action, and a condition or an assertion is a test.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "syntax/kat/term.h"

namespace arden::reference::hoare {

struct CommandNode;
using Command = syntax::Tree<CommandNode>;

struct Skip {};

struct Primitive {
  std::string action;
};

// P; {a} Q
struct Sequence {
  Command first;
  syntax::Condition middle;
  Command second;
};

// if d then P else Q
struct Conditional {
  syntax::Condition condition;
  Command then;
  Command otherwise;
};

// while d invariant i do P
struct Loop {
  syntax::Condition condition;
  syntax::Condition invariant;
  Command body;
};

struct CommandNode {
  std::variant<Skip, Primitive, Sequence, Conditional, Loop> value;
};

// {b} P {c}
struct Triple {
  syntax::Condition pre;
  Command program;
  syntax::Condition post;
};

// The paper keeps the assertions in the term. They then filter out the runs that break them, so the claim can hold
// for a wrong program: a verdict rests on the term with the assertions erased.
enum class Assertions { kept, erased };

syntax::Term encode(const Command& command, Assertions assertions);

// Gen(b, P, c), the assumptions Γ from which the triple follows.
std::vector<syntax::Claim> gen(const syntax::Condition& b, const Command& command, const syntax::Condition& c);

// b P !c = 0, assuming Gen(b, P, c) without its members of the form i ≤ i.
syntax::KatProblem problem_of(const Triple& triple, Assertions assertions);

}  // namespace arden::reference::hoare
