// Every choice that the matcher makes by itself, so that tests, the fuzzer and the benchmark can make it instead.
#pragma once

#include <cstddef>
#include <string_view>

#include "arden/regex.h"

namespace arden::regex {

// The ways to run an automaton that are always there. The rest are the rows of `block_kernels`.
struct Kernel {
  static constexpr std::string_view automatic{};
  static constexpr std::string_view lazy = "lazy";        // a DFA built as the text is read, in a bounded cache
  static constexpr std::string_view bits = "bits";        // the NFA, as bits of a few machine words
  static constexpr std::string_view table = "table";      // the minimal DFA, one load a byte
  static constexpr std::string_view streams = "streams";  // the same on eight parts of the text at once
};

// How a search looks for the literals that every match needs: one of these, or a row of `prefilter_methods`.
struct Finder {
  static constexpr std::string_view automatic{};
  static constexpr std::string_view none = "none";
};

// SSSE3, AVX2, and AVX-512 with VBMI.
enum class Vectors { none, ssse3, avx2, avx512 };

Vectors widest_vectors();

struct Tuning {
  std::string_view kernel = Kernel::automatic;
  std::string_view finder = Finder::automatic;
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
