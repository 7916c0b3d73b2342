// The one loop that does a run's work. Replay, certify and campaign are three plans for it.
#pragma once

#include <cstddef>
#include <functional>

#include "arden/error.h"

namespace arden::fuzz {

enum class JobId : std::size_t {};

using Task = std::function<void()>;

// Each job, on a thread of its own, does the tasks that the plan gives it until it gets none. The plan is asked by one
// job at a time. A task that throws ends all jobs, and its message is the error.
Result<void> run_pool(std::size_t jobs, const std::function<Task(JobId)>& plan);

}  // namespace arden::fuzz
