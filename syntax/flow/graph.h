// The control flow of one function, as a graph of actions, tests and flags.
//
// Actions and the subjects of tests are known by their names alone. A subject has an integer value, which any action
// may change and nothing else does. A flag is a variable of the graph itself: it has the value that was last set.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <map>
#include <string>
#include <vector>

namespace arden::syntax::flow {

enum class NodeId : std::uint32_t { start = 0 };
enum class FlagId : std::uint32_t {};

constexpr std::size_t index_of(NodeId node) { return static_cast<std::size_t>(node); }
constexpr std::size_t index_of(FlagId flag) { return static_cast<std::size_t>(flag); }

// Both ends are included.
struct Range {
  std::int64_t low = std::numeric_limits<std::int64_t>::min();
  std::int64_t high = std::numeric_limits<std::int64_t>::max();
  auto operator<=>(const Range&) const = default;
};

struct Node {
  enum class Kind {
    action,  // runs `name`
    test,    // goes to `next` if the value of the subject `name` is among `values`, and else to `otherwise`
    set,     // gives `flag` the `value`
    check,   // as `test`, on the value of `flag`
    skip,
    finish,
  };

  Kind kind = Kind::skip;
  std::string name;
  FlagId flag{};
  std::int64_t value = 0;
  std::vector<Range> values;
  NodeId next{};
  NodeId otherwise{};
  std::vector<FlagId> kept;  // Ascending. Every other flag loses its value on arrival here.

  // For people only.
  std::uint32_t line = 0;
  std::string shown;

  bool branches() const { return kind == Kind::test || kind == Kind::check; }
  std::vector<NodeId> successors() const {
    if (kind == Kind::finish) return {};
    return branches() ? std::vector{next, otherwise} : std::vector{next};
  }
};

struct Graph {
  std::string file;
  std::vector<std::string> flags;  // their names, by FlagId
  std::vector<Node> nodes;         // at least the start

  const Node& operator[](NodeId node) const { return nodes[index_of(node)]; }
};

// Something of each version of a function.
template <class Part>
struct Both {
  Part before;
  Part after;
  bool operator==(const Both&) const = default;
  auto operator<=>(const Both&) const = default;
};

struct Setting {
  FlagId flag{};
  std::int64_t value = 0;
  auto operator<=>(const Setting&) const = default;
};

struct State {
  NodeId node = NodeId::start;
  std::vector<Setting> flags;  // those that have a value, ascending
  auto operator<=>(const State&) const = default;
};

// The values of the subjects between two actions. One that is not listed is 0.
using Atom = std::map<std::string, std::int64_t>;

}  // namespace arden::syntax::flow
