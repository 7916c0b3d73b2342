// Comes first in code that is built with AddressSanitizer. Abseil would then lay out its hash tables otherwise than
// the installed library does, which was built without.
#pragma once

#include <absl/base/config.h>

#undef ABSL_HAVE_ADDRESS_SANITIZER
