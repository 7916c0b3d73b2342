// The sections of the KAT benchmark. Each prints a table, and checks every verdict that it times.
#pragma once

#include <cstddef>
#include <ctime>
#include <memory>
#include <string>

#include "fuzz/model/engine.h"

namespace arden::bench {

struct KatRun {
  std::string data = ARDEN_DATA_DIR;
  std::size_t count = 10'000;  // random terms or problems in a row
  std::string only;            // if not empty, only the rows of `gkat`, `certificates` and `families` that start so
  std::unique_ptr<fuzz::Engine> peer;
  std::size_t faults = 0;  // answers of our own that were wrong or missing
};

void run_gkat(KatRun& run);
void run_certificates(KatRun& run);
void run_families(KatRun& run);
void run_table1(KatRun& run);
void run_reduction(KatRun& run);

// Milliseconds since it was made.
class Stopwatch {
 public:
  double cpu() const { return read(CLOCK_THREAD_CPUTIME_ID) - cpu_start_; }
  double wall() const { return read(CLOCK_MONOTONIC) - wall_start_; }

 private:
  static double read(clockid_t clock) {
    timespec now{};
    clock_gettime(clock, &now);
    return static_cast<double>(now.tv_sec) * 1e3 + static_cast<double>(now.tv_nsec) / 1e6;
  }

  double cpu_start_ = read(CLOCK_THREAD_CPUTIME_ID);
  double wall_start_ = read(CLOCK_MONOTONIC);
};

}  // namespace arden::bench
