// Which features a letter, an input, a tree or a spelling uses.
#pragma once

#include <string_view>

#include "fuzz/model/feature.h"
#include "syntax/regex/pattern.h"

namespace arden::fuzz::patterns {

inline constexpr std::size_t max_short_input = 256;

inline constexpr Features assertion_features = {Feature::start_anchor,   Feature::end_anchor,
                                                Feature::escaped_anchor, Feature::multiline,
                                                Feature::word_boundary,  Feature::not_word_boundary};

Features features_of_letter(char32_t letter);
Features features_of_input(std::string_view input);
Features features_of_tree(const syntax::Pattern& pattern);
// What the text of a valid pattern uses and its tree does not show.
Features features_of_spelling(std::string_view text);

// Whether the class is a lone \d or \p{..}, which needs no brackets.
bool is_bare(const syntax::CharClass& set);

}  // namespace arden::fuzz::patterns
