#include "optimized/regex/compare/compare.h"

#include "syntax/utf8.h"

namespace arden::regex {
namespace {

std::optional<PatternComparison> decide(const Nfa& nfa, Relation relation, std::size_t max_steps, Method method) {
  if (method == Method::pairs) return compare_pairs(nfa, relation, max_steps);
  if (method == Method::antichains) return compare_antichains(nfa, relation, max_steps);
  // Either method can be exponentially quicker than the other, so they take turns with growing allowances.
  for (const std::size_t share : {4096, 64, 2}) {
    if (auto answer = compare_pairs(nfa, relation, max_steps / share)) return answer;
    if (auto answer = compare_antichains(nfa, relation, max_steps / share)) return answer;
  }
  return std::nullopt;
}

}  // namespace

PatternComparison refutation(const Nfa& nfa, std::span<const Arrival> arrivals, std::size_t item, Side side) {
  std::vector<Letter> backwards;
  for (; arrivals[item].parent != item; item = arrivals[item].parent) backwards.push_back(arrivals[item].letter);
  PatternComparison answer{.holds = false, .accepted_by = side};
  for (auto letter = backwards.rbegin(); letter != backwards.rend(); ++letter) {
    syntax::append_utf8(answer.witness, nfa.alphabet.sample(*letter));
  }
  return answer;
}

Result<PatternComparison> compare(std::string_view left, std::string_view right, Relation relation,
                                  const ComparisonOptions& options, Method method) {
  const Result<Nfa> nfa = Nfa::compile(std::array{left, right}, Scope::whole);
  if (!nfa) return tl::unexpected(nfa.error());
  std::optional<PatternComparison> answer = decide(*nfa, relation, options.max_steps, method);
  if (!answer) return tl::unexpected(Error{Error::Cause::exhausted, "the comparison reached its limit of steps"});
  if (answer->holds && options.certificate) {
    if (auto pairs = all_pairs(*nfa, options.max_steps)) {
      answer->certificate =
          to_text(syntax::PatternCertificate{relation, std::string(left), std::string(right), std::move(*pairs)});
    }
  }
  return std::move(*answer);
}

}  // namespace arden::regex

namespace arden {

Result<PatternComparison> patterns_equivalent(std::string_view left, std::string_view right,
                                              const ComparisonOptions& options) {
  return regex::compare(left, right, regex::Relation::equal, options);
}

Result<PatternComparison> pattern_subset(std::string_view left, std::string_view right,
                                         const ComparisonOptions& options) {
  return regex::compare(left, right, regex::Relation::subset, options);
}

}  // namespace arden
