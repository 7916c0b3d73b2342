#include "fuzz/engines/own/simplifications.h"

#include <stdexcept>

#include "fuzz/kinds/regex/trees.h"
#include "optimized/regex/automata/dialect.h"
#include "optimized/regex/program/assertions.h"
#include "optimized/regex/set/trimmed.h"

namespace arden::fuzz {
namespace {

syntax::Pattern class_of_set(const regex::CharSet& set) {
  syntax::CharClass written;
  for (const regex::Range range : set.ranges()) written.items.emplace_back(range);
  return written.items.empty() ? syntax::alternation_of({}) : syntax::Pattern::of(std::move(written));
}

template <class Means>
syntax::Pattern assertion_that(Means means_it) {
  using enum syntax::Assertion::Kind;
  for (const auto kind : {text_start, text_end, line_start, line_end, word_boundary, not_word_boundary}) {
    if (means_it(syntax::Assertion{kind})) return patterns::assertion(kind);
  }
  throw std::logic_error("the matcher made an assertion that re2 cannot write");
}

syntax::Pattern repeat_between(syntax::Pattern body, std::uint32_t min, std::uint32_t max, bool lazy) {
  const auto most = max == regex::unbounded ? std::nullopt : std::optional(max);
  const bool has_sign = most ? min == 0 && max == 1 : min <= 1;
  return syntax::Pattern::of(syntax::Repeat{std::move(body), min, most, !has_sign, lazy});
}

syntax::Pattern pattern_of(const regex::Expression& expression, const regex::Expressions& all) {
  using enum regex::Expression::Kind;
  if (expression.kind == set) return class_of_set(all[expression.set]);
  if (expression.kind == look) {
    return assertion_that([&](const syntax::Assertion& a) { return regex::look_of(a.kind) == expression.look; });
  }
  patterns::Patterns parts;
  for (const regex::Expression& part : expression.parts) parts.push_back(pattern_of(part, all));
  if (expression.kind == repeat) return repeat_between(parts.front(), expression.min, expression.max, false);
  return expression.kind == choice ? syntax::alternation_of(parts) : syntax::concatenation_of(parts);
}

class SourceWriter {
 public:
  explicit SourceWriter(const regex::find::Source& source) : source_(source) {}

  syntax::Pattern whole() {
    const syntax::Pattern root = written(source_.root);
    return patterns::sequence({root, dropped_groups_before(source_.group_names.size())});
  }

 private:
  // Text numbers groups by their places, so one that the matcher has dropped must still hold its place.
  syntax::Pattern dropped_groups_before(std::size_t number) {
    patterns::Patterns places;
    for (; next_group_ < number; ++next_group_) {
      places.push_back(patterns::counted(patterns::capture(patterns::empty_word()), 0, 0));
    }
    return patterns::sequence(places);
  }

  syntax::Pattern written(const regex::find::Term& term) {
    using enum regex::find::Term::Kind;
    if (term.kind == set) return class_of_set(source_.sets[term.number]);
    if (term.kind == look) {
      return assertion_that([&](const syntax::Assertion& a) {
        return regex::find::condition_of(a, *regex::dialect_of(Flavor::re2)) == source_.conditions[term.number];
      });
    }
    if (term.kind == group) {
      const syntax::Pattern places = dropped_groups_before(term.number);
      ++next_group_;
      return patterns::sequence({places, patterns::capture(written(term.body()))});
    }
    patterns::Patterns parts;
    for (const regex::find::Term& part : term.parts) parts.push_back(written(part));
    if (term.kind == repeat) return repeat_between(parts.front(), term.min, term.max, term.lazy);
    return term.kind == choice ? syntax::alternation_of(parts) : syntax::concatenation_of(parts);
  }

  const regex::find::Source& source_;
  std::size_t next_group_ = 1;
};

template <syntax::Scope scope>
Result<syntax::Pattern> for_a_verdict(std::string_view pattern) {
  return regex::read_expressions({&pattern, 1}, scope).map([](const regex::Expressions& all) {
    return pattern_of(all.roots.front(), all);
  });
}

template <bool is_in_a_set>
Result<syntax::Pattern> for_finding(std::string_view pattern) {
  return regex::find::read_source(pattern, Flavor::re2, syntax::Scope::search).map([](regex::find::Source source) {
    if (is_in_a_set) regex::find::trim_for_existence(source);
    return SourceWriter(source).whole();
  });
}

}  // namespace

std::span<const Simplification> simplifications() {
  using enum syntax::Sameness;
  static constexpr Simplification all[] = {
      {"simplify-find", "what the finder makes of a pattern", groups, for_finding<false>},
      {"simplify-set", "what a set of patterns makes of one", search, for_finding<true>},
      {"simplify-match", "what the matcher makes of a pattern for a whole text", language,
       for_a_verdict<syntax::Scope::whole>},
      {"simplify-search", "the same, for a search", search, for_a_verdict<syntax::Scope::search>}};
  return all;
}

}  // namespace arden::fuzz
