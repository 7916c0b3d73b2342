// What sentence says.
#pragma once

#include <string>

#include "arden/sentence.h"
#include "render/format.h"

namespace arden::render {

std::string sentence_verdict(const sentence::Recognizer& recognizer, Format format);

}  // namespace arden::render
