#include "reference/regex/figure1.h"

#include <algorithm>

#include "reference/budget.h"

namespace arden::reference::regex {
namespace {

RegexpSet set_union(RegexpSet left, const RegexpSet& right) {
  spend(right.size());
  left.insert(right.begin(), right.end());  // Not merge(), which cannot pass on OutOfBudget from a comparison.
  return left;
}

// {r' rest | r' ∈ firsts}
RegexpSet followed_by(const RegexpSet& firsts, const Regexp& rest) {
  RegexpSet products;
  for (const Regexp& first : firsts) products.insert(concat(first, rest));
  return products;
}

// False ∨ ⋁{r!s | r ∈ choices}
bool any_matches(const RegexpSet& choices, WordView s) {
  return std::ranges::any_of(choices, [&](const Regexp& r) { return matches(r, s); });
}

// clang-format off

// r1 r2 ! c·s, by cases on r1.
bool product_matches(const Regexp& r1, const Regexp& r2, WordView cs) {
  const Letter c = cs.front();
  const WordView s = cs.substr(1);
  return visit(r1,
      // added   ∅ r2 ! c·s = False
      [&](const Empty&) { return false; },
      // !7      ε r2 ! c·s = r2 ! c·s
      [&](const Epsilon&) { return matches(r2, cs); },
      // !8      c r2 ! c·s = r2 ! s
      // added   c' r2 ! c·s = False   (c ≠ c')
      [&](const Char& r) { return r.letter == c ? matches(r2, s) : false; },
      // !9      (r11 r12) r2 ! c·s = r11 (r12 r2) ! c·s
      [&](const Concat& r) { return matches(concat(r.left, concat(r.right, r2)), cs); },
      // !10     (r11 + r12) r2 ! c·s = r11 r2 ! c·s ∨ r12 r2 ! c·s
      [&](const Alt& r) { return matches(concat(r.left, r2), cs) || matches(concat(r.right, r2), cs); },
      // !11     r1* r2 ! c·s = r2 ! c·s ∨ ⋁{r' (r1* r2) ! s | r' ∈ r1†c}
      [&](const Star& r) { return matches(r2, cs) || any_matches(followed_by(dagger(r.body, c), concat(r1, r2)), s); });
}

// r1 r2 † c, by cases on r1.
RegexpSet product_dagger(const Regexp& r1, const Regexp& r2, Letter c) {
  return visit(r1,
      // added   ∅ r2 † c = ∅
      [&](const Empty&) { return RegexpSet{}; },
      // †6      c r2 † c = {r2}
      // †7      c' r2 † c = ∅   (c ≠ c')
      [&](const Char& r) { return r.letter == c ? RegexpSet{r2} : RegexpSet{}; },
      // †8      ε r2 † c = r2 † c
      [&](const Epsilon&) { return dagger(r2, c); },
      // †9      (r11 r12) r2 † c = r11 (r12 r2) † c
      [&](const Concat& r) { return dagger(concat(r.left, concat(r.right, r2)), c); },
      // †10     (r11 + r12) r2 † c = r11 r2 † c ∪ r12 r2 † c
      [&](const Alt& r) { return set_union(dagger(concat(r.left, r2), c), dagger(concat(r.right, r2), c)); },
      // †11     r1* r2 † c = r2 † c ∪ {r' r1* r2 | r' ∈ r1†c}
      [&](const Star& r) { return set_union(dagger(r2, c), followed_by(dagger(r.body, c), concat(r1, r2))); });
}

}  // namespace

bool matches(const Regexp& r, WordView s) {
  spend();
  return visit(r,
      // added   ∅ ! s = False
      [&](const Empty&) { return false; },
      // !1      ε ! s = (s = ε)
      [&](const Epsilon&) { return s.empty(); },
      // !2      c ! s = (s = c)
      [&](const Char& c) { return s.size() == 1 && s.front() == c.letter; },
      // !3      r1 + r2 ! s = r1 ! s ∨ r2 ! s
      [&](const Alt& a) { return matches(a.left, s) || matches(a.right, s); },
      [&](const Star& repeated) {
        // !4    r* ! ε = True
        if (s.empty()) return true;
        // !5    r* ! c·s = False ∨ ⋁{r' r* ! s | r' ∈ r†c}
        return any_matches(followed_by(dagger(repeated.body, s.front()), r), s.substr(1));
      },
      [&](const Concat& p) {
        // !6    r1 r2 ! ε = r1 ! ε ∧ r2 ! ε
        if (s.empty()) return matches(p.left, s) && matches(p.right, s);
        // !7 to !11
        return product_matches(p.left, p.right, s);
      });
}

RegexpSet dagger(const Regexp& r, Letter c) {
  spend();
  return visit(r,
      // added   ∅ † c = ∅
      [&](const Empty&) { return RegexpSet{}; },
      // †1      ε † c = ∅
      [&](const Epsilon&) { return RegexpSet{}; },
      // †2      c' † c = ∅   (c ≠ c')
      // †3      c † c = {ε}
      [&](const Char& other) { return other.letter != c ? RegexpSet{} : RegexpSet{epsilon()}; },
      // †4      r1 + r2 † c = r1 † c ∪ r2 † c
      [&](const Alt& a) { return set_union(dagger(a.left, c), dagger(a.right, c)); },
      // †5      r* † c = {r' r* | r' ∈ r†c}
      [&](const Star& repeated) { return followed_by(dagger(repeated.body, c), r); },
      // †6 to †11
      [&](const Concat& p) { return product_dagger(p.left, p.right, c); });
}

// clang-format on

}  // namespace arden::reference::regex
