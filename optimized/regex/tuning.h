// Every choice that the matcher makes by itself, so that tests, the fuzzer and the benchmark can make it instead.
#pragma once

#include <cstddef>

#include "arden/regex.h"

namespace arden::regex {

enum class Kernel {
  automatic,
  lazy,     // a DFA built as the text is read, in a bounded cache
  bits,     // the NFA, as bits of a few machine words
  table,    // the minimal DFA, one load a byte
  streams,  // the same on eight parts of the text at once
  strided,  // eight streams of several bytes a step
  shuffle,  // every state at once in a vector, several bytes a step
};

// How a search looks for the literals that every match needs.
enum class Finder { automatic, none, probes, teddy, hashed };

// SSSE3, AVX2, and AVX-512 with VBMI.
enum class Vectors { none, ssse3, avx2, avx512 };

Vectors widest_vectors();

struct Tuning {
  Kernel kernel = Kernel::automatic;
  Finder finder = Finder::automatic;
  Vectors vectors = widest_vectors();
  std::size_t cache_bytes = RegexOptions{}.cache_bytes;
  // The prefilter is built after this many bytes, and the first attempt at the minimal DFA follows 32 times as many.
  std::size_t warm_up_bytes = 2048;
  // The most steps, of a few nanoseconds each, that an attempt at the minimal DFA may take.
  std::size_t max_dfa_work = 48'000'000;
  std::size_t max_stride = 32;
  // Blocks of a few bytes, so that a short text crosses every kind of seam.
  bool tiny_blocks = false;
};

}  // namespace arden::regex
