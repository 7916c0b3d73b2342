#include "fuzz/engines/outside/adapter/own_limits.h"

#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdint>
#include <new>

#include "fuzz/engines/protocol/helper_protocol.h"

namespace arden::fuzz::outside {
namespace {

constexpr rlim_t most_stack = rlim_t{8} << 20;
constexpr rlim_t most_memory = rlim_t{1} << 30;

std::uintptr_t stack_top = 0;

[[noreturn]] void give_up(GaveUp why) { ::_exit(static_cast<int>(why)); }

// The stack grows on demand, so a fault just below it means that it is full. The handler runs only once: any other
// fault happens again on return, and kills the process.
void on_segmentation_fault(int /*signal*/, siginfo_t* info, void* /*context*/) {
  const auto address = reinterpret_cast<std::uintptr_t>(info->si_addr);
  if (address < stack_top && stack_top - address < 2 * most_stack) give_up(GaveUp::out_of_stack);
}

void lower_limit(int resource, rlim_t most) {
  rlimit limit{};
  ::getrlimit(resource, &limit);
  limit.rlim_cur = std::min(limit.rlim_cur, most);
  ::setrlimit(resource, &limit);
}

void set_cpu_timer(std::chrono::microseconds time) {
  const itimerval timer = {
      .it_value = {.tv_sec = time.count() / std::micro::den, .tv_usec = time.count() % std::micro::den}};
  ::setitimer(ITIMER_PROF, &timer, nullptr);
}

}  // namespace

void give_up_when_exhausted() {
  lower_limit(RLIMIT_STACK, most_stack);
  lower_limit(RLIMIT_DATA, most_memory);
  std::set_new_handler([] { give_up(GaveUp::out_of_memory); });
  std::signal(SIGPROF, [](int) { give_up(GaveUp::out_of_time); });

  stack_top = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  static std::array<char, 65536> handler_stack;
  const stack_t spare = {.ss_sp = handler_stack.data(), .ss_size = handler_stack.size()};
  ::sigaltstack(&spare, nullptr);
  struct sigaction action{};
  action.sa_sigaction = on_segmentation_fault;
  action.sa_flags = static_cast<int>(SA_SIGINFO | SA_ONSTACK | SA_RESETHAND);
  ::sigaction(SIGSEGV, &action, nullptr);
}

CpuAllowance::CpuAllowance(std::chrono::microseconds time) { set_cpu_timer(time); }

CpuAllowance::~CpuAllowance() { set_cpu_timer({}); }

}  // namespace arden::fuzz::outside
