#include "syntax/flow/graph_text.h"

#include <fmt/core.h>

#include <array>

namespace arden::syntax::flow {
namespace {

using Kind = Node::Kind;

constexpr std::array<std::string_view, 6> kind_words = {"do", "if", "set", "check", "skip", "finish"};

std::string node_text(const Node& node) {
  std::string text = fmt::format("line {} {}", node.line, kind_words[static_cast<std::size_t>(node.kind)]);
  if (node.kind == Kind::action || node.kind == Kind::test) text += ' ' + quoted_word(node.name);
  if (node.kind == Kind::set || node.kind == Kind::check) text += fmt::format(" F{}", index_of(node.flag));
  if (node.kind == Kind::set) text += fmt::format(" to {}", node.value);
  if (node.branches()) text += " in";
  for (const Range range : node.values) text += ' ' + to_text(range);
  if (node.kind != Kind::finish) text += fmt::format(" then N{}", index_of(node.next));
  if (node.branches()) text += fmt::format(" else N{}", index_of(node.otherwise));
  if (!node.kept.empty()) text += " keep";
  for (const FlagId flag : node.kept) text += fmt::format(" F{}", index_of(flag));
  return text;
}

Node read_node(Words& words, std::size_t nodes, std::size_t flags) {
  Node node;
  words.expect("line");
  node.line = words.count();
  node.kind = static_cast<Kind>(words.one_of(kind_words));
  if (node.kind == Kind::action || node.kind == Kind::test) node.name = words.bytes();
  if (node.kind == Kind::set || node.kind == Kind::check) node.flag = FlagId{words.id('F', flags)};
  if (node.kind == Kind::set) {
    words.expect("to");
    node.value = words.number();
  }
  if (node.branches()) {
    words.expect("in");
    while (!words.take("then")) node.values.push_back(words.range());
    node.next = NodeId{words.id('N', nodes)};
    words.expect("else");
    node.otherwise = NodeId{words.id('N', nodes)};
  } else if (node.kind != Kind::finish) {
    words.expect("then");
    node.next = NodeId{words.id('N', nodes)};
  }
  for (const bool keeps = words.take("keep"); keeps && words.has_id('F');) {
    const FlagId flag{words.id('F', flags)};
    if (!node.kept.empty() && flag <= node.kept.back()) words.fail("flags in ascending order");
    node.kept.push_back(flag);
  }
  if (words.take("as")) node.shown = words.bytes();
  return node;
}

}  // namespace

std::string to_text(const Graph& graph, Remarks remarks) {
  std::string text = fmt::format("graph {} nodes {}", quoted_word(graph.file), graph.nodes.size());
  for (const std::string& flag : graph.flags) text += " flag " + quoted_word(flag);
  for (std::size_t number = 0; number < graph.nodes.size(); ++number) {
    const Node& node = graph.nodes[number];
    text += fmt::format("\nN{} {}", number, node_text(node));
    if (remarks == Remarks::with && !node.shown.empty()) text += " as " + quoted_word(node.shown);
  }
  return text + '\n';
}

Graph read_graph(Words& words) {
  words.expect("graph");
  Graph graph{.file = words.bytes()};
  words.expect("nodes");
  const std::size_t nodes = words.count();
  if (nodes == 0) words.fail("at least one node");
  while (words.take("flag")) graph.flags.push_back(words.bytes());
  while (graph.nodes.size() < nodes) {
    words.expect(fmt::format("N{}", graph.nodes.size()));
    graph.nodes.push_back(read_node(words, nodes, graph.flags.size()));
  }
  return graph;
}

}  // namespace arden::syntax::flow
