// A new kind of case is a folder beside this file, and a row here.
#include "fuzz/kinds/hoare/domain.h"
#include "fuzz/kinds/kat/domain.h"
#include "fuzz/kinds/matching/domain.h"
#include "fuzz/kinds/regex/domain.h"
#include "fuzz/kinds/rewrites/domain.h"
#include "fuzz/kinds/sentence/domain.h"
#include "fuzz/kinds/table.h"

namespace arden::fuzz {

const std::vector<KindSpec>& kind_table() {
  static const std::vector<Case> memberships = {{.pattern = "a", .input = "a"}, {.pattern = "a", .input = "b"}};
  static const std::vector<Case> comparisons = {{.left = "a", .right = "a"}, {.left = "a", .right = "b"}};
  // clang-format off
  static const std::vector<KindSpec> table = {
      {.kind = kinds::match, .domain = &matching_domain(), .features = flavored_features, .share = 10,
       .examples = memberships, .twin = kinds::search, .has_tables = true, .parser = "pattern-parser"},
      {.kind = kinds::search, .domain = &matching_domain(), .features = flavored_features, .share = 10,
       .examples = memberships, .twin = kinds::match, .has_tables = true, .parser = "pattern-parser"},
      {.kind = kinds::equiv, .domain = &equiv_domain(), .features = equiv_features, .share = 7,
       .examples = comparisons, .twin = kinds::subset, .has_evidence = true, .parser = "pattern-parser"},
      {.kind = kinds::subset, .domain = &equiv_domain(), .features = comparison_features, .share = 5,
       .examples = comparisons, .twin = kinds::equiv, .has_evidence = true, .parser = "pattern-parser"},
      {.kind = kinds::kat, .domain = &kat_domain(), .features = kat_features, .share = 10, .small_size = 160,
       .examples = {{.claim = "p = p"}, {.claim = "p = q"}}, .has_evidence = true, .parser = "kat-parser"},
      {.kind = kinds::hoare, .domain = &hoare_domain(), .features = hoare_features, .share = 7, .small_size = 300,
       .examples = {{.program = "{ true } x := 1 { x = 1 }"}, {.program = "{ true } x := 1 { x = 2 }"}},
       .has_annotations = true, .is_slow = true, .parser = "program-parser"},
      {.kind = kinds::sentence, .domain = &sentence_domain(), .features = sentence_features, .share = 2,
       .examples = {{.input = "1;"}, {.input = ";"}}},
      {.kind = kinds::find, .domain = &matching_domain(), .features = find_features, .share = 14,
       .since = Protocol::second, .examples = memberships, .parser = "pattern-parser"},
      {.kind = kinds::set, .domain = &matching_domain(), .features = flavored_features, .share = 4,
       .since = Protocol::second, .examples = {{.patterns = {"a"}, .input = "a"}, {.patterns = {"a"}, .input = "b"}},
       .parser = "pattern-parser"},
      {.kind = kinds::rewrite, .domain = &rewrite_domain(), .features = rewrite_features, .share = 2, .small_size = 16,
       .since = Protocol::second, .examples = {{.pattern = "aa*"}, {.pattern = "a|b"}}, .transforms = true,
       .parser = "pattern-parser"},
  };
  // clang-format on
  return table;
}

}  // namespace arden::fuzz
