#include "fuzz/kinds/rewrites/pairs.h"

#include <fmt/core.h>

#include "diagnosis/rewrites/verdict.h"
#include "fuzz/kinds/matching/parts.h"
#include "fuzz/kinds/regex/forms.h"
#include "fuzz/kinds/regex/parsed.h"
#include "fuzz/kinds/rewrites/generate.h"
#include "fuzz/kinds/rewrites/variants.h"
#include "reference/contradiction.h"
#include "reference/rewrites/alphabet.h"
#include "reference/rewrites/plain.h"
#include "syntax/regex/printer.h"
#include "syntax/utf8.h"

namespace arden::fuzz::rewriting {
namespace {

namespace plain = reference::rewrites;
using reference::Check;

std::optional<std::string> text_of(const syntax::Pattern& tree, const Allowed& allowed) {
  const Result<std::string> text = syntax::print_pattern(spans::fitted(tree, allowed.flavor), allowed.flavor);
  return text ? admitted(*text, allowed) : std::nullopt;
}

// Those made for rewriters have few groups in loops and in look-around, where the flavors differ most.
std::string first_of_pair(const Allowed& allowed, Random& random) {
  patterns::Swarm swarm(allowed.common_with(spans::features_of_flavor(allowed.flavor)), random);
  const auto tangled =
      random.one_in(2) ? text_of(spans::random_term(swarm, random.between(2, 9)), allowed) : std::nullopt;
  return tangled ? *tangled : fresh_pattern(allowed, random);
}

std::string partner_of(const std::string& pattern, const Allowed& allowed, Random& random) {
  const Result<syntax::ParsedPattern> parsed = syntax::parse_pattern(pattern, allowed.flavor);
  if (!parsed || random.one_in(4)) return neighbour_of(pattern, allowed, random);
  // The reference can confirm no yes for these.
  const bool is_lawful = random.one_in(plain::obstacle_in(parsed->tree) ? 4 : 2);
  const syntax::Pattern copy = lawful_copy(parsed->tree, random.between(is_lawful ? 1 : 0, 2), random);
  const auto text = text_of(is_lawful ? copy : changed_copy(copy, random), allowed);
  return text && *text != pattern ? *text : neighbour_of(pattern, allowed, random);
}

Allowed without_references(const Allowed& allowed) {
  return {allowed.without({Feature::backreference}), allowed.flavor};
}

Answer answer_from(const std::optional<plain::Difference>& difference) {
  return difference ? diagnosis::refutation_by(*difference) : Answer::of(true);
}

Answer rule_on(const rewrites::Claim& claim, reference::Steps steps) {
  const std::size_t most_inputs = steps == reference::quick_budget ? 100 : 2'000;
  const auto obstacle = plain::obstacle_in(syntax::alternation_of({claim.left, claim.right}));
  const plain::Pair pair(claim.left, claim.right, claim.flavor, claim.as, reference::matching::Method::memoised);
  const auto letters = plain::alphabet_of({claim.left, claim.right}, claim.flavor);
  const auto seen = try_short_inputs(pair, letters, obstacle ? 4 * most_inputs : most_inputs).difference;
  if (obstacle) {
    if (seen || claim.left == claim.right) return answer_from(seen);
    return Answer::undecided(
        fmt::format("no short input differs, and the plain procedure does not take {}", *obstacle));
  }
  try {
    const auto found = plain::plain_difference(claim.left, claim.right, claim.flavor, claim.as);
    if (seen && !found) return Answer::broken("a short input shows a difference that the plain procedure missed");
    return answer_from(found);
  } catch (const reference::OutOfBudget&) {
    if (!seen) throw;
    return answer_from(seen);
  }
}

}  // namespace

std::vector<Case> generate_pairs(const Allowed& all_allowed, Random& random) {
  using enum syntax::Sameness;
  const Allowed allowed = without_references(all_allowed);
  const std::string pattern = first_of_pair(allowed, random);
  std::vector<Case> batch(3, {.kind = kinds::equiv, .flavor = allowed.flavor, .left = pattern});
  for (Case& question : batch) {
    question.right = partner_of(pattern, allowed, random);
    if (random.one_in(2)) std::swap(question.left, question.right);
    if (allowed.has(Feature::as)) question.as = random.pick({language, search, spans, spans, groups, groups, groups});
  }
  return batch;
}

Case mutate_pair(const Case& question, const Allowed& allowed, Random& random) {
  const Allowed same = without_references({allowed, question.flavor});
  const bool fits = question.flavor == allowed.flavor && admitted(question.right, same) == question.right;
  if (!fits) return generate_pairs(allowed, random).front();
  return {.kind = kinds::equiv,
          .flavor = question.flavor,
          .left = question.right,
          .right = partner_of(question.right, same, random),
          .as = allowed.has(Feature::as) ? question.as : syntax::Sameness::language};
}

Ruling rule_on_pair(const Case& question, reference::Steps budget) {
  const auto claim = diagnosis::parse_claim(question.left, question.right, question.flavor, question.as);
  if (!claim) return Answer::refusal(claim.error(), question);
  try {
    const reference::Budget limit(budget);
    return rule_on(*claim, budget);
  } catch (const reference::OutOfBudget& limit) {
    return Answer::undecided(limit.what());
  } catch (const reference::Contradiction& contradiction) {
    return Answer::broken(contradiction.what());
  }
}

Check examine_witness(const Case& question, const Answer& answer, reference::Steps budget) {
  const auto claim = diagnosis::parse_claim(question.left, question.right, question.flavor, question.as);
  if (!claim || !answer.word) return Check::unknown("the answer has no evidence");
  if (!syntax::is_utf8(*answer.word)) return Check::unknown("the witness is not UTF-8");
  if (const auto start = reference::matching::check_start(*answer.word, answer.start); !start) {
    return Check::invalid("the witness " + start.error().message);
  }
  try {
    const reference::Budget limit(reference::matching::with_allowance(budget, 2 * answer.word->size()));
    const auto found =
        plain::Pair(claim->left, claim->right, claim->flavor, claim->as).difference_at(*answer.word, answer.start);
    if (!found) return Check::invalid("both sides do the same on the witness");
    if (answer.accepted_by && !(answer.accepted_by == Side::left ? found->left : found->right)) {
      return Check::invalid("the other side accepts the witness");
    }
    return answer.says_yes() ? Check::invalid("the witness refutes the answer that it came with") : Check::valid();
  } catch (const reference::OutOfBudget& limit) {
    return Check::unknown(limit.what());
  }
}

}  // namespace arden::fuzz::rewriting
