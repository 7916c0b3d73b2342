// report.html: the verdict, the findings that need attention, and then the figures.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "fuzz/base/tool.h"
#include "fuzz/report/coverage.h"
#include "fuzz/report/markup.h"
#include "fuzz/report/plot.h"
#include "fuzz/report/reports.h"
#include "fuzz/report/text.h"
#include "optimized/regex/draw.h"

namespace arden::fuzz {
namespace {

constexpr std::string_view page_head = R"(<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>Arden campaign</title><style>
body{font:15px/1.45 system-ui,sans-serif;color:#1c2330;background:#fff;max-width:1100px;margin:24px auto;padding:0 16px}
h1{font-size:22px;margin:0;padding:16px 20px;border-radius:8px;color:#fff;background:#8a6100}
h1.clean{background:#1a7345} h1.findings{background:#b3261e} h2{font-size:17px;margin:28px 0 8px} h3{font-size:15px;margin:0}
pre{margin:8px 0;padding:8px;background:#f3f5f8;border-radius:4px;white-space:pre-wrap;overflow-wrap:anywhere}
article{border:1px solid #d5dae2;border-radius:8px;padding:12px 16px;margin:10px 0;overflow-wrap:anywhere}
article img{max-width:100%;max-height:220px} .tag{background:#e4e8ee;border-radius:4px;padding:1px 7px;margin-right:6px}
.row{display:flex;flex-wrap:wrap;gap:8px 24px} .row>*{flex:1 1 300px;min-width:0} figure{margin:0}
figcaption,.quiet{color:#596275;font-size:13px} svg text{font-size:12px;fill:#596275} .grid{stroke:#e4e8ee}
polyline{fill:none;stroke-width:1.5} .legend span{white-space:nowrap;margin-right:10px;font-size:13px}
.legend i,th i{display:inline-block;width:10px;height:10px;margin-right:4px;border-radius:2px}
table{border-collapse:collapse;width:100%} td,th{padding:2px 8px;text-align:right;border-bottom:1px solid #edf0f4}
td:first-child,th:first-child{text-align:left} .wide{overflow-x:auto} summary{cursor:pointer;margin:10px 0}
.bar{display:flex;min-width:140px;height:11px;background:#edf0f4}
.yes{background:#0072b2} .no{background:#8fc7e8} .found{background:#b3261e} .skipped{background:#e69f00}
</style></head><body>
)";

std::string automaton_pictures(const Finding& finding) {
  constexpr std::size_t longest_graph = 600;  // With more states or longer labels, a picture no longer helps.
  std::string html;
  for (const std::string* pattern : {&finding.question.pattern, &finding.question.left, &finding.question.right}) {
    if (pattern->empty() || pattern->size() > 80 || finding.fault == Fault::broken) continue;
    const Result<regex::Drawing> drawing = regex::draw_dfa(*pattern);
    const auto svg = drawing && drawing->graph.size() <= longest_graph
                         ? output_of_tool({"dot", "-Tsvg"}, drawing->graph)
                         : std::nullopt;
    if (!svg) continue;
    html += fmt::format(
        R"(<figure><figcaption>The DFA that optimized builds for {0}</figcaption><img alt="DFA of {0}" src="{1}"></figure>)",
        as_markup(*pattern), svg_url(*svg));
  }
  return html;
}

std::string findings_section(const std::filesystem::path& folder, const CampaignRecord& record, bool failing) {
  std::string html;
  for (std::size_t i = 0; i < record.findings.size(); ++i) {
    const Finding& finding = record.findings[i];
    if (finding.fails_the_run() != failing) continue;
    html += fmt::format(
        R"(<article><h3><span class="tag">{}</span>{}. {}</h3><div class="row"><div><pre>{}</pre><pre>{}</pre>)"
        R"(<span class="quiet">First seen {}</span></div>{}</div></article>)"
        "\n",
        name_of(finding.status), i + 1, as_markup(headline_of(finding)), as_markup(case_text(finding)),
        as_markup(replay_command(folder / "findings.jsonl", finding)), as_markup(finding.first_seen),
        failing ? automaton_pictures(finding) : "");
  }
  if (html.empty()) return html;
  return failing ? "<h2>New and returned findings</h2>\n" + html
                 : "<details><summary>Known and fixed findings</summary>\n" + html + "</details>\n";
}

// With several shards, cases add up, and the other figures are the highest of any shard.
std::string plots_section(const CampaignRecord& record) {
  std::vector<Sample> samples;
  for (const RunRecord& run : record.latest) {
    ByName<std::uint64_t> cases_before;
    for (Sample sample : run.samples) {
      sample.cases -= std::exchange(cases_before[sample.target], sample.cases);
      samples.push_back(sample);
    }
  }
  std::ranges::sort(samples, {}, &Sample::seconds);
  ByName<std::vector<PlotPoint>> edges;
  ByName<std::vector<PlotPoint>> cases;
  ByName<std::vector<PlotPoint>> memory;
  for (const Sample& sample : samples) {
    const auto last = [&](auto& lines) { return lines[sample.target].empty() ? 0 : lines[sample.target].back().value; };
    edges[sample.target].push_back({sample.seconds, std::max(last(edges), static_cast<double>(sample.edges))});
    cases[sample.target].push_back({sample.seconds, last(cases) + static_cast<double>(sample.cases)});
    memory[sample.target].push_back({sample.seconds, static_cast<double>(sample.memory_mib)});
  }
  return fmt::format("<h2>Over time</h2>\n<div class=\"row\">{}{}{}</div>{}", line_plot("Edges covered", edges),
                     line_plot("Cases", cases), line_plot("Memory of a fuzz target, MiB", memory), plot_legend(edges));
}

double percent_of(std::uint64_t part, std::uint64_t whole) {
  return whole == 0 ? 0 : 100 * static_cast<double>(part) / static_cast<double>(whole);
}

std::string shares_table(std::string_view heading, const ByName<Counts>& rows) {
  std::string html = fmt::format(R"(<div class="wide"><table><tr><th>{}<th>Agreed)"
                                 R"(<th><i class="found"></i>Found<th><i class="yes"></i>Yes<th><i class="no"></i>No)"
                                 R"(<th><i class="skipped"></i>Skipped<th></tr>)",
                                 heading);
  for (const auto& [name, counts] : rows) {
    const std::uint64_t total = counts.total();
    html += fmt::format(
        R"(<tr><td>{0}<td>{1}<td>{2}<td>{3:.0f}%<td>{4:.0f}%<td>{5:.1f}%<td><div class="bar">)"
        R"(<i class="yes" style="width:{3:.1f}%"></i><i class="no" style="width:{4:.1f}%"></i>)"
        R"(<i class="skipped" style="width:{5:.1f}%"></i><i class="found" style="width:{6:.1f}%"></i></div></tr>)"
        "\n",
        as_markup(name), with_commas(counts.agreed()), with_commas(counts.found), percent_of(counts.yes, total),
        percent_of(counts.no, total), percent_of(counts.skipped, total), percent_of(counts.found, total));
  }
  return html + "</table></div>\n";
}

std::string coverage_section(const std::filesystem::path& folder) {
  const std::optional<SourceCoverage> coverage = read_coverage(folder);
  std::string html = "<h2>Source coverage of optimized/</h2>\n";
  if (!coverage) return html + "<p>Not measured: no fuzz target finished a turn, or llvm-cov is not installed.</p>\n";
  const LineCoverage total = total_of(*coverage);
  html += fmt::format(
      "<p>The fuzz targets ran {:.1f}% of {} lines.</p>\n<details><summary>By file</summary>"
      "<table><tr><th>File<th>Lines<th>Not run<th>Run</tr>\n",
      percent_of(total.covered, total.lines), with_commas(total.lines));
  for (const auto& [name, file] : *coverage) {
    html += fmt::format("<tr><td>{}<td>{}<td>{}<td>{:.1f}%</tr>\n", as_markup(name), file.lines,
                        file.lines - file.covered, percent_of(file.covered, file.lines));
  }
  return html + "</table></details>\n";
}

std::string runs_paragraph(const CampaignRecord& record) {
  std::string html = R"(<p class="quiet">)";
  for (const RunRecord& run : record.latest) {
    html += fmt::format("Started {}, ran {} with {} job{}, seed {}, shard {}/{}, replayed {} stored cases.{}<br>",
                        as_markup(run.started), clock_text(std::chrono::duration<double>(run.seconds)), run.jobs,
                        run.jobs == 1 ? "" : "s", run.seed, run.shard.index == 0 ? run.shard.count : run.shard.index,
                        run.shard.count, with_commas(run.replayed.total()),
                        run.finished ? "" : " <b>It did not finish.</b>");
  }
  return html + "</p>\n";
}

}  // namespace

std::string report_html(const std::filesystem::path& folder, const CampaignRecord& record) {
  const Tally tally = record.tally();
  std::string html(page_head);
  html += fmt::format("<h1 class=\"{}\">{}</h1>\n", name_of(record.verdict()), as_markup(verdict_sentence(record)));
  html += runs_paragraph(record) + findings_section(folder, record, true) + findings_section(folder, record, false);
  html += plots_section(record);
  html += "<h2>Targets</h2>\n" + shares_table("Target", tally.targets);
  if (!tally.skips.empty()) html += "<pre>" + as_markup(skips_text(tally).substr(1)) + "</pre>\n";
  html += "<h2>Features</h2>\n" + shares_table("Feature", tally.features);
  html += "<details><summary>By engine</summary>\n" + shares_table("Engine", tally.engines) + "</details>\n";
  return html + coverage_section(folder) + "</body></html>\n";
}

}  // namespace arden::fuzz
