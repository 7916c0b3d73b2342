// States for the reference interpreter, and what its runs mean to the verifier.
#pragma once

#include <functional>
#include <vector>

#include "arden/hoare.h"
#include "reference/hoare/interpreter.h"

namespace arden::diagnosis {

using reference::hoare::Event;
using reference::hoare::Run;
using reference::hoare::State;

// The values must be decimal integers.
State state_of(const std::vector<Binding>& values);

// Gives a random number below its argument.
using Dice = std::function<std::size_t(std::size_t)>;

// A state of small numbers, nudged towards satisfying `goal`. It may still not.
State random_state(const syntax::Program& program, const syntax::Expression& goal, const Dice& dice);

// Whether the event is a breach of this very obligation.
bool breaks(const Event& event, const Obligation& obligation);

}  // namespace arden::diagnosis
