// One search for a text on which two terms differ.
#pragma once

#include "optimized/rewrites/satisfy.h"

namespace arden::rewrites {

struct Contrast {
  enum class Where {
    at_start,
    anywhere,
    as_part,  // anywhere, and \G may hold anywhere too
  };
  enum class What {
    success,
    first_result,
    longest_result,  // with the groups that POSIX gives it
  };

  Where where = Where::anywhere;
  What what = What::first_result;
};

// The model says where the two were tried.
std::optional<Model> find_contrast(TermId left, TermId right, Contrast contrast, Terms& terms, Work& work);

}  // namespace arden::rewrites
