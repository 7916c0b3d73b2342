// What a flow graph means. Two graphs run alike if, whatever values the subjects have at the start and after each
// action, they run the same actions in the same order, and both finish, both spin, or both go on for ever.
#pragma once

#include <functional>
#include <string>

#include "syntax/flow/graph.h"
#include "syntax/flow/report.h"

namespace arden::reference::flow {

using syntax::flow::Both;
using syntax::flow::Graph;
using syntax::flow::Leg;
using syntax::flow::State;

// The range in which a subject's value is known to lie.
using Knowledge = std::function<syntax::flow::Range(const std::string& subject)>;

// Follows the graph until it halts. May throw OutOfBudget.
Leg run_leg(const Graph& graph, State state, const Knowledge& known);

// Where the graph goes on after the action at which a leg halted.
State after_action(const Graph& graph, const Leg& leg);

// Whether both run the same action, both finish or both spin.
bool halt_alike(const Both<Graph>& graphs, const Both<Leg>& legs);

}  // namespace arden::reference::flow
