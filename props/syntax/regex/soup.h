// Texts that are patterns in some flavors and near misses in the others.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/regex/class_names.h"
#include "syntax/regex/printer.h"

namespace arden::props {

inline std::string pattern_soup(const syntax::Chooser& choose, int depth = 0) {
  static const std::vector<std::string_view> common =
      syntax::words_of(R"(a a b A 1 - é . ^ $ | * + ? {2} {1,2} \d \b)");
  static const std::vector<std::string_view> rare = syntax::words_of(
      R"soup({ } ] [ ) # & && -- ~~ : < / {,2} {2,} {2,1} {0} {,} \\ \W \s \h \v \B \A \z \Z \G \R \X \N \K \Q \E \1 \2 )soup"
      R"soup(\10 \0 \141 \0141 \8 \x61 \x{61} \x6 \xe9 \u0061 \u{61} \U00000061 \o{141} \cA \e \a \n \- \. \] \/ \_ \< )soup"
      R"soup(\y \pL \P{Lu} \p{^Lu} \p{Greek} \p{IsLatin} \p{sc=Latin} \p{Letter} \p{Alpha} \k<n> \k{n} \g1 \g{-1} )soup"
      R"soup((?P=n) (?i) (?x) (?-i) (?s) (?m) (?U) (?xx) (?n) (?u) (?-u) (?a) (?J) (?d) (?R) (?#a) [:alpha:] [:^digit:] )soup"
      R"soup(\b{start} \ud83d\ude00 (a) (?<n>a))soup");
  static const std::vector<std::string_view> openings = syntax::words_of(
      "( ( (?: (?= (?! (?<= (?<! (?> (?| (?<n> (?P<n> (?'n' (?i: (?x: (?s: (?a: (?-u: (*pla: [ [ [ [^ [a- (?[");
  std::string text;
  for (std::size_t pieces = 1 + choose(3); pieces > 0; --pieces) {
    const std::size_t kind = choose(16);
    if (kind >= 11 && depth < 3) {
      const std::string_view opening = openings[choose(openings.size())];
      (text += opening) += pattern_soup(choose, depth + 1);
      text += opening == "(?[" ? "])" : opening.starts_with('[') ? "]" : ")";
    } else {
      text += kind < 6 ? common[choose(common.size())] : kind < 10 ? rare[choose(rare.size())] : " ";
    }
  }
  return text;
}

}  // namespace arden::props
