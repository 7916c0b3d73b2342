#include "fuzz/model/feature.h"

#include <algorithm>
#include <string>

namespace arden::fuzz {

Features Features::all() {
  constexpr Features every = from_to(Feature{}, static_cast<Feature>(feature_traits.size() - 1));
  return every;
}

Features Features::known_to(Protocol protocol) {
  Features features;
  for (const Feature feature : all().list()) {
    if (traits_of(feature).since <= protocol) features.add(feature);
  }
  return features;
}

std::vector<Feature> Features::list() const {
  std::vector<Feature> features;
  for (std::size_t i = 0; i < feature_traits.size(); ++i) {
    if (has(static_cast<Feature>(i))) features.push_back(static_cast<Feature>(i));
  }
  return features;
}

std::string_view name_of(Feature feature) {
  static const std::vector<std::string> names = [] {
#define ARDEN_NAME(name, ...) #name,
    std::vector<std::string> spelled = {ARDEN_FEATURES(ARDEN_NAME)};
#undef ARDEN_NAME
    for (std::string& name : spelled) std::ranges::replace(name, '_', '-');
    return spelled;
  }();
  return names[static_cast<std::size_t>(feature)];
}

std::optional<Feature> feature_named(std::string_view name) {
  for (const Feature feature : Features::all().list()) {
    if (name_of(feature) == name) return feature;
  }
  return std::nullopt;
}

}  // namespace arden::fuzz
