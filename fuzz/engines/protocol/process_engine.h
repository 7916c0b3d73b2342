// An engine in another process, asked over the engine protocol. Whatever goes wrong there becomes a broken answer,
// and the next case goes to a new process.
#pragma once

#include <chrono>
#include <optional>
#include <string>

#include "fuzz/base/child_process.h"
#include "fuzz/base/hang_watch.h"
#include "fuzz/model/engine.h"

namespace arden::fuzz {

// As a HangWatch counts time.
struct HangLimits {
  std::chrono::milliseconds answer{6000};
  std::chrono::milliseconds quick_answer{2000};
  std::chrono::milliseconds start_up{10000};  // on top of the limit for a process's first answer
};

inline constexpr std::uint64_t candidate_memory_mib = 768;

struct EngineProgram {
  enum class Origin {
    stranger,
    host,     // Ours, so it prints no stray lines.
    adapter,  // Ours too, and it may give up on a case as helper_protocol.h says.
  };

  std::vector<std::string> command;
  std::vector<std::string> environment;
  Origin origin = Origin::stranger;
  HangLimits limits;

  // Resident, in all its processes. Address space would be no measure: runtimes and sanitizers reserve terabytes.
  // Arden's own programs keep to budgets of their own, which are larger.
  std::uint64_t usual_memory_mib() const { return origin == Origin::stranger ? candidate_memory_mib : 4096; }
};

class ProcessEngine final : public Engine {
 public:
  struct Introduction {
    std::string declaration;             // empty if it made none
    std::chrono::milliseconds start_up;  // enough for later processes, going by this one
  };

  // Runs the program once. An error if it cannot be started, or exits without having read or printed anything.
  static Result<Introduction> introduce(const EngineProgram& program);

  explicit ProcessEngine(EngineProgram program) : program_(std::move(program)) {}

  syntax::Answer answer(const syntax::Case& question, Request request) override;

 private:
  enum class Fault { ended, hung, long_line, error_flood, extra_line, memory };

  Result<void> start();
  template <class Wait>
  std::optional<Fault> wait_for(HangWatch& watch, Wait wait);
  std::optional<Fault> fetch_reply(std::string_view line, HangWatch& watch, std::string& reply);
  std::optional<Fault> confirm_silence(HangWatch& watch);
  std::optional<Exit> await_exit();
  bool holds_too_much();
  syntax::Answer explain(Fault fault);

  EngineProgram program_;
  std::optional<ChildProcess> child_;
  bool is_fresh_ = false;        // The process has printed no line yet.
  bool line_is_open_ = false;    // The next line's opening brace has been sent.
  std::size_t error_bytes_ = 0;  // before the current case
  std::string declaration_;
  std::uint64_t memory_mib_ = program_.usual_memory_mib();
  Deadline next_weighing_ = deadline_in(std::chrono::seconds(1));
};

}  // namespace arden::fuzz
