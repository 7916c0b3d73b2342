// How cases about where and what a pattern matches are written.
#pragma once

#include "syntax/cases/case.h"

namespace arden::fuzz::kinds {

inline constexpr syntax::Field find_fields[] = {{"flavor", &syntax::Case::flavor},
                                                {"pattern", &syntax::Case::pattern, syntax::Field::Holds::pattern},
                                                {"input", &syntax::Case::input, syntax::Field::Holds::bytes},
                                                {"start", &syntax::Case::start},
                                                {"all", &syntax::Case::all}};
inline constexpr syntax::Field set_fields[] = {
    {"flavor", &syntax::Case::flavor},
    {"patterns", &syntax::Case::patterns, syntax::Field::Holds::pattern, "pattern", true},
    {"input", &syntax::Case::input, syntax::Field::Holds::bytes}};

inline constexpr syntax::Form find_form{"find", find_fields, syntax::Value::Shape::matches};
inline constexpr syntax::Form set_form{"set", set_fields, syntax::Value::Shape::pattern_numbers};

inline constexpr syntax::Kind find(find_form);
inline constexpr syntax::Kind set(set_form);

}  // namespace arden::fuzz::kinds
