#pragma once

#include <span>

#include "fuzz/model/file_format.h"

namespace arden::fuzz {

std::span<const FileFormat> file_formats();

}  // namespace arden::fuzz
