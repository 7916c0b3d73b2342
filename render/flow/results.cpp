#include "render/flow/results.h"

#include <fmt/format.h>

#include <algorithm>

#include "render/flow/path.h"
#include "syntax/cases/json.h"
#include "syntax/display.h"

namespace arden::render {
namespace {

using syntax::Json;
using syntax::printable;
using syntax::flow::FunctionReport;
using syntax::flow::Verdict;

constexpr std::string_view nothing_to_compare = "neither file defines a function";

std::string deed_of(const FlowRow& row) {
  if (row.kind == "finish") return "returns";
  if (row.kind == "spin") return "loops for ever without an action";
  if (row.kind == "action") return printable(row.text);
  return "  " + printable(row.text) + (row.kind == "set" ? "" : row.held ? " is true" : " is false");
}

std::string path_text(const FunctionReport& function) {
  const FlowPath path = flow_path_of(function);
  const auto cell = [](std::optional<std::uint32_t> line) { return line ? std::to_string(*line) : ""; };
  std::string text = path.rows.empty() ? "" : "    old   new\n";
  for (const FlowRow& row : path.rows) {
    text += fmt::format("{:>7} {:>5}  {}\n", cell(row.lines.before), cell(row.lines.after), deed_of(row));
  }
  return text + fmt::format("  then {}:{}: {}\n  but  {}:{}: {}\n", printable(function.graphs.before.file),
                            *path.parting.before.lines.before, deed_of(path.parting.before),
                            printable(function.graphs.after.file), *path.parting.after.lines.after,
                            deed_of(path.parting.after));
}

std::string function_text(const FunctionReport& function) {
  const std::string head = fmt::format("{}: {}", printable(function.name), name_of(function.verdict));
  if (function.verdict == Verdict::same) return head + '\n';
  if (function.verdict == Verdict::differ) return head + '\n' + path_text(function);
  const syntax::flow::Obstacle& obstacle = function.obstacle;
  return fmt::format("{}: {}:{}: {}\n", head, printable(obstacle.file), obstacle.line, printable(obstacle.reason));
}

// As in "3 same, 1 refused".
std::string verdict_counts(std::span<const FunctionReport> functions) {
  std::vector<std::string> counts;
  for (std::size_t number = 0; number < syntax::flow::verdict_names.size(); ++number) {
    const auto count = std::ranges::count(functions, static_cast<Verdict>(number), &FunctionReport::verdict);
    if (count > 0) counts.push_back(fmt::format("{} {}", count, syntax::flow::verdict_names[number]));
  }
  return fmt::format("{} function{}: {}", functions.size(), functions.size() == 1 ? "" : "s", fmt::join(counts, ", "));
}

Json row_json(const FlowRow& row) {
  Json json = {{"kind", row.kind}};
  if (!row.text.empty()) json["text"] = row.text;
  if (row.kind == "test") json["holds"] = row.held;
  if (row.lines.before) json["old_line"] = *row.lines.before;
  if (row.lines.after) json["new_line"] = *row.lines.after;
  return json;
}

Json function_json(const FunctionReport& function) {
  Json json = {{"name", function.name}, {"verdict", name_of(function.verdict)}};
  if (function.verdict == Verdict::differ) {
    const FlowPath path = flow_path_of(function);
    json["path"] = Json::array();
    for (const FlowRow& row : path.rows) json["path"].push_back(row_json(row));
    json["old"] = row_json(path.parting.before);
    json["old"]["file"] = function.graphs.before.file;
    json["new"] = row_json(path.parting.after);
    json["new"]["file"] = function.graphs.after.file;
  } else if (function.verdict != Verdict::same) {
    json["file"] = function.obstacle.file;
    json["line"] = function.obstacle.line;
    json["reason"] = function.obstacle.reason;
  }
  json["microseconds"] = function.time.count();
  return json;
}

std::string flow_results_as_json(std::span<const FunctionReport> functions) {
  Json document;
  if (const Verdict verdict = joint_verdict(functions); verdict == Verdict::same || verdict == Verdict::differ) {
    document["answer"] = verdict == Verdict::same;
  } else {
    document[verdict == Verdict::invalid ? "error" : "undecided"] =
        functions.empty() ? std::string(nothing_to_compare) : verdict_counts(functions);
  }
  document["functions"] = Json::array();
  for (const FunctionReport& function : functions) document["functions"].push_back(function_json(function));
  return syntax::json_text(document) + '\n';
}

}  // namespace

std::string flow_results(std::span<const FunctionReport> functions, Format format) {
  if (format == Format::json) return flow_results_as_json(functions);
  if (functions.empty()) return fmt::format("undecided: {}\n", nothing_to_compare);
  std::string text;
  for (const FunctionReport& function : functions) text += function_text(function);
  return functions.size() == 1 ? text : text + verdict_counts(functions) + '\n';
}

}  // namespace arden::render
