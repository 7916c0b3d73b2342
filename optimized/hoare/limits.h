// How a verification stops early.
#pragma once

#include <chrono>
#include <string>
#include <utility>

#include "arden/error.h"

namespace arden::optimized::hoare {

using Clock = std::chrono::steady_clock;

// Throws an Error, which verify() turns into its result.
[[noreturn]] inline void give_up(std::string reason) { throw Error{Error::Cause::exhausted, std::move(reason)}; }

}  // namespace arden::optimized::hoare
