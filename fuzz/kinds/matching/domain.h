// The domain of find and set, and of match and search in every flavor.
#pragma once

#include "fuzz/kinds/matching/forms.h"
#include "fuzz/kinds/regex/domain.h"

namespace arden::fuzz {

inline constexpr Features flavored_features =
    membership_features.with(Features::from_to(Feature::look_ahead, Feature::mode_flags));
inline constexpr Features find_features = flavored_features.with({Feature::captures, Feature::start, Feature::all});

const Domain& matching_domain();

namespace spans {

Features features_of_case(const Case& question);

}  // namespace spans
}  // namespace arden::fuzz
