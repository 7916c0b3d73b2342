#pragma once

#include "fuzz/kinds/kat/forms.h"
#include "fuzz/model/domain.h"

namespace arden::fuzz {

inline constexpr Features kat_features = Features::from_to(Feature::kat_tests, Feature::assumed_no_effect);

const Domain& kat_domain();

}  // namespace arden::fuzz
