#include "reference/matching/confirm.h"

#include <string>
#include <vector>

#include "reference/budget.h"
#include "reference/kat/derivative.h"
#include "reference/regex/decide.h"
#include "reference/regex/expansion.h"
#include "reference/regex/figure1.h"
#include "reference/regex/guarded.h"

namespace arden::reference::matching {
namespace {

using regex::Regexp;

// The language of a term, as far as the letters of one text can tell.
class PlainLanguage {
 public:
  PlainLanguage(const Term& term, Subject subject)
      : subject_(subject), alphabet_(subject.text.begin(), subject.text.end()), r_(expand(term)) {}

  bool has(Stretch span) const { return is_member(r_, span); }

  // Whether it has the text from `start` to some end that is `least` or more characters further.
  bool has_one_from(Position start, Length least) const {
    const Regexp any = letters([](Letter) { return true; });
    const Stretch rest{start, static_cast<Position>(subject_.text.size())};
    if (least == 0) return is_member(regex::concat(r_, regex::star(any)), rest);
    for (Position end = start + least; end <= rest.end; ++end) {
      if (has({start, end})) return true;
    }
    return false;
  }

 private:
  Regexp letters(const LetterTest& fits) const {
    std::vector<Regexp> letters;
    for (const Letter letter : alphabet_) {
      if (fits(letter)) letters.push_back(regex::character(letter));
    }
    return regex::sum(letters);
  }

  Regexp expand(const Term& term) {
    spend();
    if (const auto* character = term.as<Character>()) return letters(character->fits);
    if (const auto* assertion = term.as<Assertion>()) {
      assertions_.push_back(assertion);
      return regex::character(regex::marker(assertions_.size() - 1));
    }
    std::vector<Regexp> parts;
    parts.reserve(term.parts.size());
    for (const Term& part : term.parts) parts.push_back(expand(part));
    if (const auto* repeat = term.as<Repeat>()) return regex::repeated(parts.front(), repeat->lo, repeat->hi);
    return term.is<Alternation>() ? regex::sum(parts) : regex::product(parts);
  }

  bool is_member(const Regexp& r, Stretch span) const {
    if (assertions_.empty()) return regex::matches(r, subject_.text.substr(span.start, span.end - span.start));
    kat::Guarded guarded;
    for (Position at = span.start; at <= span.end; ++at) {
      kat::Atom& atom = guarded.atoms.emplace_back();
      for (const Assertion* assertion : assertions_) atom.push_back(assertion->holds(subject_, at));
      if (at < span.end) guarded.actions.push_back(kat::ActionId{subject_.text[at]});
    }
    return kat::is_member(guarded, regex::guarded_term(r));
  }

  Subject subject_;
  regex::Alphabet alphabet_;
  std::vector<const Assertion*> assertions_;
  Regexp r_;
};

void require(bool holds, const char* otherwise) {
  if (!holds) throw regex::Contradiction(std::string("the language of the pattern ") + otherwise);
}

}  // namespace

bool has_a_plain_language(const Term& term) { return !has_any<Look, Backreference, Atomic>(term); }

void confirm(const Problem& problem, const Goal& goal, std::optional<Stretch> span) {
  const PlainLanguage language(problem.term, {problem.text, goal.anchor});
  const auto end = static_cast<Position>(problem.text.size());
  if (span) require(language.has(*span), "does not have the match that was found");
  if (goal.wanted == Goal::Wanted::whole) {
    require(span || !language.has({goal.from, end}), "has the input, though no result ends at its end");
    return;
  }
  for (Position start = goal.from; start < (span ? span->start : end + 1); ++start) {
    const Length least = start == goal.from && goal.wanted == Goal::Wanted::past_from ? 1 : 0;
    require(!language.has_one_from(start, least), "has a match that the search passed over");
  }
  if (span && problem.rules.order == Order::longest) {
    require(!language.has_one_from(span->start, span->end - span->start + 1), "has a longer match than was found");
  }
}

}  // namespace arden::reference::matching
