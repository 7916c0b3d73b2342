#include "fuzz/report/plot.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "fuzz/report/figures.h"
#include "fuzz/report/markup.h"

namespace arden::fuzz {
namespace {

const char* line_colour(std::size_t index) {
  constexpr std::array colours = {"#8c8c8c", "#0072b2", "#cc79a7", "#d55e00", "#b8a000", "#009e73", "#7fb800",
                                  "#8a5a2b", "#56b4e9", "#e69f00", "#6a3d9a", "#1c2330", "#b3261e"};
  return colours[index % colours.size()];
}

// 1, 2 or 5 times a power of ten, such that at most five such steps cover the range.
double grid_step(double range) {
  const double power = std::pow(10, std::floor(std::log10(std::max(range / 5, 1.0))));
  for (const double factor : {1, 2, 5}) {
    if (5 * factor * power >= range) return factor * power;
  }
  return 10 * power;
}

}  // namespace

std::string line_plot(std::string_view title, const PlotLines& lines) {
  PlotPoint most{1, 1};
  for (const auto& [name, points] : lines) {
    for (const PlotPoint& point : points)
      most = {std::max(most.seconds, point.seconds), std::max(most.value, point.value)};
  }
  const double step = grid_step(most.value);
  const int steps = static_cast<int>(std::ceil(most.value / step));
  const auto x = [&](double seconds) { return 72 + 300 * seconds / most.seconds; };
  const auto y = [&](double value) { return 190 - 180 * value / (steps * step); };

  std::string svg =
      fmt::format(R"(<figure><figcaption>{0}</figcaption><svg viewBox="0 0 400 215" role="img" aria-label="{0}">)",
                  as_markup(title));
  for (int i = 0; i <= steps; ++i) {
    svg += fmt::format(
        R"(<path class="grid" d="M72 {0:.1f}h300"/><text x="66" y="{0:.1f}" dy="4" text-anchor="end">{1}</text>)",
        y(i * step), with_commas(static_cast<std::uint64_t>(i * step)));
  }
  for (const double share : {0.0, 0.5, 1.0}) {
    svg += fmt::format(R"(<text x="{:.1f}" y="208" text-anchor="middle">{}</text>)", x(share * most.seconds),
                       clock_text(share * most.seconds));
  }
  for (std::size_t index = 0; const auto& [name, points] : lines) {
    std::string route;
    for (const PlotPoint& point : points) route += fmt::format("{:.1f},{:.1f} ", x(point.seconds), y(point.value));
    svg += fmt::format(R"(<polyline stroke="{}" points="{}"><title>{}</title></polyline>)", line_colour(index++), route,
                       as_markup(name));
  }
  return svg + "</svg></figure>\n";
}

std::string plot_legend(const PlotLines& lines) {
  std::string html = R"(<p class="legend">)";
  for (std::size_t index = 0; const auto& [name, points] : lines) {
    html += fmt::format(R"(<span><i style="background:{}"></i>{}</span> )", line_colour(index++), as_markup(name));
  }
  return html + "</p>\n";
}

}  // namespace arden::fuzz
