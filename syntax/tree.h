// An immutable tree whose subtrees are shared, and case analysis on its root.
#pragma once

#include <memory>
#include <utility>
#include <variant>

namespace arden::syntax {

// `Node` is a struct with one member, the variant `value`.
template <class Node>
class Tree {
 public:
  template <class Alternative>
  static Tree of(Alternative alternative) {
    return Tree(std::make_shared<const Node>(Node{std::move(alternative)}));
  }

  const Node& node() const { return *node_; }

  template <class Alternative>
  const Alternative* as() const {
    return std::get_if<Alternative>(&node_->value);
  }

  template <class Alternative>
  bool is() const {
    return as<Alternative>() != nullptr;
  }

  bool operator==(const Tree& other) const { return node_ == other.node_ || node_->value == other.node_->value; }

 private:
  explicit Tree(std::shared_ptr<const Node> node) : node_(std::move(node)) {}

  std::shared_ptr<const Node> node_;
};

template <class... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

// Calls the case that takes the root of `tree`.
template <class Node, class... Cases>
decltype(auto) visit(const Tree<Node>& tree, Cases... cases) {
  return std::visit(Overloaded{std::move(cases)...}, tree.node().value);
}

}  // namespace arden::syntax
