#include "fuzz/kinds/regex/renaming.h"

#include <algorithm>

#include "syntax/utf8.h"

namespace arden::fuzz::patterns {
namespace {

char32_t new_name(char32_t letter, const Renaming& renaming) {
  const auto entry = renaming.find(letter);
  return entry == renaming.end() ? letter : entry->second;
}

syntax::CharClass renamed_class(syntax::CharClass set, const Renaming& renaming) {
  for (syntax::ClassItem& item : set.items) {
    if (auto* range = std::get_if<syntax::CodePointRange>(&item)) {
      const char32_t first = new_name(range->first, renaming);
      const char32_t last = new_name(range->last, renaming);
      *range = {std::min(first, last), std::max(first, last)};
    }
  }
  return set;
}

}  // namespace

Pattern renamed(const Pattern& pattern, const Renaming& renaming) {
  return transformed(pattern, [&](const Pattern& node) {
    return syntax::visit(
        node,
        [&](syntax::Literal letter) {
          letter.code_point = new_name(letter.code_point, renaming);
          return Pattern::of(letter);
        },
        [&](const syntax::CharClass& set) { return Pattern::of(renamed_class(set, renaming)); },
        [&](syntax::ClassOperation operation) {
          for (Pattern& operand : operation.operands) operand = renamed(operand, renaming);
          return Pattern::of(std::move(operation));
        },
        [&](const auto&) { return node; });
  });
}

std::string renamed(std::string_view input, const Renaming& renaming) {
  std::string result;
  while (!input.empty()) {
    const std::optional<syntax::Decoded> next = syntax::decode_first(input);
    if (next) {
      syntax::append_utf8(result, new_name(next->code_point, renaming));
    } else {
      result += input.front();
    }
    input.remove_prefix(next ? next->bytes : 1);
  }
  return result;
}

}  // namespace arden::fuzz::patterns
