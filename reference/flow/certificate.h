// Checks that two flow graphs run alike. A certificate is valid exactly if
//
//   Start  the two starts, where no flag has a value, are a pair, and
//   Step   from each pair, under every atom, the graphs halt alike, and after an action they are at a pair again.
//
// By induction on the number of actions, every run then goes from pair to pair, with the same action in between.
#pragma once

#include "reference/checks/check.h"
#include "syntax/flow/certificate.h"

namespace arden::reference::flow {

// May throw OutOfBudget.
Check check_certificate(const syntax::flow::Certificate& certificate);

}  // namespace arden::reference::flow
