// How a text for Dijkstra's recognizer is written as a case.
#pragma once

#include "syntax/cases/case.h"

namespace arden::fuzz::kinds {

inline constexpr syntax::Field sentence_fields[] = {{"input", &syntax::Case::input, syntax::Field::Holds::bytes}};
inline constexpr syntax::Form sentence_form{"sentence", sentence_fields};
inline constexpr syntax::Kind sentence(sentence_form);

}  // namespace arden::fuzz::kinds
