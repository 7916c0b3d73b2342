#include "render/flow/path.h"

#include <algorithm>

namespace arden::render {
namespace {

using syntax::flow::Graph;
using syntax::flow::Leg;
using syntax::flow::Node;
using Lines = syntax::flow::Both<std::optional<std::uint32_t>>;
using Version = std::optional<std::uint32_t> Lines::*;

FlowRow row_at(const Node& node, Version version, std::string kind, bool held = false) {
  FlowRow row{std::move(kind), node.shown, held};
  row.lines.*version = node.line;
  return row;
}

std::vector<FlowRow> silent_rows(const Graph& graph, const Leg& leg, Version version) {
  std::vector<Leg::Visit> shown;
  for (const Leg::Visit visit : leg.passed) {
    const Node& node = graph[visit.node];
    // Of the cases of a switch, the one that is taken says all.
    const auto is_missed_case = [&](Leg::Visit earlier) {
      const Node& it = graph[earlier.node];
      return !earlier.held && it.kind == node.kind && it.name == node.name && it.flag == node.flag &&
             it.line == node.line && node.values.size() == 1 && node.values[0].low == node.values[0].high;
    };
    while (visit.held && !shown.empty() && is_missed_case(shown.back())) shown.pop_back();
    if (node.kind != Node::Kind::skip) shown.push_back(visit);
  }
  std::vector<FlowRow> rows;
  rows.reserve(shown.size());
  for (const auto [id, held] : shown)
    rows.push_back(row_at(graph[id], version, graph[id].branches() ? "test" : "set", held));
  return rows;
}

FlowRow halting_row(const Graph& graph, const Leg& leg, Version version) {
  const char* const kind = leg.halt == Leg::Halt::action ? "action" : leg.halt == Leg::Halt::finish ? "finish" : "spin";
  FlowRow row = row_at(graph[leg.last.node], version, kind);
  if (leg.halt != Leg::Halt::action) row.text.clear();
  return row;
}

// In the order of each version, with one row for a step that both have.
void merge_rows(const std::vector<FlowRow>& before, const std::vector<FlowRow>& after, std::vector<FlowRow>& rows) {
  auto rest = after.begin();
  for (FlowRow row : before) {
    const auto twin = std::find_if(rest, after.end(), [&](const FlowRow& it) {
      return it.kind == row.kind && it.text == row.text && it.held == row.held;
    });
    if (twin != after.end()) {
      rows.insert(rows.end(), rest, twin);
      row.lines.after = twin->lines.after;
      rest = twin + 1;
    }
    rows.push_back(std::move(row));
  }
  rows.insert(rows.end(), rest, after.end());
}

}  // namespace

FlowPath flow_path_of(const syntax::flow::FunctionReport& function) {
  const auto& [before, after] = function.graphs;
  FlowPath path;
  for (const auto& legs : function.path) {
    merge_rows(silent_rows(before, legs.before, &Lines::before), silent_rows(after, legs.after, &Lines::after),
               path.rows);
    path.parting = {halting_row(before, legs.before, &Lines::before), halting_row(after, legs.after, &Lines::after)};
    if (&legs == &function.path.back()) break;
    path.rows.push_back(path.parting.before);
    path.rows.back().lines.after = path.parting.after.lines.after;
  }
  return path;
}

}  // namespace arden::render
