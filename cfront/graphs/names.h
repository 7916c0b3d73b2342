// Names the actions and subjects of two drafts, so that two have one name exactly if they have one meaning.
//
// A name is the text. Where that is not enough, a comment says what lies behind it, as in `use(x) /* x is long */`.
#pragma once

#include "cfront/graphs/draft.h"

namespace arden::cfront {

void give_names(syntax::flow::Both<Draft>& drafts);

}  // namespace arden::cfront
