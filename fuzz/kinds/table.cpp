#include "fuzz/kinds/table.h"

#include <algorithm>
#include <stdexcept>

namespace arden::fuzz {

std::span<const Kind> all_kinds() {
  static const std::vector<Kind> listed = [] {
    std::vector<Kind> column;
    std::ranges::transform(kind_table(), std::back_inserter(column), &KindSpec::kind);
    return column;
  }();
  return listed;
}

std::vector<Kind> in_table_order(const std::set<Kind>& chosen) {
  std::vector<Kind> ordered;
  std::ranges::copy_if(all_kinds(), std::back_inserter(ordered), [&](Kind kind) { return chosen.contains(kind); });
  return ordered;
}

std::set<Kind> kinds_known_to(Protocol protocol) {
  std::set<Kind> known;
  for (const KindSpec& spec : kind_table()) {
    if (spec.since <= protocol) known.insert(spec.kind);
  }
  return known;
}

std::optional<Kind> kind_named(std::string_view name) {
  const auto found = std::ranges::find_if(all_kinds(), [&](Kind kind) { return name_of(kind) == name; });
  return found == all_kinds().end() ? std::nullopt : std::optional(*found);
}

const KindSpec& spec_of(Kind kind) {
  const auto row = std::ranges::find(kind_table(), kind, &KindSpec::kind);
  if (row == kind_table().end()) throw std::logic_error("the kind " + std::string(name_of(kind)) + " has no row");
  return *row;
}

Features features_of(const std::set<Kind>& chosen) {
  Features features;
  for (const Kind kind : chosen) features.add(spec_of(kind).features);
  return features;
}

}  // namespace arden::fuzz
