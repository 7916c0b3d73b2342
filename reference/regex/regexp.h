// The papers' regular expressions, over code points:  r ::= ∅ | ε | c | r + r | r r | r*
//
// Yi's grammar has no ∅ and Why3's has. The names of the cases are Why3's.
#pragma once

#include <compare>
#include <cstdint>
#include <memory>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <variant>

#include "syntax/tree.h"

namespace arden::reference::regex {

using Letter = char32_t;
using Word = std::u32string;
using WordView = std::u32string_view;
using Alphabet = std::set<Letter>;

struct RegexpNode;

// An immutable tree. Two of them are equal if they have the same shape and letters.
class Regexp {
 public:
  // Throws OutOfBudget rather than build a tree too tall to destroy by recursion.
  explicit Regexp(RegexpNode node);

  const RegexpNode& node() const { return *node_; }

  // Some total order, so that expressions can be kept in sets.
  std::strong_ordering operator<=>(const Regexp& other) const;
  bool operator==(const Regexp& other) const { return (*this <=> other) == std::strong_ordering::equal; }

 private:
  std::shared_ptr<const RegexpNode> node_;
};

struct Empty {
  auto operator<=>(const Empty&) const = default;
};

struct Epsilon {
  auto operator<=>(const Epsilon&) const = default;
};

struct Char {
  Letter letter;
  auto operator<=>(const Char&) const = default;
};

struct Alt {
  Regexp left;
  Regexp right;
  auto operator<=>(const Alt&) const = default;
};

struct Concat {
  Regexp left;
  Regexp right;
  auto operator<=>(const Concat&) const = default;
};

struct Star {
  Regexp body;
  auto operator<=>(const Star&) const = default;
};

struct RegexpNode {
  std::variant<Empty, Epsilon, Char, Alt, Concat, Star> value;
  std::uint32_t height = 0;
  std::uint32_t digest = 0;  // A function of the tree, which orders most pairs without a walk.
};

using RegexpSet = std::set<Regexp>;

// Calls the case that takes the root of `r`.
template <class... Cases>
decltype(auto) visit(const Regexp& r, Cases... cases) {
  return std::visit(syntax::Overloaded{std::move(cases)...}, r.node().value);
}

// These build exactly the node that they name, and simplify nothing.
Regexp empty();
Regexp epsilon();
Regexp character(Letter c);
Regexp alt(Regexp left, Regexp right);
Regexp concat(Regexp left, Regexp right);
Regexp star(Regexp body);

// r1 + ... + rn and r1 ... rn, bracketed in halves to keep the tree low. With no operands they are ∅ and ε.
Regexp sum(std::span<const Regexp> operands);
Regexp product(std::span<const Regexp> operands);

// In the papers' notation, as in (ε+a)*b. A product within a product has no brackets.
std::string to_text(const Regexp& r);

}  // namespace arden::reference::regex
