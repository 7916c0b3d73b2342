#include "reference/regex/residuals.h"

#include "reference/budget.h"

namespace arden::reference::regex {

// clang-format off

bool accepts_epsilon(const Regexp& r) {
  spend();
  return visit(r,
      [](const Empty&) { return false; },
      [](const Epsilon&) { return true; },
      [](const Char&) { return false; },
      [](const Alt& a) { return accepts_epsilon(a.left) || accepts_epsilon(a.right); },
      [](const Concat& p) { return accepts_epsilon(p.left) && accepts_epsilon(p.right); },
      [](const Star&) { return true; });
}

Regexp residual(const Regexp& r, Letter c) {
  spend();
  return visit(r,
      [&](const Empty&) { return empty(); },
      [&](const Epsilon&) { return empty(); },
      [&](const Char& other) { return other.letter == c ? epsilon() : empty(); },
      [&](const Alt& a) { return alt(residual(a.left, c), residual(a.right, c)); },
      [&](const Concat& p) {
        return accepts_epsilon(p.left) ? alt(concat(residual(p.left, c), p.right), residual(p.right, c))
                                       : concat(residual(p.left, c), p.right);
      },
      [&](const Star& s) { return concat(residual(s.body, c), r); });
}

// clang-format on

bool decide_mem(WordView w, const Regexp& r) {
  if (w.empty()) return accepts_epsilon(r);
  return decide_mem(w.substr(1), residual(r, w.front()));
}

}  // namespace arden::reference::regex
