// What a library built with -fsanitize=fuzzer-no-link expects of its program. Only the edges are of use: libFuzzer
// mutates whole cases, and not the bytes that a comparison saw.
#include "fuzz/engines/outside/adapter/counters.h"

extern "C" {

thread_local std::uintptr_t __sancov_lowest_stack = 0;

void __sanitizer_cov_8bit_counters_init(std::uint8_t* first, std::uint8_t* end) {
  arden::fuzz::outside::add_counters({first, end});
}

void __sanitizer_cov_pcs_init() {}
void __sanitizer_cov_trace_pc_indir() {}
void __sanitizer_cov_trace_switch() {}
void __sanitizer_cov_trace_cmp1() {}
void __sanitizer_cov_trace_cmp2() {}
void __sanitizer_cov_trace_cmp4() {}
void __sanitizer_cov_trace_cmp8() {}
void __sanitizer_cov_trace_const_cmp1() {}
void __sanitizer_cov_trace_const_cmp2() {}
void __sanitizer_cov_trace_const_cmp4() {}
void __sanitizer_cov_trace_const_cmp8() {}
}
