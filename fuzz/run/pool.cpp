#include "fuzz/run/pool.h"

#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace arden::fuzz {

Result<void> run_pool(std::size_t jobs, const std::function<Task(JobId)>& plan) {
  std::mutex mutex;
  Result<void> outcome;
  const auto next = [&](JobId job) {
    const std::lock_guard lock(mutex);
    return outcome ? plan(job) : Task();
  };
  const auto work = [&](JobId job) {
    try {
      while (const Task task = next(job)) task();
    } catch (const std::exception& error) {
      const std::lock_guard lock(mutex);
      outcome = tl::unexpected(Error{.message = error.what()});
    }
  };
  {
    std::vector<std::jthread> others;
    for (std::size_t job = 1; job < jobs; ++job) others.emplace_back(work, JobId{job});
    work(JobId{0});
  }
  return outcome;
}

}  // namespace arden::fuzz
