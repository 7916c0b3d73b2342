#include "fuzz/engines/outside/adapter/counters.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <utility>
#include <vector>

#include "fuzz/engines/protocol/helper_protocol.h"

namespace arden::fuzz::outside {
namespace {

std::vector<std::span<std::uint8_t>>& counters_by_module() {
  static std::vector<std::span<std::uint8_t>> modules;
  return modules;
}

std::uint8_t* map_shared_counters() {
  const char* path = std::getenv(counters_variable);
  const int file = path == nullptr ? -1 : ::open(path, O_RDWR | O_CLOEXEC);
  if (file < 0) return nullptr;
  const bool fits = std::cmp_equal(::lseek(file, 0, SEEK_END), counter_count());
  void* map = fits ? ::mmap(nullptr, counter_count(), PROT_READ | PROT_WRITE, MAP_SHARED, file, 0) : MAP_FAILED;
  ::close(file);
  return map == MAP_FAILED ? nullptr : static_cast<std::uint8_t*>(map);
}

}  // namespace

void add_counters(std::span<std::uint8_t> counters) {
  auto& modules = counters_by_module();
  if (modules.empty() || modules.back().data() != counters.data()) modules.push_back(counters);
}

std::size_t counter_count() {
  std::size_t count = 0;
  for (const std::span<std::uint8_t> counters : counters_by_module()) count += counters.size();
  return count;
}

void publish_counters() {
  static std::uint8_t* const shared = map_shared_counters();
  if (shared == nullptr) return;
  for (std::uint8_t* next = shared; const std::span<std::uint8_t> counters : counters_by_module()) {
    next = std::ranges::copy(counters, next).out;
    std::ranges::fill(counters, 0);
  }
}

}  // namespace arden::fuzz::outside
