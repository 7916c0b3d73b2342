#include "reference/kat/atom.h"

namespace arden::reference::kat {

Atoms all_atoms(std::size_t tests) {
  if (tests > max_listed_tests) throw OutOfBudget("too many tests for the reference to list the atoms");
  const std::size_t count = std::size_t{1} << tests;
  spend(4 * count);
  Atoms atoms(count, Atom(tests));
  for (std::size_t number = 0; number < count; ++number) {
    for (std::size_t t = 0; t < tests; ++t) atoms[number][t] = (number >> t & 1) != 0;
  }
  return atoms;
}

bool holds(const Condition& condition, const Atom& atom) {
  // clang-format off
  return visit(condition,
      [&](const Constant& c) { return c.value; },
      [&](const Primitive& t) -> bool { return atom[index_of(t.id)]; },
      [&](const Not& n) { return !holds(n.operand, atom); },
      [&](const And& a) { return holds(a.left, atom) && holds(a.right, atom); },
      [&](const Or& o) { return holds(o.left, atom) || holds(o.right, atom); });
  // clang-format on
}

}  // namespace arden::reference::kat
