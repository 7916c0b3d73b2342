// Proves a DFA over bytes right for a pattern, on all inputs, whether or not they are valid UTF-8.
#pragma once

#include <string>

#include "reference/checks/check.h"
#include "syntax/regex/automata.h"
#include "syntax/regex/pattern.h"

namespace arden::reference {

// If the table is wrong, `counterexample` becomes a shortest input that shows it. It stays as it was if the table is
// not even a complete DFA. May throw OutOfBudget.
Check check_byte_table(const syntax::Pattern& pattern, syntax::Scope scope, const syntax::ByteTable& table,
                       std::string& counterexample);

}  // namespace arden::reference
