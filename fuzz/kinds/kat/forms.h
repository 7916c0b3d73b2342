// How a KAT claim is written as a case.
#pragma once

#include "syntax/cases/case.h"

namespace arden::fuzz::kinds {

inline constexpr syntax::Field kat_fields[] = {
    {"claim", &syntax::Case::claim}, {.name = "assume", .member = &syntax::Case::assume, .place = "assumption"}};
inline constexpr syntax::Form kat_form{"kat", kat_fields};
inline constexpr syntax::Kind kat(kat_form);

}  // namespace arden::fuzz::kinds
