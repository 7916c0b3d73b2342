// How cases about the language of a pattern are written.
#pragma once

#include "syntax/cases/case.h"

namespace arden::fuzz::kinds {

inline constexpr syntax::Field membership_fields[] = {
    {"flavor", &syntax::Case::flavor},
    {"pattern", &syntax::Case::pattern, syntax::Field::Holds::pattern},
    {"input", &syntax::Case::input, syntax::Field::Holds::bytes}};
inline constexpr syntax::Field comparison_fields[] = {
    {"left", &syntax::Case::left, syntax::Field::Holds::pattern, "left"},
    {"right", &syntax::Case::right, syntax::Field::Holds::pattern, "right"}};
inline constexpr syntax::Field equiv_fields[] = {
    {"flavor", &syntax::Case::flavor}, comparison_fields[0], comparison_fields[1], {"as", &syntax::Case::as}};

inline constexpr syntax::Form match_form{"match", membership_fields};
inline constexpr syntax::Form search_form{"search", membership_fields};
inline constexpr syntax::Form equiv_form{"equiv", equiv_fields};
inline constexpr syntax::Form subset_form{"subset", comparison_fields};

inline constexpr syntax::Kind match(match_form);
inline constexpr syntax::Kind search(search_form);
inline constexpr syntax::Kind equiv(equiv_form);
inline constexpr syntax::Kind subset(subset_form);

}  // namespace arden::fuzz::kinds
