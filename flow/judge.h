// The verdict on one translated function.
#pragma once

#include "syntax/flow/report.h"
#include "syntax/flow/translation.h"

namespace arden::flow {

syntax::flow::FunctionReport judge(syntax::flow::Translation translation);

}  // namespace arden::flow
