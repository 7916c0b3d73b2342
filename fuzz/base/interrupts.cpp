#include "fuzz/base/interrupts.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <ctime>
#include <thread>

#include "fuzz/base/deadline.h"

namespace arden::fuzz {
namespace {

constexpr std::array interrupt_signals = {SIGINT, SIGTERM, SIGHUP};
std::atomic<std::time_t> first_interrupt = 0;

void note_interrupt(int number) {
  std::time_t first = 0;
  const std::time_t now = std::time(nullptr);
  if (first_interrupt.compare_exchange_strong(first, now) || number != SIGINT || now - first <= 2) return;
  std::signal(SIGINT, SIG_DFL);
  std::raise(SIGINT);
}

}  // namespace

void catch_interrupts() {
  struct sigaction action{};
  action.sa_handler = note_interrupt;
  action.sa_flags = SA_RESTART;
  for (const int number : interrupt_signals) {
    struct sigaction before{};
    sigaction(number, nullptr, &before);
    if (number != SIGHUP || before.sa_handler != SIG_IGN) sigaction(number, &action, nullptr);  // nohup stands
  }
}

bool interrupted() { return first_interrupt != 0; }

bool is_part_of_interrupt(int child_signal) {
  if (std::ranges::count(interrupt_signals, child_signal) == 0) return false;
  const Deadline latest = deadline_in(std::chrono::milliseconds(250));
  while (!interrupted() && !has_passed(latest)) std::this_thread::sleep_for(std::chrono::milliseconds(5));
  return interrupted();
}

}  // namespace arden::fuzz
