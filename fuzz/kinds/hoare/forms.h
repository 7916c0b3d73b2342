// How a while program is written as a case.
#pragma once

#include "syntax/cases/case.h"

namespace arden::fuzz::kinds {

inline constexpr syntax::Field hoare_fields[] = {{"program", &syntax::Case::program, syntax::Field::Holds::lines}};
inline constexpr syntax::Form hoare_form{"hoare", hoare_fields};
inline constexpr syntax::Kind hoare(hoare_form);

}  // namespace arden::fuzz::kinds
