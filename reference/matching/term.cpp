#include "reference/matching/term.h"

#include <algorithm>

#include "reference/budget.h"

namespace arden::reference::matching {
namespace {

Length capped(std::uint64_t length) { return static_cast<Length>(std::min<std::uint64_t>(length, endless)); }

std::vector<Term> only(Term term) {
  std::vector<Term> terms;
  terms.push_back(std::move(term));
  return terms;
}

struct Lengths {
  Length least = 0;
  Length most = 0;
};

Lengths lengths_in_sequence(const std::vector<Term>& parts) {
  Lengths sum;
  for (const Term& part : parts) {
    sum = {capped(std::uint64_t{sum.least} + part.least), capped(std::uint64_t{sum.most} + part.most)};
  }
  return sum;
}

Lengths lengths_of_any(const std::vector<Term>& parts) {
  Lengths range{endless, 0};
  for (const Term& part : parts) range = {std::min(range.least, part.least), std::max(range.most, part.most)};
  return range;
}

Lengths lengths_of(const Term& term) {
  if (term.is<Character>()) return {1, 1};
  if (term.is<Backreference>()) return {0, endless};
  if (term.is<Assertion>() || term.is<Look>()) return {0, 0};
  if (term.is<Alternation>()) return lengths_of_any(term.parts);
  if (const auto* repeat = term.as<Repeat>()) {
    return {capped(std::uint64_t{term.body().least} * repeat->lo),
            capped(std::uint64_t{term.body().most} * repeat->hi.value_or(endless))};
  }
  return lengths_in_sequence(term.parts);
}

void collect(const Term& term, std::vector<const Term*>& terms) {
  terms.push_back(&term);
  for (const Term& part : term.parts) collect(part, terms);
}

}  // namespace

Term::Term(Form its_form, std::vector<Term> its_parts) : form(std::move(its_form)), parts(std::move(its_parts)) {
  spend(2);
  const Lengths lengths = lengths_of(*this);
  least = lengths.least;
  most = lengths.most;
  if (const auto* group = as<Group>()) {
    first_group = static_cast<std::uint32_t>(group->id);
    end_of_groups = first_group + 1;
  }
  for (const Term& part : parts) {
    first_group = std::min(first_group, part.first_group);
    end_of_groups = std::max(end_of_groups, part.end_of_groups);
  }
}

Term::Term(Form its_form, Term its_body) : Term(std::move(its_form), only(std::move(its_body))) {}

std::vector<const Term*> subterms_of(const Term& term) {
  std::vector<const Term*> terms;
  collect(term, terms);
  return terms;
}

std::set<GroupId> named_groups(const Term& term) {
  std::set<GroupId> groups;
  for (const Term* part : subterms_of(term)) {
    if (const auto* reference = part->as<Backreference>()) {
      groups.insert(reference->groups.begin(), reference->groups.end());
    }
  }
  return groups;
}

}  // namespace arden::reference::matching
