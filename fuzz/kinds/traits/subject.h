// A case, taken apart once for all the families of traits.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "fuzz/kinds/regex/marks.h"
#include "fuzz/model/domain.h"
#include "reference/matching/rules.h"

namespace arden::fuzz::traits {

using patterns::Pattern;
using patterns::Patterns;
using reference::matching::Rules;
using Rank = Trait::Rank;

struct Subject {
  explicit Subject(const Case& its_question);

  // The case with these trees and this input, spelled plainly and then as this one is. False if the visitor was.
  bool offer(const Patterns& other_trees, const std::string& input, const CaseVisitor& visit) const;
  bool offer_changed(const std::function<Pattern(const Pattern&)>& change, const CaseVisitor& visit) const;
  bool is_small() const { return syntax::size_of(question) < 200; }

  Case question;
  const Rules& rules;
  Patterns trees;  // None if a pattern is not valid.
  Patterns nodes;  // of all the trees, with the operands of classes
  patterns::Marks marks;
};

// Each family adds the traits that a case has, and visits cases that may lack the one with this name. It returns false
// if the visitor did.
void add_node_traits(const Subject& subject, Traits& traits);
bool remove_node_trait(const Subject& subject, std::string_view name, const CaseVisitor& visit);

void add_letter_traits(const Subject& subject, Traits& traits);
bool remove_letter_trait(const Subject& subject, std::string_view name, const CaseVisitor& visit);

void add_size_traits(const Subject& subject, Traits& traits);
bool remove_size_trait(const Subject& subject, std::string_view name, const CaseVisitor& visit);

void add_view_traits(const Subject& subject, Traits& traits);
bool remove_view_trait(const Subject& subject, std::string_view name, const CaseVisitor& visit);

// The same question about inputs near its own, and about short words.
bool visit_other_inputs(const Case& question, const CaseVisitor& visit);

}  // namespace arden::fuzz::traits
