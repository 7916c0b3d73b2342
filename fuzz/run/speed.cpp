#include "fuzz/run/speed.h"

#include <utility>

#include "fuzz/engines/choice.h"
#include "fuzz/kinds/table.h"
#include "fuzz/run/worker.h"

namespace arden::fuzz {

std::optional<double> time_ratio(const EngineEntry& candidate, Kind kind, Seed seed, Deadline deadline) {
  using Time = std::chrono::duration<double>;
  const std::unique_ptr<Engine> theirs = isolated(candidate).create();
  const std::unique_ptr<Engine> ours = isolated(*resolve({})).create();
  const auto timed = [](Engine& engine, const Case& question) -> std::optional<Time> {
    const Deadline start = std::chrono::steady_clock::now();
    if (!engine.answer(question, {.quick = true}).decided()) return std::nullopt;
    return std::chrono::steady_clock::now() - start;
  };
  Random random(seed);
  Time their_time{};
  Time our_time{};
  bool started_up = false;
  while (std::chrono::steady_clock::now() < deadline) {
    for (const Case& question : domain_of(kind).generate(kind, allowed_for(candidate, kind, random), random)) {
      if (std::chrono::steady_clock::now() > deadline) break;
      const std::optional<Time> one = timed(*theirs, question);
      const std::optional<Time> other = timed(*ours, question);
      if (!std::exchange(started_up, true) || !one || !other) continue;
      their_time += *one;
      our_time += *other;
    }
  }
  return our_time > Time::zero() ? std::optional(their_time / our_time) : std::nullopt;
}

}  // namespace arden::fuzz
