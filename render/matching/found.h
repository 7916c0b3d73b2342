// What find says.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "arden/error.h"
#include "arden/flavor.h"
#include "arden/span.h"
#include "render/format.h"

namespace arden::render {

struct FoundInFlavor {
  Flavor flavor = Flavor::re2;
  Result<std::vector<Match>> matches;
};

// Each match under an excerpt of the text, with a line for each group. `found` must have its matches.
std::string found_matches(std::string_view pattern, std::string_view text, const FoundInFlavor& found, Format format);

// Each distinct answer once, under the flavors that give it.
std::string found_by_flavor(std::string_view pattern, std::string_view text, std::span<const FoundInFlavor> answers,
                            Format format);

}  // namespace arden::render
