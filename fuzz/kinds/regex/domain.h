#pragma once

#include "fuzz/kinds/regex/forms.h"
#include "fuzz/model/domain.h"

namespace arden::fuzz {

inline constexpr Features comparison_features = Features::from_to(Feature::alternation, Feature::control_character);
inline constexpr Features membership_features = Features::from_to(Feature::alternation, Feature::long_input);

const Domain& regex_domain();

}  // namespace arden::fuzz
