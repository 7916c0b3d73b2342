// The domains of rewrite, and of subset and equiv, the latter in every flavor and with every `as`.
#pragma once

#include "fuzz/kinds/matching/domain.h"
#include "fuzz/kinds/rewrites/forms.h"

namespace arden::fuzz {

inline constexpr Features rewrite_features = flavored_features.without({Feature::invalid_utf8, Feature::long_input});
// No engine could say yes of a pair with a backreference, so none is generated.
inline constexpr Features equiv_features = rewrite_features.without({Feature::backreference}).with({Feature::as});

const Domain& rewrite_domain();
const Domain& equiv_domain();

}  // namespace arden::fuzz
