// The solver and the checkers, on graphs that no C is needed for.
#include "optimized/flow/decide.h"
#include "props/flow/helpers.h"
#include "reference/flow/certificate.h"
#include "reference/flow/witness.h"

namespace arden::props {
namespace {

using optimized::flow::Decision;
using syntax::flow::Both;
using syntax::flow::Certificate;
using syntax::flow::FlagId;
using syntax::flow::Graph;
using syntax::flow::Node;
using syntax::flow::NodeId;

Node random_node(fuzz::Random& random, std::size_t nodes) {
  using enum Node::Kind;
  Node node{.kind = random.pick({action, action, action, test, test, test, test, set, check, skip, finish}),
            .next = static_cast<NodeId>(random.between(1, nodes - 1)),
            .otherwise = static_cast<NodeId>(random.between(1, nodes - 1)),
            .kept = {FlagId{}}};
  if (node.kind == action || node.kind == test) node.name = random.pick({"a", "b", "c"});
  node.value = node.kind == set ? random.pick({0, 1}) : 0;
  constexpr syntax::flow::Range all;
  for (std::size_t count = node.branches() ? random.between(1, 2) : 0; count > 0; --count) {
    node.values.push_back(
        random.pick<syntax::flow::Range>({{0, 0}, {1, 1}, {0, 2}, {all.low, 0}, {1, all.high}, {all.high, all.high}}));
  }
  return node;
}

// The second has every node of the first twice, and may have one of them changed.
Both<Graph> random_graphs(fuzz::Random& random) {
  const std::size_t size = random.between(2, 12);
  Graph graph{.flags = {"flag"}, .nodes = {{.kind = Node::Kind::set, .next = NodeId{1}}}};
  while (graph.nodes.size() < size) graph.nodes.push_back(random_node(random, size));
  Graph doubled = graph;
  doubled.nodes.insert(doubled.nodes.end(), graph.nodes.begin(), graph.nodes.end());
  for (Node& node : doubled.nodes) {
    for (NodeId* edge : {&node.next, &node.otherwise})
      *edge = static_cast<NodeId>(index_of(*edge) + size * random.below(2));
  }
  if (random.percent(70)) doubled.nodes[random.between(1, 2 * size - 1)] = random_node(random, size);
  return {graph, doubled};
}

TEST(FlowGraphs, EveryVerdictHasEvidenceAndNoOtherEvidenceIsAccepted) {
  std::size_t same = 0;
  std::size_t differ = 0;
  for_all(2000, [&](fuzz::Random& random) {
    const Both<Graph> graphs = random_graphs(random);
    const Decision decision = optimized::flow::decide(graphs);
    Certificate certificate{"f", graphs, decision.pairs};
    SCOPED_TRACE(to_text(certificate));
    if (decision.outcome == Decision::Outcome::same) {
      ++same;
      EXPECT_TRUE(
          reference::flow::check_certificate(syntax::flow::parse_certificate(to_text(certificate)).value()).is_valid());
      EXPECT_FALSE(reference::flow::parting_path(graphs, std::vector<syntax::flow::Atom>(5, {{"a", 1}})));
      certificate.pairs.erase(certificate.pairs.begin() + random.below(certificate.pairs.size()));
    } else {
      ++differ;
      ASSERT_EQ(decision.outcome, Decision::Outcome::differ);
      EXPECT_TRUE(reference::flow::parting_path(graphs, decision.witness));
      certificate.pairs = optimized::flow::decide({graphs.after, graphs.after}).pairs;
      for (auto& [before, after] : certificate.pairs)
        before.node = static_cast<NodeId>(index_of(after.node) % graphs.before.nodes.size());
    }
    EXPECT_TRUE(reference::flow::check_certificate(certificate).is_invalid());
  });
  EXPECT_GT(same, 200);
  EXPECT_GT(differ, 200);
}

constexpr std::string_view flow_proof = R"proof(arden flow certificate 1
function "f"
graph "old.c" nodes 3
N0 line 1 if "a" in ..-1 1.. then N1 else N2
N1 line 2 do "p()" then N0
N2 line 3 finish
graph "new.c" nodes 5 flag "on"
N0 line 1 set F0 to 1 then N1
N1 line 2 if "a" in 0 then N4 else N2 keep F0
N2 line 3 check F0 in 1 then N3 else N4 keep F0
N3 line 4 do "p()" then N1 keep F0
N4 line 5 finish
pair N0 = N0
pair N0 = N1 F0 1
end
)proof";

std::string outcome_with(const std::string& from, const std::string& to) {
  std::string text(flow_proof);
  const auto verified = reference::verify_certificates(text.replace(text.rfind(from), from.size(), to));
  return !verified ? "unreadable" : verified->front().check.is_valid() ? "valid" : "invalid";
}

TEST(FlowGraphs, ForgedCertificatesAreRejected) {
  EXPECT_EQ(outcome_with("line 5", "line 6"), "valid");
  EXPECT_EQ(outcome_with("line 5", "line\u00A05"), "valid");
  const std::vector<std::pair<std::string, std::string>> forgeries = {{"p()", "q()"},
                                                                      {"\"a\" in 0", "\"b\" in 0"},
                                                                      {"in 0", "in ..0"},
                                                                      {"to 1", "to 2"},
                                                                      {"N1 keep F0", "N1"},
                                                                      {"N1 F0 1", "N1 F0 0"},
                                                                      {"pair N0 = N0\n", ""},
                                                                      {"5 finish", "5 skip then N4"},
                                                                      {"end", "pair N2 = N3 end"},
                                                                      {"N1 F0 1", "N1"},
                                                                      {"else N2 keep", "else N4 keep"}};
  for (const auto& [from, to] : forgeries) EXPECT_EQ(outcome_with(from, to), "invalid") << to;
  const std::vector<std::pair<std::string, std::string>> damage = {{"end\n", ""},
                                                                   {"certificate 1", "certificate 2"},
                                                                   {"else N4", "else N5"},
                                                                   {"F0 1", "F1 1"},
                                                                   {"nodes 5", "nodes 4000000000"},
                                                                   {"end", "end N0"},
                                                                   {"in 0", "in 1..0"},
                                                                   {"\"p()\"", "\"p%2\""},
                                                                   {"N3 line", "N2 line"}};
  for (const auto& [from, to] : damage) EXPECT_EQ(outcome_with(from, to), "unreadable") << to;
}

TEST(FlowGraphs, ASpentAllowanceIsNoVerdict) {
  const Both<Graph> graphs = syntax::flow::parse_certificate(flow_proof)->graphs;
  EXPECT_EQ(optimized::flow::decide(graphs).outcome, Decision::Outcome::same);
  EXPECT_EQ(optimized::flow::decide(graphs, 5).outcome, Decision::Outcome::too_large);
}

}  // namespace
}  // namespace arden::props
