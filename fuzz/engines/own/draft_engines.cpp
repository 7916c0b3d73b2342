// Yi's first drafts, as engines that the harness must catch.
//
// Each is Figure 1 with one group of equations put back as he first wrote it. Both are wrong when the left factor
// of a product accepts the empty word.
#include <algorithm>
#include <memory>

#include "fuzz/engines/families.h"
#include "fuzz/kinds/regex/features.h"
#include "fuzz/kinds/regex/forms.h"
#include "fuzz/kinds/regex/parsed.h"
#include "reference/budget.h"
#include "reference/regex/expansion.h"
#include "reference/regex/figure1.h"
#include "reference/regex/text.h"

namespace arden::fuzz {
namespace {

namespace yi = reference::regex;

// {r' rest | r' ∈ firsts}
yi::RegexpSet each_before(const yi::RegexpSet& firsts, const yi::Regexp& rest) {
  yi::RegexpSet products;
  for (const yi::Regexp& first : firsts) products.insert(yi::concat(first, rest));
  return products;
}

// r†c, with equation (8) for products: r1 r2 † c = {r1' r2 | r1' ∈ r1†c}
yi::RegexpSet drafted_dagger(const yi::Regexp& r, yi::Letter c) {
  reference::spend();
  return yi::visit(
      r, [&](const yi::Concat& p) { return each_before(drafted_dagger(p.left, c), p.right); },
      [&](const yi::Star& s) { return each_before(drafted_dagger(s.body, c), r); },
      [&](const yi::Alt& a) {
        yi::RegexpSet both = drafted_dagger(a.left, c);
        for (const yi::Regexp& other : drafted_dagger(a.right, c)) both.insert(other);
        return both;
      },
      [&](const auto&) { return yi::dagger(r, c); });
}

enum class Draft { equation_6, equation_8 };

class DraftEngine final : public Engine {
 public:
  explicit DraftEngine(Draft draft) : draft_(draft) {}

  syntax::Answer answer(const syntax::Case& question, Request request) override {
    const Result<patterns::Patterns> parsed = patterns::patterns_of(question);
    if (!parsed) return syntax::Answer::refusal(parsed.error(), question);
    try {
      const reference::Budget budget(request.quick ? reference::quick_budget : reference::patient_budget);
      if (question.kind != kinds::match || yi::has_assertions(parsed->front())) {
        return syntax::Answer::unsupported("the drafts match whole inputs, without assertions");
      }
      const yi::Word word = yi::decode(question.input);
      return syntax::Answer::of(
          matches(yi::expand(parsed->front(), syntax::Scope::whole, {word.begin(), word.end()}), word));
    } catch (const reference::OutOfBudget&) {
      return syntax::Answer::undecided("the draft ran out of steps");
    }
  }

 private:
  bool matches(const yi::Regexp& r, yi::WordView s) const {
    reference::spend();
    if (s.empty()) return yi::matches(r, s);
    return yi::visit(
        r, [&](const yi::Alt& a) { return matches(a.left, s) || matches(a.right, s); },
        [&](const yi::Star& repeated) { return continues(repeated.body, r, s); },
        [&](const yi::Concat& p) {
          // Equation (6): r1 r2 ! c·s = False ∨ ⋁{r1' r2 ! s | r1' ∈ r1†c}
          return draft_ == Draft::equation_6 ? continues(p.left, p.right, s) : refined_product(p.left, p.right, s);
        },
        [&](const auto&) { return yi::matches(r, s); });
  }

  // Equations (14) to (18), which replace (6).
  bool refined_product(const yi::Regexp& r1, const yi::Regexp& r2, yi::WordView s) const {
    return yi::visit(
        r1, [&](const yi::Empty&) { return false; }, [&](const yi::Epsilon&) { return matches(r2, s); },
        [&](const yi::Char& c) { return c.letter == s.front() && matches(r2, s.substr(1)); },
        [&](const yi::Concat& p) { return matches(yi::concat(p.left, yi::concat(p.right, r2)), s); },
        [&](const yi::Alt& a) { return matches(yi::concat(a.left, r2), s) || matches(yi::concat(a.right, r2), s); },
        [&](const yi::Star& repeated) { return matches(r2, s) || continues(repeated.body, yi::concat(r1, r2), s); });
  }

  // ⋁{r' rest ! s | r' ∈ first†c}
  bool continues(const yi::Regexp& first, const yi::Regexp& rest, yi::WordView cs) const {
    const auto dagger = draft_ == Draft::equation_8 ? drafted_dagger : yi::dagger;
    return std::ranges::any_of(each_before(dagger(first, cs.front()), rest),
                               [&](const yi::Regexp& r) { return matches(r, cs.substr(1)); });
  }

  Draft draft_;
};

EngineEntry draft_entry(Draft draft, const std::string& equation) {
  return {.name = "yi-draft-" + equation,
          .summary = "Yi's first draft of equation (" + equation + "), which is wrong",
          .role = EngineEntry::Role::draft,
          .kinds = {kinds::match},
          .features = Features::all().without(patterns::assertion_features).without({Feature::long_input}),
          .create = [draft] { return std::make_unique<DraftEngine>(draft); }};
}

}  // namespace

std::vector<EngineEntry> draft_engines() {
  return {draft_entry(Draft::equation_6, "6"), draft_entry(Draft::equation_8, "8")};
}

}  // namespace arden::fuzz
