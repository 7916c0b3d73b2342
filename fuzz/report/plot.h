// Line plots, as inline SVG.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "fuzz/model/run_record.h"

namespace arden::fuzz {

struct PlotPoint {
  double seconds = 0;
  double value = 0;
};

using PlotLines = ByName<std::vector<PlotPoint>>;

// Each line runs through its points in order.
std::string line_plot(std::string_view title, const PlotLines& lines);
// A name has the same colour in every plot of the same lines.
std::string plot_legend(const PlotLines& lines);

// The plots of the page and their legend, or nothing if the runs have no samples.
std::string run_plots(const std::vector<RunRecord>& runs);

}  // namespace arden::fuzz
