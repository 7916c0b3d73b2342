// Keeps the largest part of a list of conjectures that is inductive, as Houdini does (Flanagan and Leino, 2001).
#pragma once

#include "optimized/hoare/inference/inquiry.h"

namespace arden::optimized::hoare {

// Drops each goal that a state which satisfies `given` can break by taking the passage, or that Z3 is unsure of. It
// stops after the first that it finds, and says whether there was one.
bool drop_broken(const Inquiry& inquiry, const Passage& passage, const std::string& given, Expressions& goals);

// `known` must be inductive. The result is inductive together with it.
Facts inductive_part(const Inquiry& inquiry, const Facts& known, Facts conjectures);

// Adds the facts that do not follow from those before them.
void add_news(const Inquiry& inquiry, const Facts& proved, Facts& known);

// A part of inductive facts that is still inductive and still excludes the hazards, and has nothing to spare.
Facts needed_part(const Inquiry& inquiry, const Facts& known, const std::vector<Hazard>& hazards);

}  // namespace arden::optimized::hoare
