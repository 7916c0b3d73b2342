// The loops of loops.h. Highway compiles this file once for SSSE3 and once for AVX2.
#include <cstring>

#include "optimized/regex/classes/loops.h"

#define HWY_DISABLED_TARGETS (HWY_SSE4 | HWY_AVX3)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "optimized/regex/classes/loops_simd.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#if HWY_TARGET == HWY_SSSE3 || HWY_TARGET == HWY_AVX2
HWY_BEFORE_NAMESPACE();
namespace arden::regex::find::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

constexpr hn::ScalableTag<std::uint8_t> d8;
constexpr std::size_t width = hn::MaxLanes(d8);
constexpr std::size_t vectors_in_block = block_bytes / width;
using Vector = hn::Vec<decltype(d8)>;

HWY_INLINE Vector all(std::uint8_t byte) { return hn::Set(d8, byte); }
HWY_INLINE Vector spread(const NibbleTable& table) { return hn::LoadDup128(d8, table.data()); }

HWY_INLINE std::uint64_t bits_of(hn::Mask<decltype(d8)> mask) {
  std::array<std::uint8_t, 8> bytes{};
  hn::StoreMaskBits(d8, mask, bytes.data());
  return std::bit_cast<std::uint64_t>(bytes);
}

// From `width` to 64 bytes. If there are fewer than 64, the last vectors overlap.
class Window {
 public:
  HWY_INLINE explicit Window(Bytes bytes) : bytes_(bytes) {}

  Bytes bytes() const { return bytes_; }

  template <class Test>
  HWY_INLINE std::uint64_t where(Test test) const {
    std::uint64_t bits = 0;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < vectors_in_block; ++i) {
      const std::size_t offset = i == 0 ? 0 : std::min(i * width, bytes_.size() - width);
      bits |= bits_of(test(hn::LoadU(d8, bytes_.data() + offset))) << offset;
    }
    return bits;
  }

  HWY_INLINE std::uint64_t where_masked(std::uint8_t mask, std::uint8_t value) const {
    return where([=](Vector bytes) HWY_ATTR { return (bytes & all(mask)) == all(value); });
  }

 private:
  Bytes bytes_;
};

// No byte from 128 on is in the table.
HWY_INLINE auto in_table(Vector table, Vector bytes) {
  constexpr NibbleTable bit_of_nibble = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
  const Vector bit = hn::TableLookupBytes(spread(bit_of_nibble), hn::ShiftRight<4>(bytes));
  return (hn::TableLookupBytesOr0(table, bytes) & bit) == bit;
}

// A text has few distinct first bytes, so characters of two bytes are looked up one first byte at a time.
HWY_INLINE std::uint64_t wide_members(const VectorClass& set, Window window) {
  const std::uint64_t continued = window.where_masked(0xC0, 0x80) >> 1;
  const std::uint64_t of_two = window.where_masked(0xE0, 0xC0);
  std::uint64_t others = window.where_masked(0xE0, 0xE0) & continued;
  std::uint64_t pairs = 0;
  std::uint64_t covered = 0;
  if (set.wide == VectorClass::Wide::all) {
    pairs = of_two & continued & ~window.where_masked(0xFE, 0xC0);
    if (others != 0) {
      const std::uint64_t doubtful =
          window.where_masked(0xFF, 0xE0) | window.where_masked(0xFF, 0xED) | window.where_masked(0xF0, 0xF0);
      covered = 7 * (others & ~doubtful & continued >> 1);
      others &= doubtful;
    }
  } else {
    for (std::uint64_t left = of_two & continued; left != 0;) {
      const std::uint8_t lead = window.bytes()[std::countr_zero(left)];
      const Vector table = spread(set.by_lead[lead % 32]);
      const std::uint64_t alike = window.where_masked(0xFF, lead) & left;
      pairs |= alike & window.where([=](Vector bytes) HWY_ATTR { return in_table(table, bytes & all(0x3F)); }) >> 1;
      left ^= alike;
    }
  }
  for (; others != 0; others &= others - 1) {
    const int offset = std::countr_zero(others);
    const Character character = character_at(window.bytes(), offset);
    covered |= set.contains(character.value) ? low_bits(character.bytes) << offset : 0;
  }
  return covered | 3 * pairs;
}

HWY_NOINLINE std::uint64_t wide_members_of(const VectorClass& set, Bytes bytes) {
  return bytes.size() == block_bytes ? wide_members(set, Window(bytes.first(block_bytes)))
                                     : wide_members(set, Window(bytes));
}

HWY_INLINE std::uint64_t members_in(const VectorClass& set, Window window) {
  const Vector table = spread(set.ascii);
  const std::uint64_t covered = window.where([=](Vector bytes) HWY_ATTR { return in_table(table, bytes); });
  if (set.wide == VectorClass::Wide::none || window.where_masked(0x80, 0x80) == 0) return covered;
  return covered | wide_members_of(set, window.bytes());
}

HWY_NOINLINE std::uint64_t members_of_short(const VectorClass& set, Bytes text) {
  std::array<std::uint8_t, width> padded{};
  std::memcpy(padded.data(), text.data(), text.size());
  return members_in(set, Window(padded));
}

HWY_INLINE std::uint64_t members(const VectorClass& set, Bytes text, std::size_t at) {
  if (text.size() >= block_bytes) {
    const std::size_t first = std::min(at, text.size() - block_bytes);
    return members_in(set, Window(text.subspan(first, block_bytes))) >> (at - first);
  }
  return (text.size() >= width ? members_in(set, Window(text)) : members_of_short(set, text)) >> at;
}

std::size_t run_end(const VectorClass& set, Bytes text, std::size_t at) {
  const Vector table = spread(set.ascii);
  for (; at + block_bytes <= text.size(); at += block_bytes) {
    const std::uint64_t covered =
        Window(text.subspan(at, block_bytes)).where([=](Vector bytes) HWY_ATTR { return in_table(table, bytes); });
    if (~covered == 0) continue;
    at += std::countr_one(covered);
    if (text[at] < first_wide) return at;
    break;
  }
  return run_end_by<members>(set, text, at);
}

std::size_t* edges(const VectorClass& set, Bytes text, std::size_t until, EdgeScan& scan, std::size_t* out) {
  return edges_by<members>(set, text, until, scan, out);
}

// The tables of some probes, which stay in registers for a whole stretch of text.
template <Probes::Kind kind, std::size_t count>
class LoadedProbes {
 public:
  HWY_INLINE explicit LoadedProbes(const Probes& probes) {
    for (std::size_t i = 0; i < count; ++i) {
      offsets_[i] = probes.offsets[i];
      first_[i] = kind == Probes::Kind::equal ? all(probes.masks[i]) : spread(probes.by_low[i]);
      second_[i] = kind == Probes::Kind::equal ? all(probes.values[i]) : spread(probes.by_high[i]);
    }
  }

  HWY_INLINE std::uint64_t passing(const std::uint8_t* at) const {
    std::uint64_t bits = 0;
#pragma GCC unroll 4
    for (std::size_t offset = 0; offset < block_bytes; offset += width)
      bits |= passing_in_vector(at + offset) << offset;
    return bits;
  }

  // From 16 to 64 places, by loads that overlap rather than read too far.
  HWY_INLINE std::uint64_t passing(const std::uint8_t* at, std::size_t places) const {
#if HWY_TARGET == HWY_AVX2
    if (places < width) {
      constexpr hn::Half<decltype(d8)> half;
      const std::uint64_t bits = passing_where([=](std::size_t offset) HWY_ATTR {
        return hn::Combine(d8, hn::LoadU(half, at + offset + places - 16), hn::LoadU(half, at + offset));
      });
      return (bits & 0xFFFF) | bits >> 16 << (places - 16);
    }
#endif
    std::uint64_t bits = 0;
    for (std::size_t offset = 0; offset < block_bytes; offset += width) {
      bits |= passing_in_vector(at + std::min(offset, places - width)) << std::min(offset, places - width);
    }
    return bits;
  }

 private:
  HWY_INLINE std::uint64_t passing_in_vector(const std::uint8_t* at) const {
    return passing_where([=](std::size_t offset) HWY_ATTR { return hn::LoadU(d8, at + offset); });
  }

  template <class Load>
  HWY_INLINE std::uint64_t passing_where(Load load) const {
    Vector open = test(0, load(offsets_[0]));
#pragma GCC unroll 6
    for (std::size_t i = 1; i < count; ++i) {
      const Vector more = test(i, load(offsets_[i]));
      open = kind == Probes::Kind::member ? hn::Min(open, more) : open & more;
    }
    return kind == Probes::Kind::equal ? bits_of(hn::MaskFromVec(open))
                                       : bits_of(open == hn::Zero(d8)) ^ low_bits(width);
  }

  HWY_INLINE Vector test(std::size_t i, Vector bytes) const {
    if constexpr (kind == Probes::Kind::equal) return hn::VecFromMask(d8, (bytes & first_[i]) == second_[i]);
    const Vector buckets = hn::TableLookupBytes(first_[i], bytes & all(15));
    if constexpr (kind == Probes::Kind::low_nibble) return buckets;
    return buckets & hn::TableLookupBytes(second_[i], hn::ShiftRight<4>(bytes));
  }

  std::array<std::size_t, count> offsets_;
  std::array<Vector, count> first_;
  std::array<Vector, count> second_;
};

// Every block is written down, and kept only if a place passed, so that the loop has no branch to mispredict.
template <Probes::Kind kind, std::size_t count>
Passed* probe_with(const Probes& probes, Bytes text, std::size_t& from, std::size_t until, Passed* out) {
  const LoadedProbes<kind, count> loaded(probes);
  const auto note = [&](std::size_t at, std::uint64_t places) HWY_ATTR {
    *out = {at, places};
    out += places != 0 ? 1 : 0;
  };
  const std::size_t readable = text.size() - std::min(probes.reach, text.size());
  std::size_t at = from;
  if (readable >= block_bytes) {
    const std::size_t stop = std::min(until, readable - block_bytes + 1);
    if (at + 4 * block_bytes < stop) {
      const std::size_t unaligned =
          block_bytes - reinterpret_cast<std::uintptr_t>(&text[at + probes.offsets[0]]) % block_bytes;
      note(at, loaded.passing(&text[at]) & low_bits(unaligned));
      at += unaligned;
    }
    for (; at < stop; at += block_bytes) note(at, loaded.passing(&text[at]));
    if (at < until && at < readable) {
      note(at, loaded.passing(&text[readable - block_bytes]) >> (at + block_bytes - readable));
      at = readable;
    }
  } else if (readable >= 16 && at < readable) {
    note(at, loaded.passing(text.data(), readable) >> at);
    at = readable;
  }
  if (at < until) {
    if (at + probes.shortest <= text.size()) {
      std::array<std::uint8_t, 2 * block_bytes + max_probe_reach> padded{};
      std::memcpy(padded.data(), &text[at], text.size() - at);
      const std::size_t places = text.size() - at - probes.shortest + 1;
      for (std::size_t done = 0; done < places; done += block_bytes) {
        note(at + done, loaded.passing(&padded[done]) & low_bits(std::min(places - done, block_bytes)));
      }
    }
    at = text.size();
  }
  from = at;
  return out;
}

Passed* probe(const Probes& probes, Bytes text, std::size_t& from, std::size_t until, Passed* out) {
  using enum Probes::Kind;
  static constexpr decltype(&probe) by_kind_and_count[][max_probes] = {
      {probe_with<equal, 1>, probe_with<equal, 2>, probe_with<equal, 3>},
      {probe_with<low_nibble, 1>, probe_with<low_nibble, 2>, probe_with<low_nibble, 3>, probe_with<low_nibble, 4>,
       probe_with<low_nibble, 5>, probe_with<low_nibble, 6>},
      {probe_with<both_nibbles, 1>, probe_with<both_nibbles, 2>, probe_with<both_nibbles, 3>,
       probe_with<both_nibbles, 4>},
      {probe_with<member, 1>, probe_with<member, 2>, probe_with<member, 3>, probe_with<member, 4>}};
  return by_kind_and_count[static_cast<std::size_t>(probes.kind)][probes.count - 1](probes, text, from, until, out);
}

// The low bytes of the second numbers of a vector's worth of pairs.
HWY_INLINE Vector low_bytes_of_seconds(const float* pairs) {
  constexpr hn::ScalableTag<float> floats;
  const auto seconds = [=](std::size_t i) HWY_ATTR {
    const auto first = hn::LoadU(floats, pairs + 2 * i * width / 4).raw;
    const auto second = hn::LoadU(floats, pairs + (2 * i + 1) * width / 4).raw;
#if HWY_TARGET == HWY_AVX2
    return _mm256_and_si256(_mm256_castps_si256(_mm256_shuffle_ps(first, second, 0xDD)), _mm256_set1_epi32(0xFF));
#else
    return _mm_and_si128(_mm_castps_si128(_mm_shuffle_ps(first, second, 0xDD)), _mm_set1_epi32(0xFF));
#endif
  };
#if HWY_TARGET == HWY_AVX2
  // Each half of a vector is packed by itself, which leaves two bytes from one half to go beside two from the other.
  constexpr NibbleTable in_order = {0, 1, 8, 9, 2, 3, 10, 11, 4, 5, 12, 13, 6, 7, 14, 15};
  const __m256i packed =
      _mm256_packus_epi16(_mm256_packs_epi32(seconds(0), seconds(1)), _mm256_packs_epi32(seconds(2), seconds(3)));
  return hn::TableLookupBytes(Vector{_mm256_permute4x64_epi64(packed, 0b11'01'10'00)}, spread(in_order));
#else
  return {_mm_packus_epi16(_mm_packs_epi32(seconds(0), seconds(1)), _mm_packs_epi32(seconds(2), seconds(3)))};
#endif
}

void bit_planes(const void* pairs, std::size_t blocks, BitPlanes* out) {
  for (std::size_t block = 0; block < blocks; ++block) {
    BitPlanes planes{};
#pragma GCC unroll 4
    for (std::size_t offset = 0; offset < block_bytes; offset += width) {
      const Vector bytes = low_bytes_of_seconds(static_cast<const float*>(pairs) + 2 * (block * block_bytes + offset));
#pragma GCC unroll 4
      for (std::size_t plane = 0; plane < planes.size(); ++plane)
        planes[plane] |= bits_of(hn::TestBit(bytes, all(1 << (plane < 3 ? plane : 7)))) << offset;
    }
    out[block] = planes;
  }
}

constexpr SpanLoops loops = {members, run_end, edges, probe, bit_planes};

}  // namespace
}  // namespace arden::regex::find::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif

#if HWY_ONCE
namespace arden::regex::find {

const SpanLoops& span_loops([[maybe_unused]] Vectors most) {
#if HWY_TARGETS & HWY_AVX2
  if (most >= Vectors::avx2 && vector_loops(Vectors::avx2) != nullptr) return N_AVX2::loops;
#endif
#if HWY_TARGETS & HWY_SSSE3
  if (most >= Vectors::ssse3 && vector_loops(Vectors::ssse3) != nullptr) return N_SSSE3::loops;
#endif
  return plain_span_loops();
}

}  // namespace arden::regex::find
#endif
