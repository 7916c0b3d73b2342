// Spellings of a program that the printer never writes.
#pragma once

#include <string>
#include <string_view>

#include "fuzz/base/random.h"

namespace arden::fuzz::hoare {

// The same valid program, with other blanks and line ends, with comments, and with zeros before some numbers.
std::string laid_out_anyhow(std::string_view program, Random& random);

}  // namespace arden::fuzz::hoare
