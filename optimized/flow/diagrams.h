// Decision diagrams over integer subjects, with any numbers at their leaves.
//
// A node asks whether a subject is below a cut. Nodes are ordered by subject and then by cut, and the low side of one
// never asks about its subject again, so each function has one diagram, and at most one case of a switch can hold
// with no constraint to say so.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <tuple>
#include <vector>

#include "syntax/flow/graph.h"

namespace arden::optimized::flow {

// Thrown when the allowance is spent. It never leaves decide().
struct TooLarge {};

// In entries of tables, which take some dozens of bytes each.
class Allowance {
 public:
  explicit Allowance(std::size_t entries) : left_(entries) {}

  void use(std::size_t entries = 1) {
    if (entries > left_) throw TooLarge{};
    left_ -= entries;
  }

 private:
  std::size_t left_;
};

enum class SubjectId : std::uint32_t { none = ~0U };
enum class LeafId : std::uint32_t {};
enum class Diagram : std::uint32_t {};

class Diagrams {
 public:
  struct Question {
    SubjectId subject = SubjectId::none;  // `none` for a leaf, which sorts last
    std::int64_t cut = 0;
    auto operator<=>(const Question&) const = default;
  };

  explicit Diagrams(Allowance& allowance);

  Diagram leaf(LeafId leaf);
  // `inside` where the subject's value is among `values`, and `outside` elsewhere.
  Diagram branch(SubjectId subject, std::span<const syntax::flow::Range> values, Diagram inside, Diagram outside);

  Question question_of(Diagram diagram) const { return node_of(diagram).question; }
  LeafId leaf_of(Diagram diagram) const { return static_cast<LeafId>(node_of(diagram).low); }
  // What is left of a diagram once a question that is not after its own first has been answered.
  Diagram below(Diagram diagram, Question question) const;
  Diagram not_below(Diagram diagram, Question question) const;

 private:
  struct Node {
    Question question;
    Diagram low{};
    Diagram high{};
  };

  const Node& node_of(Diagram diagram) const { return nodes_[static_cast<std::size_t>(diagram)]; }
  Diagram intern(Node node);
  Diagram join(Question question, Diagram low, Diagram high);
  Diagram choose(Diagram condition, Diagram yes, Diagram no, std::size_t depth);

  Allowance& allowance_;
  std::vector<Node> nodes_;
  absl::flat_hash_map<std::tuple<SubjectId, std::int64_t, Diagram, Diagram>, Diagram> unique_;
  absl::flat_hash_map<std::array<Diagram, 3>, Diagram> choices_;
};

}  // namespace arden::optimized::flow
