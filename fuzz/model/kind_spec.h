// All that the harness knows about one kind of case.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "fuzz/model/domain.h"

namespace arden::fuzz {

struct KindSpec {
  Kind kind;  // its name and its fields
  const Domain* domain = nullptr;
  Features features;            // those that its cases can have
  double share = 1;             // of the time, against the other kinds' shares
  std::size_t small_size = 64;  // About half of the generated cases have no more bytes than this.
  Protocol since = Protocol::first;
  // Trivial cases, some true and some false, for the self-test.
  std::vector<Case> examples;

  // A kind with the same fields, in which the same bugs show. Cases are put to both, and findings of the two are
  // grouped under the one that comes first in the table.
  std::optional<Kind> twin;
  // Our engines back a no with a witness and a yes with a certificate, which can settle what the oracle cannot.
  bool has_evidence = false;
  // The optimized engine's evidence may hold what the reference lacks for a ruling, such as invariants.
  bool has_annotations = false;
  // An engine may hand over a table that answers for every input.
  bool has_tables = false;
  // Each case needs a solver's proof, and takes about a hundred times as long as others.
  bool is_slow = false;
  // An answer is a changed copy of the case. An engine is sent such cases only if it lists the kind, and as it may
  // leave any of them alone, it need not be compared on every feature.
  bool transforms = false;
  // The fuzz target for raw bytes that tests the parser of its first text.
  std::string_view parser;

  Case example(std::size_t number) const {
    Case question = examples.at(number);
    question.kind = kind;
    return question;
  }
};

}  // namespace arden::fuzz
