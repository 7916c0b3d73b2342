// A breadth-first walk of a graph with labelled edges, which can say by what labels it came to each place.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "reference/regex/numbering.h"

namespace arden::reference::regex {

template <class Place, class Labels>
class Walk {
 public:
  using Label = typename Labels::value_type;

  explicit Walk(Place start) { reach(Label{}, std::move(start)); }

  // Moves to the next place, or gives nothing once all that were reached have been visited.
  std::optional<Place> visit_next() {
    if (visited_ == places_.size()) return std::nullopt;
    current_ = static_cast<Id>(visited_++);
    return places_[current_];
  }

  // Notes an edge from the current place.
  void reach(Label label, Place place) {
    if (index_of(places_.number(std::move(place))) == arrivals_.size()) arrivals_.push_back({current_, label});
  }

  // A shortest path from the start to the current place.
  Labels path() const {
    Labels labels;
    for (Id at = current_; at != Id::start; at = arrivals_[index_of(at)].from)
      labels.push_back(arrivals_[index_of(at)].label);
    std::reverse(labels.begin(), labels.end());
    return labels;
  }

 private:
  enum class Id : std::uint32_t { start };
  struct Arrival {
    Id from;
    Label label;
  };

  Numbering<Id, Place> places_;
  std::vector<Arrival> arrivals_;
  std::size_t visited_ = 0;
  Id current_ = Id::start;
};

}  // namespace arden::reference::regex
