// The constructs that a case can use. Candidates state which they support, generators keep to those, and reports
// count the cases compared for each.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string_view>
#include <vector>

#include "fuzz/model/feature_table.h"

namespace arden::fuzz {

// The version of the engine protocol. An engine is sent nothing that came after its own.
enum class Protocol { first = 1, second = 2 };

#define ARDEN_ENUMERATOR(name, ...) name,
enum class Feature { ARDEN_FEATURES(ARDEN_ENUMERATOR) };
#undef ARDEN_ENUMERATOR

struct FeatureTraits {
  Protocol since = Protocol::first;
  // It has no upper bound, so an engine may skip most of its cases and still be said to have it.
  bool is_size = false;
  // It is a part of the answer. An engine without it is asked all the same, and held to the rest.
  bool is_detail = false;
};

#define ARDEN_TRAITS(name, ...) FeatureTraits{__VA_ARGS__},
inline constexpr std::array feature_traits = {ARDEN_FEATURES(ARDEN_TRAITS)};
#undef ARDEN_TRAITS

constexpr const FeatureTraits& traits_of(Feature feature) { return feature_traits[static_cast<std::size_t>(feature)]; }

class Features {
 public:
  constexpr Features() = default;
  constexpr Features(std::initializer_list<Feature> features) {
    for (const Feature feature : features) add(feature);
  }

  // Both ends, and the rows between them.
  static constexpr Features from_to(Feature first, Feature last) {
    Features features;
    for (int i = static_cast<int>(first); i <= static_cast<int>(last); ++i) features.add(static_cast<Feature>(i));
    return features;
  }
  static Features all();
  static Features known_to(Protocol protocol);

  constexpr void add(Feature feature) { words_[word_of(feature)] |= bit_of(feature); }
  constexpr void add(Features others) { *this = with(others); }
  constexpr bool has(Feature feature) const { return (words_[word_of(feature)] & bit_of(feature)) != 0; }
  constexpr bool empty() const { return *this == Features(); }
  constexpr Features with(Features others) const {
    for (std::size_t i = 0; i < words_.size(); ++i) others.words_[i] |= words_[i];
    return others;
  }
  constexpr Features without(Features others) const {
    for (std::size_t i = 0; i < words_.size(); ++i) others.words_[i] = words_[i] & ~others.words_[i];
    return others;
  }
  constexpr Features common_with(Features others) const { return without(without(others)); }
  constexpr bool within(Features others) const { return without(others).empty(); }
  std::vector<Feature> list() const;

  bool operator==(const Features&) const = default;

 private:
  static constexpr std::size_t word_of(Feature feature) { return static_cast<std::size_t>(feature) / 64; }
  static constexpr std::uint64_t bit_of(Feature feature) { return std::uint64_t{1} << static_cast<int>(feature) % 64; }

  std::array<std::uint64_t, (feature_traits.size() + 63) / 64> words_{};
};

// As in `counted-repeat`.
std::string_view name_of(Feature feature);
std::optional<Feature> feature_named(std::string_view name);

}  // namespace arden::fuzz
