#pragma once

#include "fuzz/kinds/hoare/forms.h"
#include "fuzz/model/domain.h"

namespace arden::fuzz {

inline constexpr Features hoare_features =
    Features::from_to(Feature::program_branch, Feature::program_division).with({Feature::program_bare_loop});

const Domain& hoare_domain();

}  // namespace arden::fuzz
