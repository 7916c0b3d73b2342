#include "fuzz/kinds/kat/assumptions.h"

#include <algorithm>
#include <initializer_list>
#include <string_view>

namespace arden::fuzz::kat {
namespace {

using Texts = std::initializer_list<std::string_view>;

// Commas separate the assumptions of one spelling.
AssumptionForm form(Features needs, Texts spellings, Texts consequences) {
  AssumptionForm result{needs};
  for (std::string_view rest : spellings) {
    std::vector<Expr>& claims = result.spellings.emplace_back();
    for (std::size_t comma = 0; comma != std::string_view::npos; rest.remove_prefix(comma + 1)) {
      comma = rest.find(',');
      claims.push_back(claim_from(rest.substr(0, comma)));
    }
  }
  for (const std::string_view text : consequences) result.consequences.push_back(claim_from(text));
  return result;
}

// clang-format off
std::vector<AssumptionForm> forms_of_conditions() {
  const Features implication{Feature::assumed_implication};
  return {
      form(implication,
           {"[b] <= [c]", "[b] [!c] = 0", "[b & !c] <= 0", "0 = [!c] [b]", "[b] = [b] [c]", "[b] + [c] = [c]",
            "[!b | c] = 1", "1 <= [!b] + [c]", "[!c] <= [!b]", "[b] [d]* <= [c]", "[b] <= [d], [d] <= [c]"},
           {"[b] [c] = [b]", "y [b | c] = y [c]", "y [b & !c] z = 0", "([b] y)* [!c] = ([b & c] y)* [!c & !b]"}),
      form(implication,
           {"[b] = [c]", "[b] [!c] + [!b] [c] = 0", "[b] <= [c], [c] <= [b]", "[!b] = [!c]"},
           {"[b] = [c]", "([b] y)* [!b] = ([c] y)* [!c]", "[b] y + [!c] y = y"}),
      form(implication,
           {"[b] [c] <= [d] + [e]", "[b & c] [!d] [!e] = 0", "([b] [c]) <= ([d | e])"},
           {"[b & !d] y = [b & !d & (!c | e)] y", "y [c & !e] [b] [!d] = 0"}),
  };
}

std::vector<AssumptionForm> forms_of_programs() {
  const Features triple{Feature::assumed_triple};
  const Features zero{Feature::assumed_zero};
  return {
      form(triple,
           {"[b] x [!c] = 0", "[b] x [!c] <= 0", "0 = [b] x [!c]", "[b] x = [b] x [c]", "[b] x [c] = [b] x",
            "[b] x <= x [c]", "[b] x <= [b] x [c]", "x [!c] <= [!b] x", "x [!c] = [!b] x [!c]", "([b] x) [!c] = 0",
            "[b] 1 (x [!c]) = [0]", "[b & d] x [!c] = 0, [b] [!d] x <= x [c]"},
           {"[b] x = [b] x [c]", "[b] x ([c] y + [!c] z) = [b] x y", "[b] x [!c] y = 0", "x [!c] = [!b] x [!c]",
            "[b] x ([!c] y)* = [b] x"}),
      form(triple,
           {"[b] x [!b] = 0", "[b] x <= x [b]", "[b] x = [b] x [b]"},
           {"[b] x* = [b] (x [b])*", "[b] x x x [!b] = 0", "[b] ([c] x)* [!c] = [b] ([b & c] x)* [b & !c]"}),
      form(triple,
           {"x = x [c]", "x [c] = x", "x <= x [c]", "x [!c] = 0", "x = x [c] [d]"},
           {"x [c] = x", "x ([!c] y)* [c] = x", "x x* [!c] = 0"}),
      form(triple,
           {"x = [b] x", "[b] x = x", "x <= [b] x", "[!b] x <= 0"},
           {"[b] x = x", "y x = y [b] x", "x* = ([b] x)*"}),
      form(triple,
           {"[b] x = x [b]", "x [b] = [b] x", "[b] x [!b] + [!b] x [b] = 0", "[!b] x = x [!b]",
            "[b] x <= x [b], x [b] <= [b] x"},
           {"[b] x = x [b]", "[b] x* = x* [b]", "x ([b] y + [!b] z) = [b] x y + [!b] x z", "([b] x)* [!b] = [!b]"}),
      form(triple,
           {"[b] x = x [c]", "x [c] = [b] x", "[b] x [!c] + [!b] x [c] = 0"},
           {"[b] x = x [c]", "x [!c] = [!b] x", "x ([c] y + [!c] z) = [b] x y + [!b] x z"}),
      form(triple, {"[b] x [c] = [d] x [e]"}, {"[b] x [c] = [d] x [e]", "[b & !d] x [c] = 0", "[d] x [e & !c] = 0"}),
      form(triple,
           {"([b] + [c]) x ([d] [e]) = 0", "[b] x [d] [e] + [c] x [d & e] = 0", "[b | c] x <= x ([!d] + [!e])"},
           {"[b] x [d] = [b] x [d & !e]", "[c] x [e] [d] y = 0"}),
      form(triple,
           {"[b] x [!c] + [c] p [!d] = 0", "[b] x <= x [c], [c] p <= p [d]", "[b] x [!e] = 0, [e] <= [c], [c] p [!d] = 0"},
           {"[b] x p = [b] x p [d]", "[b] x p [!d] = 0"}),
      form(triple,
           {"[b] (x + [c] p) [!d] = 0", "[b] ([c] p + x) <= ([c] p + x) [d]"},
           {"[b & c] (p + x) [!d] = 0", "[b] x = [b] x [d]"}),
      form(triple,
           {"[b] x [!c] = 0, [d] x [!e] = 0"},
           {"[b & d] x = [b & d] x [c & e]", "[b] [d] x [!c | !e] = 0"}),
      form(triple, {"[b] x = 0", "[b] x [c] = 0, [b] x [!c] = 0"}, {"[b] x = 0", "x* = ([!b] x)*"}),
      form({Feature::assumed_triple}, {"p = 0", "0 = p", "p <= 0", "p + q = 0"}, {"(p + y)* = y*", "y + z p = y"}),
      form(zero,
           {"p q = 0", "p q <= 0", "0 = p q", "p [b] q + p [!b] q = 0", "p r* q = 0", "p (q + r r) = 0"},
           {"p (q + y) = p y", "(p + q)* = q* p*", "p q* = p"}),
      form(zero,
           {"p [b] q = 0", "p [b] q <= [c] p [b] q, [c] p [b] q = 0"},
           {"p q = p [!b] q", "p ([b] q)* = p"}),
      form(zero, {"p p p = 0", "p (p p) <= 0", "p p p* p = 0"}, {"p* = 1 + p + p p", "(p p)* = 1 + p p"}),
      form(zero, {"p y* [b] q = 0"}, {"p y y q = p y y [!b] q", "p y* ([b] q + z) = p y* z"}),
  };
}

std::vector<AssumptionForm> forms_of_actions() {
  const Feature same = Feature::assumed_same_action;
  const Feature no_effect = Feature::assumed_no_effect;
  const Feature triple = Feature::assumed_triple;
  return {
      form({same},
           {"p = q", "q = p", "p = r, q = r", "r = p, r = q", "p = r, r = q", "p = q, q = p", "1 p = q 1"},
           {"p = q", "(p + q)* = p*", "p q = q p", "[b] p + [!b] q = p"}),
      form({same}, {"p = r, q = s, r = s", "r = s, s = q, p = r"}, {"p = q", "p s = q r"}),
      form({same, triple}, {"p = q, [b] p [!c] = 0", "[b] p <= p [c], q = p"}, {"[b] q = [b] q [c]"}),
      form({same, Feature::assumed_zero}, {"p = q, p q = 0"}, {"q* = 1 + p", "q p = 0"}),
      form({no_effect},
           {"[b] p = [b]", "[b] = [b] p", "[b] [b] p = [b]", "[b] 1 p = [b & 1]"},
           {"[b] p = [b]", "p = [!b] p + [b]", "[b] p* = [b]", "[b] p [!b] = 0", "[b] p [c] = [c & b]"}),
      form({no_effect},
           {"[b] [c] p = [b & c]", "[c & b] = [b] ([c] p)", "[b] [c] p = [c] [b]"},
           {"[b] [c] p y = [c & b] y", "[b] p = [b & c] + [b & !c] p"}),
      form({no_effect},
           {"[b] p = [b], [c] p = [c]", "([b] + [c]) p = [b | c]"},
           {"[b | c] p = [b] + [c]", "[b] p + [c] p p = [c | b]"}),
      form({no_effect}, {"p = 1", "1 = p", "[b] p = [b], [!b] p = [!b]"}, {"p y = y", "p* = 1"}),
      form({no_effect, same},
           {"p = q, [b] p = [b], [c] q = [c]", "[c] q = [c], [b] p = [b], q = p"},
           {"[b] q = [b]", "[b | c] p q = [b | c]"}),
      form({no_effect, triple},
           {"p [!b] = 0, [b] q = [b]", "[b] q = [b], p = p [b]"},
           {"p q = p", "p q* y = p y"}),
      form({no_effect, triple}, {"[b] p = [b], p [!c] = 0"}, {"[b] = [b & c]", "y [b & !c] = 0"}),
      form({no_effect, Feature::assumed_zero}, {"[b] p = [b], q p r = 0"}, {"q [b] r = 0", "q r = q [!b] r"}),
  };
}
// clang-format on

// Mostly one that cannot do nothing: assumptions about such programs would rule out most atoms.
Expr assumed_program(const Vocabulary& words, Features allowed, Random& random) {
  Expr first = random.pick(words.actions);
  if (!allowed.has(Feature::assumed_zero) || random.percent(70)) return first;
  Expr rest = words.term(random.between(1, 3), random);
  if (random.one_in(4)) return rest;
  if (random.one_in(2)) std::swap(first, rest);
  return join(Op::product, {first, rest});
}

}  // namespace

const std::vector<AssumptionForm>& assumption_forms() {
  static const std::vector<AssumptionForm> forms = [] {
    std::vector<AssumptionForm> all;
    for (const auto& group : {forms_of_conditions(), forms_of_programs(), forms_of_actions()}) {
      all.insert(all.end(), group.begin(), group.end());
    }
    return all;
  }();
  return forms;
}

void add_assumed(Assumed& assumed, const Vocabulary& words, Features allowed, Random& random) {
  const auto can_instantiate = [&](const Expr& schema) { return words.can_instantiate(schema); };
  for (int attempt = 0; attempt < 50; ++attempt) {
    const AssumptionForm& chosen = assumption_forms()[random.below(assumption_forms().size())];
    if (!chosen.needs.within(allowed)) continue;
    const std::vector<Expr>& spelling = chosen.spellings[random.below(chosen.spellings.size())];
    const Expr& consequence = chosen.consequences[random.below(chosen.consequences.size())];
    if (!std::ranges::all_of(spelling, can_instantiate) || !can_instantiate(consequence)) continue;

    Bindings bindings{{leaf(Op::action, "x"), assumed_program(words, allowed, random)}};
    for (const Expr& schema : spelling) assumed.assumptions.push_back(words.instantiate(schema, bindings, random));
    assumed.consequences.push_back(words.instantiate(consequence, bindings, random));
    return;
  }
}

}  // namespace arden::fuzz::kat
