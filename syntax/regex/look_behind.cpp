#include "syntax/regex/look_behind.h"

#include <algorithm>

namespace arden::syntax {
namespace {

// In characters. The limit on a pattern's expanded size keeps every true length far below `endless`.
struct Lengths {
  static constexpr std::uint64_t endless = std::uint64_t{1} << 31;
  std::uint64_t least = 0;
  std::uint64_t most = 0;

  bool is_fixed() const { return least == most; }
};

Lengths lengths_of(const Pattern& pattern) {
  return visit(
      pattern, [](const EmptyWord&) { return Lengths{}; }, [](const Assertion&) { return Lengths{}; },
      [](const LookAround&) { return Lengths{}; }, [](const LineBreak&) { return Lengths{1, 2}; },
      [](const Grapheme&) { return Lengths{1, Lengths::endless}; },
      [](const Backreference&) { return Lengths{0, Lengths::endless}; },
      [](const Concatenation& node) {
        Lengths sum;
        for (const Pattern& part : node.parts) {
          const Lengths more = lengths_of(part);
          sum = {sum.least + more.least, std::min(sum.most + more.most, Lengths::endless)};
        }
        return sum;
      },
      [](const Alternation& node) {
        Lengths all{Lengths::endless, 0};
        for (const Pattern& choice : node.choices) {
          const Lengths one = lengths_of(choice);
          all = {std::min(all.least, one.least), std::max(all.most, one.most)};
        }
        return all;
      },
      [](const Repeat& node) {
        const Lengths body = lengths_of(node.body);
        return Lengths{body.least * node.min,
                       std::min(body.most * (node.max ? *node.max : Lengths::endless), Lengths::endless)};
      },
      [&](const auto&) {
        const std::vector<Pattern> children = children_of(pattern);
        return children.empty() ? Lengths{1, 1} : lengths_of(children.front());
      });
}

}  // namespace

void check_look_behind(PatternScanner& scanner, const LookAround& look, std::size_t start) {
  using enum GroupRules::LookBehind;
  const GroupRules::LookBehind rule = scanner.grammar.groups.look_behind;
  scanner.require(Construct::look_behind, start);
  if (rule == any) return;
  const Lengths whole = lengths_of(look.body);
  const auto* branches = look.enclosed ? nullptr : look.body.as<Alternation>();
  const auto is_fixed = [](const Pattern& branch) { return lengths_of(branch).is_fixed(); };
  const bool each_fixed = branches != nullptr ? std::ranges::all_of(branches->choices, is_fixed) : whole.is_fixed();
  if (whole.most == Lengths::endless) scanner.fail_as_invalid(start, "a look-behind of unbounded length");
  if (!whole.is_fixed()) scanner.require(Construct::varying_look_behind, start);
  if (rule == fixed_branches && !each_fixed)
    scanner.fail_as_invalid(start, "a look-behind with a branch of varying length");
  if (whole.most > 255 && (rule == at_most_255 || (rule == short_or_fixed_branches && !each_fixed))) {
    scanner.fail_as_invalid(start, "a look-behind of more than 255 characters");
  }
}

}  // namespace arden::syntax
