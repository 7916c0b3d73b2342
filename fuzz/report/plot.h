// Line plots, as inline SVG.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "fuzz/model/tally.h"

namespace arden::fuzz {

struct PlotPoint {
  double seconds = 0;
  double value = 0;
};

// Each line runs through its points in order.
std::string line_plot(std::string_view title, const ByName<std::vector<PlotPoint>>& lines);
// A name has the same colour in every plot of the same lines.
std::string plot_legend(const ByName<std::vector<PlotPoint>>& lines);

}  // namespace arden::fuzz
