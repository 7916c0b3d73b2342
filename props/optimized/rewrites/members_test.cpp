#include "optimized/rewrites/members.h"

#include <gtest/gtest.h>

#include "fuzz/kinds/regex/swarm.h"
#include "reference/matching/letters.h"
#include "syntax/regex/class_names.h"

namespace arden::props {
namespace {

using Family = syntax::NamedClass::Family;

// At both ends of each of the set's ranges, and at the characters that are known to be awkward.
void expect_same_members(const syntax::CharClass& written, Flavor flavor) {
  const regex::CharSet set = rewrites::members_of(written, flavor);
  const auto fits = reference::matching::test_of(written, reference::matching::rules_of(flavor));
  std::u32string probes = fuzz::patterns::Swarm::landmarks() + U"\u180E\u0345\u01C5\uFF10\uFF21\u0378";
  for (const regex::Range range : set.wide) probes += {range.first - 1, range.first, range.last, range.last + 1};
  for (const char32_t probe : probes) ASSERT_EQ(set.contains(probe), fits(probe)) << std::hex << std::uint32_t{probe};
}

TEST(RewriteMembers, NamedClassesAreThoseOfTheReference) {
  std::vector<syntax::NamedClass> names = {{Family::perl, "h"}, {Family::perl, "v"}};
  for (const Family family : {Family::perl, Family::posix}) {
    for (const std::string_view name : syntax::class_names(family)) {
      for (const auto repertoire :
           {syntax::Repertoire::usual, syntax::Repertoire::ascii, syntax::Repertoire::unicode}) {
        names.push_back({family, std::string(name), false, repertoire});
      }
    }
  }
  for (const char* name : {"C", "Lu", "Lt", "Greek"}) names.push_back({Family::unicode, name, true});
  names.insert(names.end(), {{Family::property, "Lowercase"}, {Family::script_extension, "Common"}});
  for (const Flavor flavor : all_flavors) {
    for (const syntax::NamedClass& name : names) {
      for (const bool fold_case : {false, true}) {
        SCOPED_TRACE(std::string(name_of(flavor)) + ' ' + name.name + (fold_case ? " folded" : ""));
        expect_same_members({.items = {name}, .fold_case = fold_case}, flavor);
      }
    }
  }
}

TEST(RewriteMembers, EveryUnicodeNameHasItsTable) {
  for (const Family family : {Family::unicode, Family::script_extension, Family::property}) {
    for (const std::string_view name : syntax::class_names(family)) {
      SCOPED_TRACE(name);
      expect_same_members({.items = {syntax::NamedClass{family, std::string(name)}}}, Flavor::js);
    }
  }
}

TEST(RewriteMembers, EachFlavorFoldsAsInTheReference) {
  for (const Flavor flavor : all_flavors) {
    for (const char32_t letter : std::u32string_view(U"aiIksSßµÿ\u0130\u0131\u017F\u01C5\u03C2\u1E9E\u212A")) {
      for (const auto folding : {syntax::Repertoire::usual, syntax::Repertoire::ascii, syntax::Repertoire::unicode}) {
        expect_same_members({{syntax::CodePointRange{letter, letter}}, false, true, folding}, flavor);
      }
    }
  }
}

}  // namespace
}  // namespace arden::props
