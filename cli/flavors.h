// The option --flavor, for the commands that take it.
#pragma once

#include <optional>
#include <string>

#include "arden/error.h"
#include "arden/flavor.h"

namespace arden::cli {

// "re2, rust, ... or posix"
std::string flavor_choices();

// re2, if none is named.
Result<Flavor> chosen_flavor(const std::optional<std::string>& name);

// To a user, a construct that Arden lacks is bad input like any other, and has a place in the pattern.
Error as_bad_input(Error error);

}  // namespace arden::cli
