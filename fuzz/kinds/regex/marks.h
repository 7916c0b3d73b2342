// What sets a pattern's text apart from the plain spelling of its tree, and how to give that to another tree.
#pragma once

#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "arden/flavor.h"
#include "fuzz/base/random.h"
#include "fuzz/kinds/regex/trees.h"

namespace arden::fuzz::patterns {

// Noun phrases, such as "the escape \Q". A text that is not the plain spelling has at least one.
using Marks = std::set<std::string>;

Marks marks_of(const std::string& text, const Pattern& tree, Flavor flavor);

// The same pattern without some of the backslashes that the flavor does not need, as in [a^], []a] or [-a].
std::string with_fewer_backslashes(std::string text, const Pattern& tree, Flavor flavor, Random& random);

// The same tree with one code written as its character, or one needless (?: ) gone. None for a long text.
std::vector<std::string> plainer_spellings(const std::string& text, const Pattern& tree, Flavor flavor);

// A short spelling of a small tree whose marks pass the test, if a few draws find one. It is the same on every call.
std::optional<std::string> spelling_where(const std::function<bool(const Marks&)>& test, const Pattern& tree,
                                          Flavor flavor);
// One that has all of these few marks.
std::optional<std::string> spelling_with(const Marks& marks, const Pattern& tree, Flavor flavor);

}  // namespace arden::fuzz::patterns
