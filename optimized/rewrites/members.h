// Which characters a leaf of a pattern takes, in every flavor.
#pragma once

#include <string_view>

#include "optimized/regex/automata/char_set.h"
#include "optimized/rewrites/flavors.h"

namespace arden::rewrites {

using regex::CharSet;

CharSet set_of(std::u32string_view characters);
CharSet united(std::initializer_list<CharSet> sets);

CharSet members_of(const syntax::Literal& literal, Flavor flavor);
CharSet members_of(const syntax::Dot& dot, Flavor flavor);
CharSet members_of(const syntax::CharClass& written, Flavor flavor);
CharSet members_of(const syntax::ClassOperation& operation, Flavor flavor);

CharSet terminators_of(syntax::LineEnds flag, Flavor flavor);
// What \b and its kin take to be part of a word.
CharSet word_members_of(const syntax::Assertion& assertion, Flavor flavor);
// By its long name in UAX 29, such as Extend.
CharSet cluster_class(std::string_view name);

}  // namespace arden::rewrites
