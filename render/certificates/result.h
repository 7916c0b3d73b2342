// What verify says.
#pragma once

#include <span>
#include <string>

#include "reference/checks/verify.h"
#include "render/format.h"

namespace arden::render {

std::string verifications(std::span<const reference::Verification> all, Format format);

}  // namespace arden::render
