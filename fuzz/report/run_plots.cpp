#include <algorithm>
#include <utility>

#include "fuzz/report/plot.h"

namespace arden::fuzz {

// With several shards, cases add up, and the other figures are the highest of any shard.
std::string run_plots(const std::vector<RunRecord>& runs) {
  std::vector<Sample> samples;
  double end = 0;
  for (const RunRecord& run : runs) {
    end = std::max(end, run.seconds);
    ByName<std::uint64_t> cases_before;
    for (Sample sample : run.samples) {
      sample.cases -= std::exchange(cases_before[sample.target], sample.cases);
      samples.push_back(sample);
    }
  }
  std::ranges::sort(samples, {}, &Sample::seconds);
  PlotLines cases;
  PlotLines edges;
  PlotLines memory;
  for (const Sample& sample : samples) {
    const auto last = [&](PlotLines& lines) {
      return lines[sample.target].empty() ? 0 : lines[sample.target].back().value;
    };
    if (cases[sample.target].empty()) cases[sample.target].emplace_back();
    cases[sample.target].push_back({sample.seconds, last(cases) + static_cast<double>(sample.cases)});
    const double most_edges = std::max(last(edges), static_cast<double>(sample.edges));
    const double memory_mib = sample.edges > 0 ? static_cast<double>(sample.memory_mib) : last(memory);
    memory.try_emplace(sample.target);  // Each plot has every name, and so the same colours.
    if (most_edges == 0) continue;
    edges[sample.target].push_back({sample.seconds, most_edges});
    memory[sample.target].push_back({sample.seconds, memory_mib});
  }
  if (cases.empty()) return "";
  for (PlotLines* lines : {&cases, &edges, &memory}) {
    for (auto& [name, points] : *lines) {
      if (!points.empty()) points.push_back({std::max(end, points.back().seconds), points.back().value});
    }
  }
  std::string plots = line_plot("Cases, or inputs to a parser", cases);
  if (std::ranges::any_of(edges, [](const auto& line) { return !line.second.empty(); })) {
    plots += line_plot("Edges covered", edges) + line_plot("Memory of a fuzz target, MiB", memory);
  }
  return "<div class=\"row\">" + plots + "</div>" + plot_legend(cases);
}

}  // namespace arden::fuzz
