// Keeps out the cases on which a library with older Unicode tables may rightly differ.
#pragma once

#include "fuzz/engines/outside/adapter/adapter.h"

namespace arden::fuzz::outside {

enum class UnicodeVersion : int {};  // the major number

// Unsupported if the answer may rest on a script or a character, or another case of one, that is newer than `known`.
OrAnswer<void> check_unicode_version(const Question& question, UnicodeVersion known);

}  // namespace arden::fuzz::outside
