// The two forms that every result has. A function in render/ returns its text and prints nothing.
#pragma once

namespace arden::render {

enum class Format { text, json };

}  // namespace arden::render
