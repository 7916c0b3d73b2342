// Where and what a pattern matches, in any flavor.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "arden/error.h"
#include "arden/flavor.h"
#include "arden/span.h"
#include "reference/budget.h"
#include "reference/matching/state.h"
#include "syntax/regex/pattern.h"

namespace arden::reference::matching {

struct Search {
  std::size_t start = 0;  // in bytes; assertions still see what is before it
  bool all = false;
};

// Refuses an offset that is past the end of the input, or inside a character. The input is text 1 of the error.
Result<void> check_start(std::string_view input, std::size_t start);

enum class Method {
  // The memoised form. On a short input the definition and Figure 1 are asked too, each within a share of the steps.
  checked,
  plain,
  memoised,
  // The memoised form with no memory, whose steps are those of an engine that backtracks. Only for Order::written.
  backtracking,
};

// The budget, with an allowance for each byte that lets a pattern of ordinary size search the whole input.
Steps with_allowance(Steps budget, std::size_t input_bytes);

// Its answers may throw OutOfBudget, and regex::Contradiction if two methods differ.
class Oracle {
 public:
  Oracle(const syntax::Pattern& pattern, Flavor flavor, Method method = Method::checked);
  Oracle(const syntax::Pattern& pattern, const Rules& rules, Method method = Method::checked);

  // Throws std::invalid_argument if the search cannot start where it is told to.
  std::vector<Match> find(std::string_view input, Search search = {}) const;
  bool is_member(syntax::Scope scope, std::string_view input) const;

  const Term& term() const { return term_; }

 private:
  std::vector<Groups> matches(WordView text, const Goal& first, bool all) const;

  Rules rules_;
  Method method_;
  Term term_;
};

}  // namespace arden::reference::matching
