#include "optimized/regex/ordered/trace.h"

#include <algorithm>
#include <cstring>

namespace arden::regex::find {
namespace {

// The code of an ASCII byte is itself. The first byte of a wide character has 128 more than its letter.
constexpr std::uint8_t stop_code = 254;  // for what is left to the walk: stray bytes, and letters that are too high
constexpr std::uint8_t stay_code = 255;  // for the other bytes of a wide character

// A bit for each byte, of 64, that can begin a wide character.
std::uint64_t leads_in(const std::uint8_t* bytes) {
  std::uint64_t leads = 0;
  for (std::size_t offset = 0; offset < block_bytes; offset += 8) {
    std::uint64_t word = 0;
    for (std::size_t i = 0; i < 8; ++i) word |= std::uint64_t{bytes[offset + i]} << 8 * i;
    leads |= (word & word << 1 & 0x8080808080808080) * 0x0002040810204081 >> 56 << offset;
  }
  return leads;
}

std::size_t highest_bit(std::uint64_t bits) { return 63 - std::countl_zero(bits | 1); }

}  // namespace

// Lanes overlap, so that a wrong guess has time to mend.
std::size_t Trace::start_after(const Lane& lane, Bytes text) const {
  const std::size_t length = lane.end - lane.start;
  if (lane.end == text.size()) return lane.end;
  const void* const newline = ::memrchr(&text[lane.end - length / 2], '\n', length / 2);
  if (newline != nullptr) return static_cast<const std::uint8_t*>(newline) + 1 - text.data();
  return character_start(text, lane.end - std::min<std::size_t>(length / 4, 16));
}

std::uint8_t Trace::code_of(char32_t wide) {
  return std::min<std::size_t>(first_wide + dfa_.letter_of(wide), stop_code);
}

std::size_t Trace::encode(Lane& lane, Bytes text, std::size_t length) {
  const Bytes part = text.subspan(lane.start, lane.end - lane.start);
  std::uint8_t* const codes = lane.codes.data();
  std::uint8_t seen = 0;
  for (const std::uint8_t byte : part) seen |= byte;
  std::ranges::copy(part, codes);
  std::fill(codes + part.size(), codes + length, stop_code);
  if (seen < first_wide) return 0;

  std::array<std::uint64_t, longest_lane / block_bytes> leads{};
  const std::size_t blocks = (part.size() + block_bytes - 1) / block_bytes;
  for (std::size_t block = 0; block < blocks; ++block)
    leads[block] = leads_in(codes + block * block_bytes) & low_bits(std::min(part.size() - block * block_bytes, 64UL));
  for (std::size_t i = 0; i < part.size(); ++i) codes[i] = codes[i] < first_wide ? codes[i] : stop_code;
  for (char32_t character = codes_of_two_.size(); character < 0x800; ++character)
    codes_of_two_.push_back(code_of(character));
  const std::uint8_t* const codes_of_two = codes_of_two_.data();
  std::size_t wide = 0;
  for (std::size_t block = 0; block < blocks; ++block) {
    for (std::uint64_t left = leads[block]; left != 0; left &= left - 1, ++wide) {
      const std::size_t at = block * block_bytes + std::countr_zero(left);
      const Character character = character_at(part, at);
      if (character.bytes == 2) [[likely]] {
        codes[at] = codes_of_two[character.value];
        codes[at + 1] = stay_code;
        continue;
      }
      if (character.bytes == 1) continue;
      codes[at] = code_of(character.value);
      codes[at + 1] = codes[at + character.bytes / 2] = codes[at + character.bytes - 1] = stay_code;
    }
  }
  return wide;
}

[[gnu::noinline]] void Trace::run(std::size_t length) {
  std::array<Row, lanes> rows;
  for (std::size_t lane = 0; lane < lanes; ++lane) rows[lane] = lanes_[lane].moves[0].next;
  for (std::size_t at = 0; at < length; ++at) {
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      std::uint64_t move = 0;  // As a Move it would be copied in halves.
      std::memcpy(&move, OrderedDfa::at(columns_[lanes_[lane].codes[at]], rows[lane]), sizeof move);
      lanes_[lane].moves[at + 1] = std::bit_cast<Move>(move);
      rows[lane] = std::bit_cast<Move>(move).next;
    }
  }
}

std::size_t Trace::record(Bytes text, Walk& walk) {
  const std::size_t length = !tiny_blocks_ ? longest_lane : 5 + (text.size() < 64 ? 0 : text.size() % 150);
  std::size_t wide = 0;
  for (std::size_t i = 0; i < lanes; ++i) {
    Lane& lane = lanes_[i];
    lane.start = i == 0 ? walk.at : start_after(lanes_[i - 1], text);
    lane.end = character_start(text, std::min(lane.start + length, text.size()));
    lane.moves[0].next = i == 0 ? walk.row : dfa_.first(text, lane.start, walk.last);
    wide += encode(lane, text, length);
  }
  if (columns_[stop_code] != dfa_.on_edge(Row{})) {
    for (std::size_t code = 0; code < stop_code; ++code)
      columns_[code] = code < first_wide ? dfa_.on_ascii(Row{}, code) : dfa_.column(code - first_wide);
    columns_[stop_code] = dfa_.on_edge(Row{});
    columns_[stay_code] = dfa_.on_nothing(Row{});
  }
  run(length);
  for (Lane& lane : lanes_)
    loops_.bit_planes(&lane.moves[1], (length + block_bytes - 1) / block_bytes, lane.events.data());
  end_ = lanes_.back().end;
  lane_ = 0;
  emptyings_ = dfa_.emptyings();
  return wide;
}

std::size_t Trace::follow_lane(const Lane& lane, Bytes text, Walk& walk, Batch& batch, std::size_t count,
                               std::size_t enough) {
  static_assert(event::emits == 1 && event::begins == 2 && event::matches == 4 && event::ends == 128);
  constexpr std::size_t nowhere = ~std::size_t{0};
  const std::size_t length = lane.end - lane.start;
  std::size_t at = walk.at - lane.start;
  std::size_t start = walk.start;
  std::size_t last_end = nowhere;
  for (bool goes_on = true; goes_on && at < length && count < enough;) {
    const std::size_t first = at / block_bytes * block_bytes;
    const std::size_t base = lane.start + first;
    const auto [emits, begins, matches, ends] = lane.events[at / block_bytes];
    const std::uint64_t ahead = ~std::uint64_t{0} << (at - first) & low_bits(std::min(length - first, block_bytes));
    const std::uint64_t stops = ends & ahead;
    const std::uint64_t taken = ahead & (stops - 1) & ~stops;
    for (std::uint64_t left = emits & taken; left != 0; left &= left - 1, ++count) {
      const std::size_t end = std::countr_zero(left);
      const std::uint64_t earlier = begins & taken & (left - 1) & ~left;
      batch.spans[count] = {either(earlier != 0, base + highest_bit(earlier), start), base + end};
      batch.events[count] = lane.moves[first + end + 1].events;
    }
    start = either((begins & taken) != 0, base + highest_bit(begins & taken), start);
    last_end = either((matches & taken) != 0, base + highest_bit(matches & taken), last_end);
    at = stops != 0 ? first + std::countr_zero(stops) : std::min(first + block_bytes, length);
    goes_on = stops == 0;
  }
  // A block may end inside a character, whose other bytes change nothing.
  while (at < length && lane.codes[at] == stay_code) ++at;
  if (last_end != nowhere) {
    walk.last = dfa_.on(lane.moves[last_end - lane.start].next, character_at(text, last_end).value);
    walk.last_end = last_end;
  }
  walk.at = lane.start + at;
  walk.row = lane.moves[at].next;
  walk.start = start;
  return count;
}

std::size_t Trace::follow(Bytes text, Walk& walk, Batch& batch, std::size_t count, std::size_t enough) {
  for (; lane_ < lanes && emptyings_ == dfa_.emptyings(); ++lane_) {
    const Lane& lane = lanes_[lane_];
    if (walk.at >= lane.start && walk.at < lane.end && lane.moves[walk.at - lane.start].next == walk.row)
      count = follow_lane(lane, text, walk, batch, count, enough);
    if (walk.at < lane.end) break;
  }
  return count;
}

}  // namespace arden::regex::find
