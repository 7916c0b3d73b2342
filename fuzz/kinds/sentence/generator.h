// Sentences, and texts that only just fail to start with one.
#pragma once

#include <string>
#include <vector>

#include "fuzz/base/random.h"
#include "fuzz/model/feature.h"

namespace arden::fuzz::sentences {

// An <exp>: most are short, and some are long or deep, past each power of two.
std::string random_expression(Features allowed, Random& random);
// One small edit, anywhere.
std::string damaged(std::string text, Features allowed, Random& random);

// One short sentence many times, with each of a range of bytes put at the same place.
std::vector<std::string> character_census(Features allowed, Random& random);

}  // namespace arden::fuzz::sentences
