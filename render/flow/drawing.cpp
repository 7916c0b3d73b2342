#include <fmt/core.h>

#include <set>

#include "render/flow/results.h"
#include "syntax/display.h"

namespace arden::render {
namespace {

using syntax::flow::Both;
using syntax::flow::Graph;
using syntax::flow::Leg;
using syntax::flow::Node;
using syntax::flow::NodeId;

// Of a larger graph, only the path and the ways off it are drawn.
constexpr std::size_t max_nodes_drawn_whole = 60;

std::string dot_string(std::string_view text) {
  std::string escaped = "\"";
  for (const char byte : syntax::printable(text)) {
    if (byte == '"' || byte == '\\') escaped += '\\';
    escaped += byte == '&' ? "&amp;" : std::string(1, byte);
  }
  return escaped + '"';
}

struct Trail {
  std::set<NodeId> nodes;
  std::set<std::pair<NodeId, bool>> edges;  // from a node, by whether its test held
  NodeId last{};
};

Trail trail_of(std::span<const Both<Leg>> path, Leg Both<Leg>::* version) {
  Trail trail;
  for (const Both<Leg>& legs : path) {
    const Leg& leg = legs.*version;
    for (const auto [node, held] : leg.passed) {
      trail.nodes.insert(node);
      trail.edges.emplace(node, held);
    }
    trail.last = leg.last.node;
    trail.nodes.insert(trail.last);
    if (&legs != &path.back()) trail.edges.emplace(trail.last, true);
  }
  return trail;
}

std::string cluster_of(const Graph& graph, const Trail& trail, const std::string& title, const std::string& prefix) {
  constexpr std::string_view on_path = "color=\"#1f5fbf\", penwidth=2";
  const bool is_whole = graph.nodes.size() <= max_nodes_drawn_whole;
  std::set<NodeId> drawn;
  std::string edges;
  for (std::size_t number = 0; number < graph.nodes.size(); ++number) {
    const auto id = static_cast<NodeId>(number);
    if (!is_whole && !trail.nodes.contains(id)) continue;
    drawn.insert(id);
    bool held = true;
    for (const NodeId next : graph[id].successors()) {
      drawn.insert(next);
      const char* const label = !graph[id].branches() ? "" : held ? " true" : " false";
      edges += fmt::format("    {0}{1} -> {0}{2} [label=\"{3}\" {4}];\n", prefix, number, index_of(next), label,
                           trail.edges.contains({id, held}) ? on_path : "");
      held = false;
    }
  }
  std::string text = fmt::format("  subgraph cluster_{} {{\n    label={};\n", prefix, dot_string(title));
  for (const NodeId id : drawn) {
    const Node& node = graph[id];
    const std::string shown = node.kind == Node::Kind::finish ? "end" : node.shown + (node.branches() ? " ?" : "");
    text += fmt::format("    {}{} [label={}, shape={} {} {}];\n", prefix, index_of(id),
                        dot_string(fmt::format("{}: {}", node.line, shown)), node.branches() ? "hexagon" : "box",
                        trail.nodes.contains(id) ? on_path : "",
                        id == trail.last ? "style=filled, fillcolor=\"#ffc9c2\"" : "");
  }
  return text + edges + "  }\n";
}

}  // namespace

std::string flow_drawing(std::span<const syntax::flow::FunctionReport> functions) {
  std::string text =
      "digraph flow {\n  graph [fontname=monospace];\n  node [fontname=monospace, color=gray60];\n"
      "  edge [fontname=monospace, color=gray60];\n";
  for (std::size_t number = 0; number < functions.size(); ++number) {
    const syntax::flow::FunctionReport& function = functions[number];
    if (function.verdict != syntax::flow::Verdict::differ) continue;
    const auto& [before, after] = function.graphs;
    text += cluster_of(before, trail_of(function.path, &Both<Leg>::before), function.name + " in " + before.file,
                       fmt::format("old{}_", number));
    text += cluster_of(after, trail_of(function.path, &Both<Leg>::after), function.name + " in " + after.file,
                       fmt::format("new{}_", number));
  }
  return text + "}\n";
}

}  // namespace arden::render
