#include "fuzz/kinds/kat/laws.h"

#include <algorithm>
#include <initializer_list>
#include <utility>

namespace arden::fuzz::kat {
namespace {

using Laws = std::vector<Law>;

Laws with_laws(Laws laws, std::initializer_list<std::pair<std::string_view, std::string_view>> texts) {
  for (const auto& [name, text] : texts) laws.push_back({name, claim_from(text)});
  return laws;
}

// clang-format off
const Laws& program_laws() {
  static const Laws laws = with_laws({}, {
      {"& commutes", "[b & c] = [c & b]"},
      {"| commutes", "[b | c] = [c | b]"},
      {"& associates", "[(b & c) & d] = [b & (c & d)]"},
      {"| associates", "[(b | c) | d] = [b | (c | d)]"},
      {"& distributes", "[b & (c | d)] = [b & c | b & d]"},
      {"| distributes", "[b | c & d] = [(b | c) & (b | d)]"},
      {"De Morgan for &", "[b & c] = [!(!b | !c)]"},
      {"De Morgan for |", "[!(b | c)] = [!b & !c]"},
      {"double negation", "[!!b] = [b]"},
      {"absorption", "[b | b & c] = [b]"},
      {"resolution", "[b & c | b & !c] = [b]"},
      {"excluded middle", "[b | !b] = 1"},
      {"contradiction", "[b & !b] = 0"},
      {"tests in a row", "[b] [c] = [b & c]"},
      {"sequence associates", "(x y) z = x (y z)"},
      {"1 on the left", "1 x = x"},
      {"1 on the right", "x 1 = x"},
      {"0 on the left", "0 x = 0"},
      {"0 on the right", "x 0 = 0"},
      {"equal branches", "[b] x + [!b] x = x"},
      {"swapped branches", "[b] x + [!b] y = [!b] y + [!!b] x"},
      {"nested branches", "[c] ([b] x + [!b] y) + [!c] z = [b & c] x + [!(b & c)] ([c] y + [!c] z)"},
      {"a branch knows its guard", "[b] x + [!b] y = [b] ([b] x + [!b] z) + [!b] y"},
      {"a shared tail", "([b] x + [!b] y) z = [b] (x z) + [!b] (y z)"},
      {"loop peeling", "([b] x)* [!b] = [b] (x (([b] x)* [!b])) + [!b] 1"},
      {"loop unrolling", "([b] x)* [!b] = ([b] (x ([b] x + [!b] 1)))* [!b]"},
      {"loop tightening", "([b] ([c] x + [!c] 1))* [!b] = ([b] ([c] x))* [!b]"},
      {"a loop twice", "([b] x)* [!b] = (([b] x)* [!b]) (([b] y)* [!b])"},
      {"a loop in itself", "([b] x)* [!b] = ([b] (([b & c] x)* [!(b & c)] ([b] x + [!b] 1)))* [!b]"},
      {"an endless loop", "(1 x)* [!1] = 0"},
      {"loop denesting", "([b] (x (([c] y)* [!c])))* [!b] = [b] (x (([b | c] ([c] y + [!c] x))* [!(b | c)])) + [!b] 1"},
  });
  return laws;
}

const Laws& term_laws() {
  static const Laws laws = with_laws(program_laws(), {
      {"+ associates", "(x + y) + z = x + (y + z)"},
      {"+ commutes", "x + y = y + x"},
      {"+ is idempotent", "x + x = x"},
      {"0 in a sum", "x + 0 = x"},
      {"distribution on the left", "x (y + z) = x y + x z"},
      {"distribution on the right", "(x + y) z = x z + y z"},
      {"a sum of tests", "[b] + [c] = [b | c]"},
      {"a test only removes", "x + [b] x [c] = x"},
      {"cases afterwards", "x [b] + x [!b] = x"},
      {"cases in between", "x y = x [b] y + x [!b] y"},
      {"unfolding on the left", "x* = 1 + x x*"},
      {"unfolding on the right", "x* = 1 + x* x"},
      {"a star of a star", "x** = x*"},
      {"a star twice", "x* x* = x*"},
      {"a star of a test", "[b]* = 1"},
      {"a test under a star", "(x + [b])* = x*"},
      {"even and odd", "x* = (1 + x) (x x)*"},
      {"remainders by three", "x* = (x x x)* (1 + x + x x)"},
      {"denesting", "(x + y)* = x* (y x*)*"},
      {"denesting backwards", "(x + y)* = (x* y)* x*"},
      {"stars under a star", "(x + y)* = (x* y*)*"},
      {"sliding", "x (y x)* = (x y)* x"},
      {"a star of a product", "(x y)* = 1 + x (y x)* y"},
      {"a star covers its parts", "(x + y)* = (x + y)* + x y* x"},
  });
  return laws;
}

// These apply from left to right only.
const Laws& fallacies() {
  static const Laws laws = with_laws({}, {
      {"", "[b] = [!b]"}, {"", "[!b] = [b]"}, {"", "[b] = [c]"}, {"", "[b] = [b & c]"}, {"", "[b] = [b | c]"},
      {"", "[b] = [b & !w]"}, {"", "[b] = [b | w]"},
      {"", "[b & c] = [b | c]"}, {"", "[b | c] = [b & c]"}, {"", "[!(b & c)] = [!b & !c]"},
      {"", "p = q"}, {"", "p = p p"}, {"", "p = 1"}, {"", "p = p + q"}, {"", "p = p*"},
      {"", "x = [b] x"}, {"", "x = x [b]"}, {"", "x = [!w] x"}, {"", "x = x [!w]"}, {"", "x = x + [w] p"},
      {"", "x = 1 + x"},
      {"", "x y = y x"}, {"", "x y = x + y"}, {"", "x y = x y y"}, {"", "x y = x [!w] y"}, {"", "x + y = x y"},
      {"", "x (y + z) = x y + z"}, {"", "(x + y) z = x + y z"}, {"", "[b] x + [!b] y = [b] y + [!b] x"},
      {"", "x* = x"}, {"", "x* = x x*"}, {"", "x* = (x x)*"}, {"", "x* = 1 + x + x x + x x x"},
      {"", "x* = 1 + x + x x + x x x x x*"}, {"", "(x + y)* = x* + y*"}, {"", "(x + y)* = x* y*"},
      {"", "(x + y)* = x* y* x* y*"}, {"", "(x y)* = x* y*"}, {"", "(x y)* = (y x)*"},
      {"", "([b] x)* = [b] x*"}, {"", "([b] x)* [!b] = [b] x + [!b]"}, {"", "([b] x)* [!b] = x ([b] x)* [!b]"},
  });
  return laws;
}
// clang-format on

const Laws& laws_for(const Vocabulary& words) { return words.programs ? program_laws() : term_laws(); }

// A list that is longer than the schema matches with its surplus in the last part.
bool matches(const Expr& schema, const Expr& tree, Bindings& bindings) {
  if (schema.is_name()) {
    if (schema.op == Op::action && !stands_for_any_term(schema) && tree.op != Op::action) return false;
    return bindings.try_emplace(schema, tree).first->second == tree;
  }
  if (schema.op != tree.op || schema.parts.size() > tree.parts.size()) return false;
  for (std::size_t i = 0; i < schema.parts.size(); ++i) {
    if (i + 1 == schema.parts.size() && i + 1 < tree.parts.size()) {
      return matches(schema.parts[i], join(tree.op, {tree.parts.begin() + i, tree.parts.end()}), bindings);
    }
    if (!matches(schema.parts[i], tree.parts[i], bindings)) return false;
  }
  return true;
}

// A rule between two guards also applies inside a condition.
bool rewrite_at(Expr& place, const Expr& from, const Expr& to, const Vocabulary& words, Random& random) {
  if (place.is_condition() && from.is_term()) {
    return from.op == Op::guard && to.op == Op::guard && rewrite_at(place, from.parts[0], to.parts[0], words, random);
  }
  // A lone variable matches everywhere, and would crowd out the rules that need a shape.
  if (from.is_name() && !random.one_in(4)) return false;
  Bindings bindings;
  if (!words.can_instantiate(to) || !matches(from, place, bindings)) return false;
  place = words.instantiate(to, bindings, random);
  return true;
}

constexpr int max_rewrite_attempts = 200;

}  // namespace

const std::vector<Law>& all_laws() { return term_laws(); }

const Law& random_law(const Vocabulary& words, Random& random) {
  const Laws& laws = laws_for(words);
  for (;;) {
    const Law& law = laws[random.below(laws.size())];
    if (words.can_instantiate(law.schema)) return law;
  }
}

void apply_law(Expr& tree, const Vocabulary& words, Random& random) {
  const std::vector<Expr*> places = places_in(tree);
  for (int attempt = 0; attempt < max_rewrite_attempts; ++attempt) {
    Expr& place = *random.pick(places);
    const std::vector<Expr>& sides = random_law(words, random).schema.parts;
    const std::size_t from = random.below(2);
    if (rewrite_at(place, sides[from], sides[1 - from], words, random)) return;
  }
}

void apply_fallacy(Expr& tree, const Vocabulary& words, Random& random) {
  const std::vector<Expr*> places = places_in(tree);
  for (int attempt = 0; attempt < max_rewrite_attempts; ++attempt) {
    Expr& place = *random.pick(places);
    if (place.is_list() && random.one_in(place.parts.size() > 3 ? 4 : 25)) {
      place.parts.erase(place.parts.begin() + random.below(place.parts.size()));
      place = join(place.op, std::move(place.parts));
      return;
    }
    const std::vector<Expr>& sides = fallacies()[random.below(fallacies().size())].schema.parts;
    if (rewrite_at(place, sides[0], sides[1], words, random)) return;
  }
}

}  // namespace arden::fuzz::kat
