#include "reference/regex/guarded.h"

#include <map>
#include <utility>

#include "reference/kat/derivative.h"
#include "reference/regex/expansion.h"
#include "reference/regex/unicode.h"

namespace arden::reference::regex {
namespace {

// All that an assertion can see on one side of it.
enum class Neighbour { nothing, newline, word_character, other };

Neighbour neighbour_of(Letter letter) {
  if (letter == '\n') return Neighbour::newline;
  return contains(word_characters(), letter) ? Neighbour::word_character : Neighbour::other;
}

// There is one test for each kind of assertion.
kat::Atom atom_between(Neighbour before, Neighbour after) {
  using enum syntax::Assertion::Kind;
  kat::Atom atom(index_of(not_word_boundary) + 1);
  atom[index_of(text_start)] = before == Neighbour::nothing;
  atom[index_of(text_end)] = after == Neighbour::nothing;
  atom[index_of(line_start)] = before == Neighbour::nothing || before == Neighbour::newline;
  atom[index_of(line_end)] = after == Neighbour::nothing || after == Neighbour::newline;
  atom[index_of(word_boundary)] = (before == Neighbour::word_character) != (after == Neighbour::word_character);
  atom[index_of(not_word_boundary)] = !atom[index_of(word_boundary)];
  return atom;
}

kat::Term term_for_letter(Letter letter) {
  const auto number = marked_by(letter);
  return number ? kat::test(kat::primitive(static_cast<kat::TestId>(*number))) : kat::action(kat::ActionId{letter});
}

// Equal subtrees, such as the copies in a counted repeat, become one shared term.
class Translation {
 public:
  // clang-format off
  kat::Term term_of(const Regexp& r) {
    spend();
    if (const auto known = terms_.find(r); known != terms_.end()) return known->second;
    return terms_.emplace(r, visit(r,
        [&](const Empty&) { return kat::zero(); },
        [&](const Epsilon&) { return kat::one(); },
        [&](const Char& c) { return term_for_letter(c.letter); },
        [&](const Alt& a) { return kat::sum(term_of(a.left), term_of(a.right)); },
        [&](const Concat& p) { return kat::product(term_of(p.left), term_of(p.right)); },
        [&](const Star& s) { return kat::star(term_of(s.body)); })).first->second;
  }
  // clang-format on

 private:
  std::map<Regexp, kat::Term> terms_;
};

class GuardedNfa final : public Nfa {
 public:
  explicit GuardedNfa(const kat::Term& term) { states_.number({term, Neighbour::nothing}); }

 private:
  bool is_accepting(NfaState state) const override {
    const auto& [term, before] = states_[state];
    return kat::accepts_atom(term, atom_between(before, Neighbour::nothing));
  }

  std::vector<NfaState> draw_edges(NfaState from, Letter c) override {
    const auto& [term, before] = states_[from];
    std::vector<NfaState> ends;
    for (const kat::Term& rest : kat::derivative(term, atom_between(before, neighbour_of(c)), kat::ActionId{c})) {
      ends.push_back(states_.number({rest, neighbour_of(c)}));
    }
    return ends;
  }

  Numbering<NfaState, std::pair<kat::Term, Neighbour>> states_;
};

}  // namespace

kat::Term guarded_term(const Regexp& r) { return Translation().term_of(r); }

bool is_guarded_member(const Regexp& r, WordView word) {
  kat::Guarded guarded;
  Neighbour before = Neighbour::nothing;
  for (const Letter c : word) {
    guarded.atoms.push_back(atom_between(before, neighbour_of(c)));
    guarded.actions.push_back(kat::ActionId{c});
    before = neighbour_of(c);
  }
  guarded.atoms.push_back(atom_between(before, Neighbour::nothing));
  return kat::is_member(guarded, guarded_term(r));
}

std::unique_ptr<Nfa> guarded_nfa(const Regexp& r) { return std::make_unique<GuardedNfa>(guarded_term(r)); }

}  // namespace arden::reference::regex
