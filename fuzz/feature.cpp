#include "fuzz/feature.h"

#include <array>

namespace arden::fuzz {
namespace {

// In the order of the enumeration.
constexpr auto feature_names = std::to_array<std::string_view>({"alternation",
                                                                "empty-alternative",
                                                                "repeat",
                                                                "counted-repeat",
                                                                "lazy-repeat",
                                                                "dot",
                                                                "bracket-class",
                                                                "negated-class",
                                                                "perl-class",
                                                                "posix-class",
                                                                "unicode-class",
                                                                "start-anchor",
                                                                "end-anchor",
                                                                "escaped-anchor",
                                                                "multiline",
                                                                "word-boundary",
                                                                "not-word-boundary",
                                                                "fold-case",
                                                                "dot-all",
                                                                "scoped-flags",
                                                                "escape-syntax",
                                                                "non-ascii",
                                                                "newline",
                                                                "nul-byte",
                                                                "control-character",
                                                                "invalid-utf8",
                                                                "long-input",
                                                                "kat-tests",
                                                                "kat-star",
                                                                "kat-inclusion",
                                                                "kat-many-tests",
                                                                "assumed-implication",
                                                                "assumed-triple",
                                                                "assumed-zero",
                                                                "assumed-same-action",
                                                                "assumed-no-effect",
                                                                "program-branch",
                                                                "program-loop",
                                                                "program-array",
                                                                "program-function",
                                                                "program-quantifier",
                                                                "program-division",
                                                                "sentence-brackets",
                                                                "sentence-deep",
                                                                "sentence-foreign-character"});
static_assert(feature_names.size() == static_cast<std::size_t>(Feature::sentence_foreign_character) + 1);

Features features_from(Feature first, Feature last) {
  Features features;
  for (int i = static_cast<int>(first); i <= static_cast<int>(last); ++i) features.add(static_cast<Feature>(i));
  return features;
}

}  // namespace

Features Features::all() { return Features((std::uint64_t{1} << feature_names.size()) - 1); }

Features Features::of(syntax::Kind kind) {
  switch (kind) {
    case syntax::Kind::match:
    case syntax::Kind::search:
      return features_from(Feature::alternation, Feature::long_input);
    case syntax::Kind::equiv:
    case syntax::Kind::subset:
      return features_from(Feature::alternation, Feature::control_character);
    case syntax::Kind::kat:
      return features_from(Feature::kat_tests, Feature::assumed_no_effect);
    case syntax::Kind::hoare:
      return features_from(Feature::program_branch, Feature::program_division);
    case syntax::Kind::sentence:
      break;
  }
  Features features = features_from(Feature::sentence_brackets, Feature::sentence_foreign_character);
  features.add({Feature::invalid_utf8, Feature::long_input});
  return features;
}

Features Features::of(const std::set<syntax::Kind>& kinds) {
  Features features;
  for (const syntax::Kind kind : kinds) features.add(of(kind));
  return features;
}

std::vector<Feature> Features::list() const {
  std::vector<Feature> features;
  for (std::size_t i = 0; i < feature_names.size(); ++i) {
    if (has(static_cast<Feature>(i))) features.push_back(static_cast<Feature>(i));
  }
  return features;
}

std::string_view name_of(Feature feature) { return feature_names[static_cast<std::size_t>(feature)]; }

std::optional<Feature> feature_named(std::string_view name) {
  for (const Feature feature : Features::all().list()) {
    if (name_of(feature) == name) return feature;
  }
  return std::nullopt;
}

}  // namespace arden::fuzz
