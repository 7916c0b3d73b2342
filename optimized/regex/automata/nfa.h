// Thompson's automaton over characters, with the choices of an alternation sharing their common beginnings.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "optimized/regex/automata/alphabet.h"
#include "optimized/regex/automata/expression.h"

namespace arden::regex {

enum class NodeId : std::uint32_t {};

struct Node {
  enum class Kind : std::uint8_t {
    accept,
    read,          // a character of `set`, then `next`
    read_or_skip,  // the same, or else `other` at once
    fork,          // `next` or `other`
    look,          // `next`, if `look` holds
  };

  Kind kind = Kind::accept;
  Look look{};
  SetId set{};
  NodeId next{};
  NodeId other{};
  // So many of the nodes numbered just below accept nothing that this one does not. In x{0,200} only the thread
  // with the most repeats left matters, and dropping the others leaves 200 subsets where there would be 2^200.
  std::uint32_t subsumes = 0;
};

struct Nfa {
  Scope scope = Scope::whole;
  Expressions source;
  Alphabet alphabet;
  std::vector<Node> nodes;     // Node 0 accepts, and children have lower numbers than their parents, but for loops.
  std::vector<NodeId> starts;  // One for each pattern. A search starts with a loop over anything.
  bool has_looks = false;
  bool has_wide_sets = false;
  // Whether \B occurs. Nothing else can hold between two stray bytes, and so tell them from one.
  bool counts_strays = false;
  // For each neighbour, one that no assertion tells from it when it comes before the position.
  std::array<Neighbour, 4> before_as{};

  static Result<Nfa> compile(std::span<const std::string_view> patterns, Scope scope);

  const Node& operator[](NodeId id) const { return nodes[static_cast<std::size_t>(id)]; }
  bool reads(const Node& node, char32_t character) const { return source[node.set].contains(character); }
};

// The nodes that read a character, among those that some nodes reach without reading one.
class Closure {
 public:
  explicit Closure(const Nfa& nfa) : nfa_(nfa), visits_(nfa.nodes.size()) {}

  // Returns the number of nodes visited.
  std::size_t compute(std::span<const NodeId> from, Neighbour before, Neighbour after);
  std::span<const NodeId> readers() const { return readers_; }
  bool accepts() const { return visits_.front() == round_; }

 private:
  const Nfa& nfa_;
  std::vector<std::uint64_t> visits_;
  std::uint64_t round_ = 0;
  std::vector<NodeId> pending_;
  std::vector<NodeId> readers_;
};

}  // namespace arden::regex
