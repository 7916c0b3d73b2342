// An immutable tree that is cheap to keep in a set.
//
// Trees are equal when their structure is. The hash only settles most comparisons early, and it makes the order
// arbitrary but the same on every run.
#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <memory>
#include <utility>
#include <variant>

#include "reference/budget.h"
#include "syntax/tree.h"

namespace arden::reference::kat {

// Every walk over a tree recurses, its destructor included. Building a deeper one throws OutOfBudget.
inline constexpr std::uint32_t max_tree_depth = 10'000;

// `Node` is a struct with one member, the variant `value`.
template <class Node>
class HashedTree {
 public:
  // `label` and `children` repeat what `alternative` holds: a leaf's number, and the subtrees.
  template <class Alternative, class... Children>
  static HashedTree of(Alternative alternative, std::uint64_t label, const Children&... children) {
    spend(2);
    const std::uint32_t depth = std::max({std::uint32_t{0}, children.depth()...}) + 1;
    if (depth > max_tree_depth) throw OutOfBudget("a term is too deep for the reference");
    Node node{std::move(alternative)};
    std::uint64_t hash = mix(node.value.index(), label);
    ((hash = mix(hash, children.hash())), ...);
    return HashedTree(std::make_shared<const Cell>(Cell{std::move(node), hash, depth}));
  }

  const Node& node() const { return cell_->node; }
  std::uint64_t hash() const { return cell_->hash; }
  std::uint32_t depth() const { return cell_->depth; }

  template <class Alternative>
  const Alternative* as() const {
    return std::get_if<Alternative>(&node().value);
  }

  // Spends nothing: std::set::merge ends the program if a comparison throws.
  std::strong_ordering operator<=>(const HashedTree& other) const {
    if (cell_ == other.cell_) return std::strong_ordering::equal;
    if (hash() != other.hash()) return hash() <=> other.hash();
    return node().value <=> other.node().value;
  }
  bool operator==(const HashedTree& other) const { return std::is_eq(*this <=> other); }

 private:
  struct Cell {
    Node node;
    std::uint64_t hash;
    std::uint32_t depth;
  };

  explicit HashedTree(std::shared_ptr<const Cell> cell) : cell_(std::move(cell)) {}

  static std::uint64_t mix(std::uint64_t hash, std::uint64_t part) {
    const std::uint64_t mixed = ((hash + 1) * 0x9E3779B97F4A7C15 ^ part) * 0xBF58476D1CE4E5B9;
    return mixed ^ (mixed >> 29);
  }

  std::shared_ptr<const Cell> cell_;
};

// Calls the case that takes the root of `tree`, at the price of one step.
template <class Node, class... Cases>
decltype(auto) visit(const HashedTree<Node>& tree, Cases... cases) {
  spend();
  return std::visit(syntax::Overloaded{std::move(cases)...}, tree.node().value);
}

}  // namespace arden::reference::kat
