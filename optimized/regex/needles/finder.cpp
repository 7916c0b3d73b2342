#include "optimized/regex/needles/finder.h"

#include <algorithm>

namespace arden::regex::find {

NeedleChecker::NeedleChecker(Needles needles)
    : needles_(std::move(needles)), shortest_(std::ranges::min_element(needles_.all, {}, &Needle::size)->size()) {
  outlines_.reserve(needles_.all.size());
  for (const Needle& needle : needles_.all) {
    std::array<std::uint8_t, sizeof(Words)> masks{};
    std::array<std::uint8_t, sizeof(Words)> values{};
    const auto first_doubt = static_cast<std::uint32_t>(doubts_.size());
    for (std::size_t i = 0; i < std::min(needle.size(), masks.size()); ++i) {
      masks[i] = needles_.places.mask(needle[i]);
      values[i] = needles_.places.value(needle[i]);
    }
    for (std::size_t i = 0; i < needle.size(); ++i) {
      if (i >= masks.size() || !needles_.places.is_described(needle[i]))
        doubts_.push_back({static_cast<std::uint16_t>(i), needle[i]});
    }
    outlines_.push_back({std::bit_cast<Words>(masks), std::bit_cast<Words>(values),
                         static_cast<std::uint32_t>(needle.size()), first_doubt,
                         static_cast<std::uint32_t>(doubts_.size())});
  }
}

bool NeedleChecker::occurs_bytewise(std::size_t needle, Bytes text, std::size_t at) const {
  const Needle& places = needles_.all[needle];
  const auto allows = [&](Place place, std::uint8_t byte) { return needles_.places.allows(place, byte); };
  return places.size() <= text.size() - at && std::equal(places.begin(), places.end(), &text[at], allows);
}

std::unique_ptr<NeedleFinder> choose_finder(FinderBrief brief, std::string_view forced) {
  std::unique_ptr<NeedleFinder> best;
  for (const FinderMethod& method : finder_methods) {
    if ((!forced.empty() && forced != method.name) || (method.uses_vectors && brief.loops.probe == nullptr)) continue;
    std::unique_ptr<NeedleFinder> finder = method.make(brief);
    if (!finder || finder->cost >= brief.cost_to_beat) continue;
    brief.cost_to_beat = finder->cost;
    best = std::move(finder);
  }
  return best;
}

}  // namespace arden::regex::find
