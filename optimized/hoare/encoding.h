// A program as a KAT claim and its assumptions Γ, in one pass.
//
// Γ is kept as a graph. Its points are the assertions: those that the user wrote, and one inferred between any two
// commands that had none. Its edges are the members of Γ. The queries to Z3 are made from this graph alone, so the
// claim that KAT derives from Γ rests on exactly what Z3 proved.
//
// Each place in the text has a test or an action of its own, as a name shared between places would let one place
// use what is assumed of the other.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "arden/hoare.h"
#include "syntax/hoare/program.h"
#include "syntax/kat/term.h"

namespace arden::optimized::hoare {

enum class PointId : std::uint32_t {};

struct Point {
  const syntax::Expression* assertion = nullptr;  // null where the weakest precondition is meant
  const syntax::Statement* next = nullptr;        // null at the two ends of the program
  bool open = false;                              // Its assertion is not the user's, but ours to find.
  std::string test;
  std::vector<std::size_t> outgoing;  // positions in Encoding::members
};

// A condition of an `if` or a `while`, or its negation.
struct Guard {
  const syntax::Expression* condition;
  std::string test;
  bool holds;
};

// `from guards action !to = 0`, or `from guards ≤ to` if there is no action. The guards of the members that leave one
// point exclude each other and cover every state.
struct Member {
  PointId from;
  std::vector<Guard> guards;
  const syntax::Statement* assignment;
  PointId to;
  Obligation::Kind kind;  // what it means to miss `to`, if the user wrote that assertion
};

struct Encoding {
  std::vector<Point> points;
  std::vector<Member> members;  // Those into an inferred point come before those out of it.
  syntax::KatProblem problem;   // with the assertions erased from the claim

  const Point& operator[](PointId id) const { return points[static_cast<std::size_t>(id)]; }
  Point& operator[](PointId id) { return points[static_cast<std::size_t>(id)]; }
};

// The result points into `program`.
Encoding encode(const syntax::Program& program);

inline TextRange range_of(syntax::Span span) { return {span.offset, span.length}; }
inline bool is_same(const Obligation& a, const Obligation& b) {
  return a.kind == b.kind && a.range.offset == b.range.offset;
}

}  // namespace arden::optimized::hoare
