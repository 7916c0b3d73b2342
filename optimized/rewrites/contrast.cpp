#include "optimized/rewrites/contrast.h"

#include "optimized/rewrites/longest.h"
#include "optimized/rewrites/preference.h"

namespace arden::rewrites {
namespace {

// Variable::anchor holds here, and nowhere later.
Formula last_anchor(SetId any, Circuit& circuit) {
  const Formula anchor = circuit.variable(Variable::anchor);
  const Formula later = circuit.across(Gate::Kind::next, any);
  circuit.set_beyond(later, circuit.either(anchor, later));
  return circuit.both(anchor, !later);
}

}  // namespace

std::optional<Model> find_contrast(TermId left, TermId right, Contrast contrast, Terms& terms, Work& work) {
  if (left == right) return std::nullopt;
  const bool has_tags = contrast.what != Contrast::What::success;
  Program program(terms, work);
  const auto compiled = [&](TermId term) {
    if (has_tags) term = terms.group(0, term);
    return contrast.what == Contrast::What::longest_result ? compile_longest(term, terms, program, work)
                                                           : program.compile(term, Address::accept);
  };
  const Address left_entry = compiled(left);
  const Address right_entry = compiled(right);
  if (left_entry == right_entry) return std::nullopt;

  const SetId any = terms.any_character();
  Circuit circuit(work);
  Formula here = Preference(program, any, circuit, work).differ(left_entry, right_entry, has_tags);
  Formula not_here = !circuit.variable(Variable::begins);
  if ((terms[left].has_anchor || terms[right].has_anchor) && contrast.where != Contrast::Where::as_part) {
    here = circuit.both(here, last_anchor(any, circuit));
    not_here = circuit.both(not_here, !circuit.variable(Variable::anchor));
  }
  if (contrast.where == Contrast::Where::at_start || here == Formula::never) return satisfy(here, circuit, terms, work);

  const Formula later = circuit.across(Gate::Kind::next, any);
  const Formula somewhere =
      circuit.either(circuit.both(circuit.variable(Variable::begins), here), circuit.both(not_here, later));
  circuit.set_beyond(later, somewhere);
  return satisfy(somewhere, circuit, terms, work);
}

}  // namespace arden::rewrites
