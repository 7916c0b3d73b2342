#pragma once

#include "fuzz/kinds/sentence/forms.h"
#include "fuzz/model/domain.h"

namespace arden::fuzz {

inline constexpr Features sentence_features = {Feature::sentence_brackets, Feature::sentence_deep,
                                               Feature::sentence_foreign_character, Feature::invalid_utf8,
                                               Feature::long_input};

const Domain& sentence_domain();

}  // namespace arden::fuzz
