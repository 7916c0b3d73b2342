#include "cli/values.h"

#include <algorithm>
#include <charconv>
#include <map>

namespace arden::cli {

std::optional<std::uint64_t> parse_number(std::string_view text) {
  std::uint64_t value = 0;
  const auto [end, failure] = std::from_chars(text.begin(), text.end(), value);
  if (failure != std::errc{} || end != text.end()) return std::nullopt;
  return value;
}

std::optional<std::chrono::milliseconds> parse_duration(std::string_view text) {
  const std::map<std::string_view, double> units = {{"ms", 1},  {"s", 1e3},   {"", 1e3},
                                                    {"m", 6e4}, {"h", 3.6e6}, {"d", 8.64e7}};
  double total = 0;
  while (!text.empty()) {
    double amount = 0;
    const auto [end, failure] = std::from_chars(text.begin(), text.end(), amount, std::chars_format::fixed);
    if (failure != std::errc{} || !(amount >= 0)) return std::nullopt;
    text = {end, text.end()};
    const auto unit = units.find(text.substr(0, text.find_first_of("0123456789")));
    if (unit == units.end() || (unit->first.empty() && total > 0)) return std::nullopt;
    total += amount * unit->second;
    text.remove_prefix(unit->first.size());
  }
  if (total < 1 || total > 365 * units.at("d")) return std::nullopt;
  return std::chrono::milliseconds(static_cast<std::int64_t>(total));
}

}  // namespace arden::cli
