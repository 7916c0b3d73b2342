// The loops of vectors.h. Highway compiles this file once for each instruction set; the few instructions that its
// version 1.0 does not wrap are called directly.
#include <bit>
#include <cstring>

#include "optimized/regex/kernels/vectors.h"

#define HWY_WANT_AVX3_DL
#define HWY_DISABLED_TARGETS (HWY_SSE4 | HWY_AVX3)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "optimized/regex/kernels/vectors_simd.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#if HWY_TARGET == HWY_SSSE3 || HWY_TARGET == HWY_AVX2 || HWY_TARGET == HWY_AVX3_DL
HWY_BEFORE_NAMESPACE();
namespace arden::regex::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

constexpr hn::ScalableTag<std::uint8_t> d8;
constexpr hn::ScalableTag<std::uint16_t> d16;
constexpr std::size_t width = hn::MaxLanes(d8);
using Vector = hn::Vec<decltype(d8)>;
using Words = hn::Vec<decltype(d16)>;
// Four vectors at a time share the cost of a loop and of loading its tables.
using Quad = std::array<Vector, 4>;

HWY_INLINE Vector load(const std::uint8_t* bytes) { return hn::LoadU(d8, bytes); }
HWY_INLINE Vector spread(const NibbleTable& table) { return hn::LoadDup128(d8, table.data()); }
HWY_INLINE Vector low_nibbles(Vector bytes) { return bytes & hn::Set(d8, 15); }
HWY_INLINE Vector high_nibbles(Vector bytes) { return hn::ShiftRight<4>(bytes); }
HWY_INLINE Quad load_quad(const std::uint8_t* at) {
  return {load(at), load(at + width), load(at + 2 * width), load(at + 3 * width)};
}

// The address may lie past the text, which a prefetch allows and a pointer does not.
HWY_INLINE void fetch_ahead(const std::uint8_t* at) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr)
  __builtin_prefetch(reinterpret_cast<const void*>(reinterpret_cast<std::uintptr_t>(at) + 4096));
}

// multiply_add weighs and adds neighbouring bytes, and narrow packs two vectors of small words in order.
#if HWY_TARGET == HWY_AVX3_DL
HWY_INLINE Words multiply_add(Vector bytes, Words weights) { return {_mm512_maddubs_epi16(bytes.raw, weights.raw)}; }
HWY_INLINE Vector narrow(Words first, Words second) {
  return hn::ConcatEven(d8, BitCast(d8, second), BitCast(d8, first));
}
HWY_INLINE std::uint64_t bits_of(hn::Mask<decltype(d8)> mask) { return mask.raw; }
HWY_INLINE Vector look_up_64(Vector table, Vector index) { return {_mm512_permutexvar_epi8(index.raw, table.raw)}; }
HWY_INLINE Vector look_up_128(const std::uint8_t* table, Vector index) {
  return {_mm512_permutex2var_epi8(load(table).raw, index.raw, load(table + 64).raw)};
}

HWY_INLINE void apply(const ByteMap& map, Quad& quad) {
  const std::uint8_t* const table = map.values.data();
  if (map.size <= 64) {
    for (Vector& bytes : quad) bytes = look_up_64(load(table), bytes);
  } else if (map.size <= 128) {
    for (Vector& bytes : quad) bytes = look_up_128(table, bytes);
  } else {
    for (Vector& bytes : quad) {
      bytes = hn::IfThenElse(hn::MaskFromVec(bytes), look_up_128(table + 128, bytes), look_up_128(table, bytes));
    }
  }
}

HWY_INLINE Vector buckets_of(const BucketProbes& probes, std::size_t probe, Vector bytes) {
  return look_up_128(probes.by_seven_bits[probe].data(), bytes);
}
#else
#if HWY_TARGET == HWY_AVX2
HWY_INLINE Words multiply_add(Vector bytes, Words weights) { return {_mm256_maddubs_epi16(bytes.raw, weights.raw)}; }
HWY_INLINE Vector narrow(Words first, Words second) {
  return {_mm256_permute4x64_epi64(_mm256_packus_epi16(first.raw, second.raw), 0b11'01'10'00)};
}
HWY_INLINE std::uint64_t bits_of(hn::Mask<decltype(d8)> mask) { return std::uint32_t(_mm256_movemask_epi8(mask.raw)); }
#else
HWY_INLINE Words multiply_add(Vector bytes, Words weights) { return {_mm_maddubs_epi16(bytes.raw, weights.raw)}; }
HWY_INLINE Vector narrow(Words first, Words second) { return {_mm_packus_epi16(first.raw, second.raw)}; }
HWY_INLINE std::uint64_t bits_of(hn::Mask<decltype(d8)> mask) { return std::uint32_t(_mm_movemask_epi8(mask.raw)); }
#endif

HWY_INLINE void apply(const ByteMap& map, Quad& quad) {
  if (map.size <= 16) {
    for (Vector& bytes : quad) bytes = hn::TableLookupBytes(hn::LoadDup128(d8, map.values.data()), bytes);
    return;
  }
  Quad low;
  Quad numbers;
  for (std::size_t i = 0; i < quad.size(); ++i) {
    low[i] = low_nibbles(quad[i]);
    numbers[i] = hn::TableLookupBytes(spread(map.number_of_row), high_nibbles(quad[i]));
    quad[i] = hn::TableLookupBytes(spread(map.first_of_row), high_nibbles(quad[i]));
  }
  Vector number = hn::Zero(d8);
  for (const NibbleTable& row : map.rows) {
    number += hn::Set(d8, 1);
    for (std::size_t i = 0; i < quad.size(); ++i) {
      quad[i] = hn::IfThenElse(numbers[i] == number, hn::TableLookupBytes(spread(row), low[i]), quad[i]);
    }
  }
}

HWY_INLINE Vector buckets_of(const BucketProbes& probes, std::size_t probe, Vector bytes) {
  return hn::TableLookupBytes(spread(probes.by_low_nibble[probe]), low_nibbles(bytes)) &
         hn::TableLookupBytes(spread(probes.by_high_nibble[probe]), high_nibbles(bytes));
}
#endif

template <class Output>
HWY_INLINE bool pair(const PairStage& stage, Bytes input, std::uint16_t scale, Output* output) {
  const Words weights = hn::Set(d16, 0x100 | stage.radix);
  Vector seen = hn::Zero(d8);
  for (std::size_t at = 0; at < input.size(); at += 4 * width, output += 2 * width) {
    // The processor fetches nothing ahead while the later stages run.
    for (std::size_t line = 0; line < 4 * width; line += 64) fetch_ahead(&input[at + line]);
    Quad quad = load_quad(&input[at]);
    seen |= (quad[0] | quad[1]) | (quad[2] | quad[3]);
    apply(stage.map, quad);
    for (std::size_t half = 0; half < 2; ++half) {
      const Words first = multiply_add(quad[2 * half], weights);
      const Words second = multiply_add(quad[2 * half + 1], weights);
      if constexpr (sizeof(Output) == 1) {
        hn::StoreU(narrow(first, second), d8, output + half * width);
      } else {
        hn::StoreU(first * hn::Set(d16, scale), d16, output + half * width);
        hn::StoreU(second * hn::Set(d16, scale), d16, output + half * width + width / 2);
      }
    }
  }
  return hn::AllFalse(d8, hn::TestBit(seen, hn::Set(d8, 0x80)));
}

bool pair_into_bytes(const PairStage& stage, Bytes input, std::uint8_t* output) {
  return pair(stage, input, 1, output);
}

bool pair_into_offsets(const PairStage& stage, Bytes input, std::uint16_t scale, std::uint16_t* output) {
  return pair(stage, input, scale, output);
}

// The function that applies `first` and then `second`, each a row with one entry for each state.
template <class Row>
HWY_INLINE Row followed_by(Row first, Row second) {
#if HWY_TARGET == HWY_AVX3_DL
  if constexpr (sizeof(Row) == 64) return look_up_64(second, first);
#endif
  return hn::TableLookupBytes(second, first);
}

// Composition is associative, so eight rows are joined with no regard to the state, and only one shuffle in eight
// waits for the one before.
template <class Tag, class Symbol>
HWY_INLINE std::uint8_t compose_rows(const std::uint8_t* rows, std::span<const Symbol> symbols, std::uint8_t start) {
  constexpr Tag tag;
  constexpr std::size_t scale = sizeof(Symbol) == 1 ? hn::MaxLanes(tag) : 8;
  auto state = hn::Set(tag, start);
  std::size_t at = 0;
  for (; at + 8 <= symbols.size(); at += 8) {
    auto early = hn::Load(tag, rows + scale * symbols[at + 3]);
    auto late = hn::Load(tag, rows + scale * symbols[at + 7]);
#pragma GCC unroll 3
    for (std::size_t back = 1; back < 4; ++back) {
      early = followed_by(hn::Load(tag, rows + scale * symbols[at + 3 - back]), early);
      late = followed_by(hn::Load(tag, rows + scale * symbols[at + 7 - back]), late);
    }
    state = followed_by(state, followed_by(early, late));
  }
  for (; at < symbols.size(); ++at) state = followed_by(state, hn::Load(tag, rows + scale * symbols[at]));
  return hn::GetLane(state);
}

template <class Symbol>
std::uint8_t compose(const ShuffleRows& rows, std::span<const Symbol> symbols, std::uint8_t state) {
  if (width == 64 && rows.row_bytes() == 64)
    return compose_rows<hn::ScalableTag<std::uint8_t>>(rows.data(), symbols, state);
  return compose_rows<hn::Full128<std::uint8_t>>(rows.data(), symbols, state);
}

std::size_t skip(const NibbleBitmap& set, Bytes text) {
  constexpr NibbleTable bit_of_nibble = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
  std::size_t at = 0;
  for (; at + 4 * width <= text.size(); at += 4 * width) {
    Vector outside = hn::Zero(d8);
    for (const Vector bytes : load_quad(&text[at])) {
      const Vector members = hn::TableLookupBytesOr0(spread(set.halves[0]), bytes) |
                             hn::TableLookupBytesOr0(spread(set.halves[1]), bytes ^ hn::Set(d8, 0x80));
      outside |= hn::AndNot(members, hn::TableLookupBytes(spread(bit_of_nibble), high_nibbles(bytes)));
    }
    if (!hn::AllTrue(d8, outside == hn::Zero(d8))) break;
  }
  return at;
}

// A bit for each of the places from `at` on that passes.
template <std::size_t count>
HWY_INLINE std::uint64_t passing(const MaskProbes& probes, const std::uint8_t* at) {
  Vector wrong = hn::Zero(d8);
#pragma GCC unroll 4
  for (std::size_t probe = 0; probe < count; ++probe) {
    wrong |= (load(at + probes.offsets[probe]) & hn::Set(d8, probes.masks[probe])) ^ hn::Set(d8, probes.values[probe]);
  }
  return bits_of(wrong == hn::Zero(d8));
}

template <std::size_t count>
HWY_INLINE std::uint64_t passing(const BucketProbes& probes, const std::uint8_t* at) {
  Vector buckets = hn::Set(d8, 0xFF);
#pragma GCC unroll 4
  for (std::size_t probe = 0; probe < count; ++probe)
    buckets &= buckets_of(probes, probe, load(at + probes.offsets[probe]));
  return bits_of(buckets != hn::Zero(d8));
}

template <std::size_t count, class Probes>
std::size_t find(const Probes& probes, Bytes text, std::size_t from) {
  if (from + probes.offsets[count - 1] >= text.size()) return text.size();
  const std::size_t places = text.size() - probes.offsets[count - 1];
  for (; from + 2 * width <= places; from += 2 * width) {
    const std::uint64_t first = passing<count>(probes, &text[from]);
    const std::uint64_t second = passing<count>(probes, &text[from + width]);
    if ((first | second) != 0) return from + (first != 0 ? std::countr_zero(first) : width + std::countr_zero(second));
  }
  if (from + width < places) {
    if (const std::uint64_t bits = passing<count>(probes, &text[from])) return from + std::countr_zero(bits);
    from += width;
  }
  if (from == places) return text.size();
  std::uint64_t bits = 0;
  if (places >= width) {
    bits = passing<count>(probes, &text[places - width]) >> (from + width - places);
  } else {
    std::array<std::uint8_t, width + max_probe_offset> padded{};
    std::memcpy(padded.data(), &text[from], text.size() - from);
    bits = passing<count>(probes, padded.data()) & ((std::uint64_t{1} << (places - from)) - 1);
  }
  return bits != 0 ? from + std::countr_zero(bits) : text.size();
}

std::size_t find_buckets(const BucketProbes& probes, Bytes text, std::size_t from) {
  return probes.count == 3 ? find<3>(probes, text, from) : find<4>(probes, text, from);
}

constexpr VectorLoops loops = {.shuffle_entries = width == 64 ? 64 : 16,
                               .pair_into_bytes = pair_into_bytes,
                               .pair_into_offsets = pair_into_offsets,
                               .compose = compose<std::uint16_t>,
                               .compose_bytes = compose<std::uint8_t>,
                               .skip = skip,
                               .find_masks = find<3, MaskProbes>,
                               .find_buckets = find_buckets};

}  // namespace
}  // namespace arden::regex::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif

#if HWY_ONCE
#if HWY_ARCH_X86 && __has_include(<sys/platform/x86.h>)
#define _Bool bool  // The header is written for C.
#include <sys/platform/x86.h>
#undef _Bool
#define ARDEN_CPU_HAS(in_glibc, in_compiler) CPU_FEATURE_ACTIVE(in_glibc)
#else
#define ARDEN_CPU_HAS(in_glibc, in_compiler) (__builtin_cpu_init(), __builtin_cpu_supports(in_compiler))
#endif

namespace arden::regex {

// Asking Highway would link its library, which spends milliseconds on timing the clock whenever a program starts. The C
// library has asked the processor already, and obeys GLIBC_TUNABLES=glibc.cpu.hwcaps=-AVX512VL.
const VectorLoops* vector_loops([[maybe_unused]] Vectors vectors) {
#if HWY_ARCH_X86
  [[maybe_unused]] const bool has_avx2 = ARDEN_CPU_HAS(AVX2, "avx2") && ARDEN_CPU_HAS(BMI1, "bmi") &&
                                         ARDEN_CPU_HAS(BMI2, "bmi2") && ARDEN_CPU_HAS(FMA, "fma");
#endif
#if HWY_TARGETS & HWY_AVX3_DL
  // Every processor with these has the rest of what Highway's target takes.
  if (vectors == Vectors::avx512 && has_avx2 && ARDEN_CPU_HAS(AVX512VL, "avx512vl") &&
      ARDEN_CPU_HAS(AVX512BW, "avx512bw") && ARDEN_CPU_HAS(AVX512_VBMI, "avx512vbmi") &&
      ARDEN_CPU_HAS(AVX512_VBMI2, "avx512vbmi2") && ARDEN_CPU_HAS(AVX512_BITALG, "avx512bitalg")) {
    return &N_AVX3_DL::loops;
  }
#endif
#if HWY_TARGETS & HWY_AVX2
  if (vectors == Vectors::avx2 && has_avx2) return &N_AVX2::loops;
#endif
#if HWY_TARGETS & HWY_SSSE3
  if (vectors == Vectors::ssse3 && ARDEN_CPU_HAS(SSSE3, "ssse3")) return &N_SSSE3::loops;
#endif
  return nullptr;
}

}  // namespace arden::regex
#endif
