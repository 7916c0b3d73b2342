// Between names and numbers: terms as they were written become the paper's terms, and guarded strings go both ways.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "arden/error.h"
#include "arden/witness.h"
#include "reference/kat/guarded.h"
#include "syntax/kat/term.h"

namespace arden::reference::kat {

// Tests and actions, each numbered in the order of their names.
class Alphabet {
 public:
  explicit Alphabet(const syntax::Names& names);

  const std::vector<std::string>& tests() const { return tests_; }
  const std::vector<std::string>& actions() const { return actions_; }
  std::optional<TestId> find_test(std::string_view name) const;
  std::optional<ActionId> find_action(std::string_view name) const;

  // Every name in the tree must be in the alphabet.
  Condition condition_of(const syntax::Condition& written) const;
  Term term_of(const syntax::Term& written) const;

  // The tests that hold.
  std::vector<std::string> spell(const Atom& atom) const;
  GuardedString spell(const Guarded& guarded) const;
  // An error if the string is malformed or has a name that is not in the alphabet.
  Result<Guarded> read(const GuardedString& spelled) const;

 private:
  std::vector<std::string> tests_;
  std::vector<std::string> actions_;
};

}  // namespace arden::reference::kat
