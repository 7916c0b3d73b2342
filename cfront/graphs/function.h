// One version of a function, which can be drafted with more or fewer of its variables as flags.
#pragma once

#include <map>
#include <optional>

#include "cfront/expressions/reader.h"
#include "cfront/graphs/evaluation.h"

namespace arden::cfront {

// Each member may throw Refusal. Drafts point into the function.
class Function {
 public:
  Function(CXCursor definition, Meanings& meanings) : tree_(tree_of(definition)), reader_(tree_, meanings) {}
  Function(const Function&) = delete;
  Function& operator=(const Function&) = delete;

  // The automatic integer variables that are not volatile. The meaning of each is that of its name.
  std::map<const Local*, Meaning> possible_flags();
  // Those of the candidates that are only set as they admit, and compared with constants, become flags.
  Draft draft(Candidates candidates);

 private:
  class Statements;

  Tree tree_;
  Reader reader_;
  std::map<const Tree*, std::optional<Expression>> expressions_;
};

}  // namespace arden::cfront
