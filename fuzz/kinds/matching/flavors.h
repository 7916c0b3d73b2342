// What each flavor can say, and how a drawn tree becomes its text.
#pragma once

#include <optional>
#include <string>

#include "arden/flavor.h"
#include "fuzz/kinds/regex/swarm.h"
#include "fuzz/kinds/regex/trees.h"

namespace arden::fuzz::spans {

using patterns::Pattern;
using patterns::Patterns;
using patterns::Swarm;

// Those that a generated case of this flavor can have.
Features features_of_flavor(Flavor flavor);

// The nearest tree to this one in the flavor's own terms: with its anchors, and with groups where it has no others.
Pattern fitted(const Pattern& pattern, Flavor flavor);

// Any spelling that the swarm allows, or nothing if the flavor cannot say it.
std::optional<std::string> spelled(const Pattern& pattern, Flavor flavor, Swarm& swarm);

}  // namespace arden::fuzz::spans
