// arden-case-fuzzer: libFuzzer on one kind of case.
#include <cstdlib>

#include "fuzz/engines/choice.h"
#include "fuzz/engines/protocol/serve.h"
#include "fuzz/targets/case_target.h"
#include "fuzz/targets/shared_counters.h"

namespace {
arden::fuzz::CaseTarget* target = nullptr;
}

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
  const auto options = arden::fuzz::parse_target_options({*argv, static_cast<std::size_t>(*argc)});
  if (options.serve) {
    serve(lineup_for(options).candidate);
    std::_Exit(0);
  }
  if (const std::size_t count = options.engine.empty() ? 0 : counters_in_adapter(lineup_for(options).candidate)) {
    arden::fuzz::share_counters(std::filesystem::absolute(std::filesystem::path(options.work) / "counters"), count);
  }
  target = new arden::fuzz::CaseTarget(options);
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) { return target->run({data, size}); }

extern "C" std::size_t LLVMFuzzerCustomMutator(char* data, std::size_t size, std::size_t capacity, unsigned seed) {
  return target->mutate({data, capacity}, size, arden::fuzz::Seed{seed});
}
