// report.html: the verdict, the findings that need attention, and then the figures.
#include <fmt/core.h>

#include "fuzz/base/tool.h"
#include "fuzz/report/figures.h"
#include "fuzz/report/finding_text.h"
#include "fuzz/report/markup.h"
#include "fuzz/report/plot.h"
#include "fuzz/report/reports.h"
#include "optimized/regex/draw.h"

namespace arden::fuzz {
namespace {

constexpr std::string_view page_head = R"(<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<style>
body{font:15px/1.45 system-ui,sans-serif;color:#1c2330;background:#fff;max-width:1100px;margin:24px auto;padding:0 16px}
h1{font-size:22px;margin:0;padding:16px 20px;border-radius:8px;color:#fff;background:#8a6100}
h1.passed{background:#1a7345} h1.failed{background:#b3261e} h2{font-size:17px;margin:28px 0 8px} h3{font-size:15px;margin:0}
pre{margin:8px 0;padding:8px;background:#f3f5f8;border-radius:4px;white-space:pre-wrap;overflow-wrap:anywhere}
article{border:1px solid #d5dae2;border-radius:8px;padding:12px 16px;margin:10px 0;overflow-wrap:anywhere}
article img{max-width:100%;max-height:220px} .tag{background:#e4e8ee;border-radius:4px;padding:1px 7px;margin-right:6px}
.row{display:flex;flex-wrap:wrap;gap:8px 24px} .row>*{flex:1 1 300px;min-width:0} figure{margin:0;max-width:540px}
figcaption,.quiet{color:#596275;font-size:13px} svg text{font-size:12px;fill:#596275} .grid{stroke:#e4e8ee}
polyline{fill:none;stroke-width:1.5} .legend span{white-space:nowrap;margin-right:10px;font-size:13px}
.legend i{display:inline-block;width:10px;height:10px;margin-right:4px;border-radius:2px}
table{border-collapse:collapse;width:100%} td,th{padding:2px 8px;text-align:right;border-bottom:1px solid #edf0f4}
td:first-child,th:first-child{text-align:left} .wide{overflow-x:auto} summary{cursor:pointer;margin:10px 0}
.engine{font-size:17px;margin:12px 0 0;overflow-wrap:anywhere}
.bar{display:flex;min-width:140px;height:11px;background:#edf0f4}
.yes{background:#0072b2} .no{background:#8fc7e8} .found{background:#b3261e} .skipped{background:#e69f00}
</style>)";

std::string automaton_pictures(const Finding& finding) {
  constexpr std::size_t longest_graph = 600;  // With more states or longer labels, a picture no longer helps.
  std::string html;
  if (finding.fault == Fault::broken || finding.question.flavor != Flavor::re2) return html;
  for (const syntax::CaseText& each : texts_in(finding.question)) {
    const std::string* pattern = each.text;
    const bool is_pattern = each.field->holds == syntax::Field::Holds::pattern && each.place_in_list <= 2;
    if (!is_pattern || pattern->empty() || pattern->size() > 80) continue;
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

std::string findings_section(const RunResult& result, bool failing) {
  std::string html;
  for (std::size_t i = 0; i < result.findings.size(); ++i) {
    const Finding& finding = result.findings[i];
    if (finding.fails_the_run() != failing) continue;
    html += fmt::format(
        R"(<article><h3><span class="tag">{}</span>{}. {}</h3><div class="row"><div><pre>{}</pre><pre>{}</pre>)"
        R"(<span class="quiet">First seen {}</span></div>{}</div></article>)"
        "\n",
        name_of(finding.status), i + 1, as_markup(headline_of(finding)),
        as_markup(case_text(finding) + evidence_text(finding)), as_markup(replay_command(result.folder, finding)),
        as_markup(finding.first_seen), failing ? automaton_pictures(finding) : "");
  }
  if (html.empty()) return html;
  return failing ? "<h2>New and returned findings</h2>\n" + html
                 : "<details><summary>Known and fixed findings</summary>\n" + html + "</details>\n";
}

double percent_of(std::uint64_t part, std::uint64_t whole) {
  return whole == 0 ? 0 : 100 * static_cast<double>(part) / static_cast<double>(whole);
}

std::string bar_of(const Counts& counts) {
  std::string html = R"(<td><div class="bar">)";
  for (const auto& [part, count] : {std::pair{"yes", counts.yes}, std::pair{"no", counts.no},
                                    std::pair{"skipped", counts.skipped}, std::pair{"found", counts.found}}) {
    html += fmt::format(R"(<i class="{0}" title="{0}" style="width:{1:.1f}%"></i>)", part,
                        percent_of(count, counts.total()));
  }
  return html + "</div>";
}

std::string table_html(const Table& table) {
  std::string html = R"(<div class="wide"><table><tr>)";
  for (const std::string& heading : table.headings) html += "<th>" + as_markup(heading);
  if (table.rows.at(0).counts) {
    html += R"(<th class="legend">)";
    for (const char* part : {"yes", "no", "skipped", "found"})
      html += fmt::format(R"(<span><i class="{0}"></i>{0}</span>)", part);
  }
  for (const Table::Row& row : table.rows) {
    html += "</tr>\n<tr>";
    for (const std::string& cell : row.cells) html += "<td>" + as_markup(cell);
    if (row.counts) html += bar_of(*row.counts);
  }
  return html + "</tr></table></div>\n";
}

std::string section(std::string_view title, const Table& table) {
  return table.rows.empty() ? "" : fmt::format("<h2>{}</h2>\n{}", title, table_html(table));
}

std::string list_section(std::string_view title, const std::vector<std::string>& items) {
  std::string html;
  for (const std::string& item : items) html += "<li>" + as_markup(item) + "</li>\n";
  return items.empty() ? "" : fmt::format("<h2>{}</h2>\n<ul>{}</ul>\n", title, html);
}

std::string coverage_section(const SourceCoverage& coverage) {
  const auto share = [](const LineCoverage& part) {
    return fmt::format("{:.1f}%", percent_of(part.covered, part.lines));
  };
  Table files{{"file", "lines", "not run", "run"}};
  for (const auto& [name, file] : coverage) {
    files.rows.push_back({{name, with_commas(file.lines), with_commas(file.lines - file.covered), share(file)}});
  }
  return fmt::format(
      "<h2>Source coverage of optimized/</h2>\n<p>The fuzz targets ran {} of {} lines.</p>\n"
      "<details><summary>By file</summary>{}</details>\n",
      share(sum_of(coverage)), with_commas(sum_of(coverage).lines), table_html(files));
}

std::string runs_paragraph(const RunResult& result) {
  std::string html = R"(<p class="quiet">)";
  for (const RunRecord& run : result.runs) {
    html += fmt::format("Started {}, ran {} with {} job{}, seed {}, shard {}/{}.<br>", as_markup(run.started),
                        clock_text(run.seconds), run.jobs, run.jobs == 1 ? "" : "s", run.seed,
                        run.shard.index == 0 ? run.shard.count : run.shard.index, run.shard.count);
  }
  return html + "</p>\n";
}

}  // namespace

std::string to_html(const RunResult& result) {
  const RunRecord whole = result.joined();
  const Tally& tally = whole.tally;
  const Verdict verdict = result.verdict();
  std::string html =
      fmt::format("{}<title>Arden {}</title></head><body>\n<h1 class=\"{}\">{}</h1>\n<p class=\"engine\">{}</p>\n",
                  page_head, name_of(result.plan),
                  verdict == Verdict::passed   ? "passed"
                  : verdict == Verdict::failed ? "failed"
                                               : "undecided",
                  as_markup(verdict_text(result)), as_markup(candidate_text(whole.candidate)));
  html += runs_paragraph(result) + list_section("Not compared", result.gaps());
  html += findings_section(result, true) + findings_section(result, false) + list_section("Warnings", whole.warnings);
  if (result.plan == Plan::campaign) {
    html += result.earlier.empty() ? "<p>This is the first night for this engine in this folder.</p>\n"
                                   : section("Against earlier nights", nights_table(result));
  }
  if (const std::string plots = run_plots(result.runs); !plots.empty()) html += "<h2>Over time</h2>\n" + plots;
  html += section("Kinds", kinds_table(tally)) + section("Who judged", judges_table(tally));
  html += section("Skips", skips_table(tally)) + section("Stages", counts_table("stage", tally.stages));
  std::vector<std::string> bounds;
  for (const auto& [kind, bound] : whole.bounds) bounds.push_back(kind + ": " + bound);
  html += list_section("Every case within these bounds was asked", bounds);
  html += section("Features", counts_table("feature", tally.features));
  html += section("Raw bytes given to the parsers", counts_table("parser", tally.readers));
  if (tally.engines.size() > 1) {
    html +=
        "<details><summary>By engine</summary>\n" + table_html(counts_table("engine", tally.engines)) + "</details>\n";
  }
  if (result.coverage && !result.coverage->empty()) html += coverage_section(*result.coverage);
  return html + "</body></html>\n";
}

}  // namespace arden::fuzz
