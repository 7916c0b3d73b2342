#include "optimized/regex/kernels/line_table.h"

#include <cstring>

#include "optimized/regex/kernels/speculation.h"

namespace arden::regex {
namespace {

constexpr std::size_t line_mark = 0;
// The start of each segment is read twice, so these are longer than the speculative ones.
constexpr std::size_t line_segment = 2 * long_segment;

// Skips the multiples of 256, so that only the mark has a low byte of zero.
constexpr std::size_t line_state(std::size_t state) { return state + 1 + state / 255; }

}  // namespace

std::size_t start_of_line(std::string_view text, std::size_t at) {
  const auto* newline = static_cast<const char*>(memrchr(text.data(), '\n', at));
  return newline == nullptr ? 0 : newline + 1 - text.data();
}

LineTable::LineTable(const Dfa& dfa, bool tiny_blocks) : tiny_blocks_(tiny_blocks) {
  const std::size_t height = line_state(dfa.size());
  const std::size_t newline = dfa.classes.count;
  cells_.resize(height * (newline + 1));
  for (std::size_t byte_class = 0; byte_class <= newline; ++byte_class) {
    DfaState* const column = &cells_[byte_class * height];
    for (std::size_t state = 0; state < dfa.size(); ++state) {
      const std::size_t after_line = dfa.accepting[state] ? line_mark : line_state(0);
      column[line_state(state)] = byte_class == newline ? after_line : line_state(dfa.column(byte_class)[state]);
    }
    column[line_mark] = column[line_state(0)];
  }
  for (std::size_t byte = 0; byte < 256; ++byte)
    columns_[byte] = &cells_[(byte == '\n' ? newline : dfa.classes.of[byte]) * height];
}

template <std::size_t segment>
std::size_t LineTable::trace_lanes(std::size_t state, const std::uint8_t* text, std::uint8_t* trace) const {
  const DfaState* const* const columns = columns_.data();
  std::array<std::size_t, lanes> states;
  states.fill(state);
  for (std::size_t at = 0; at < segment; ++at) {
#pragma GCC unroll 16
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      trace[lane * segment + at] = states[lane] = columns[text[lane * segment + at]][states[lane]];
    }
  }
  const std::array<std::size_t, lanes> ends = states;
  state = ends[0];
  for (std::size_t lane = 1; lane < lanes; ++lane) {
    for (std::size_t at = lane * segment; at < (lane + 1) * segment; ++at) {
      trace[at] = state = columns[text[at]][state];
      if (text[at] != '\n') continue;
      state = ends[lane];
      break;
    }
  }
  return state;
}

std::size_t LineTable::trace_block(std::size_t state, Bytes block, std::uint8_t* trace) const {
  if (block.size() == lanes * line_segment) return trace_lanes<line_segment>(state, block.data(), trace);
  if (block.size() == lanes * long_segment) return trace_lanes<long_segment>(state, block.data(), trace);
  if (block.size() == lanes * short_segment) return trace_lanes<short_segment>(state, block.data(), trace);
  if (block.size() == lanes * tiny_segment) return trace_lanes<tiny_segment>(state, block.data(), trace);
  for (const std::uint8_t byte : block) *trace++ = state = columns_[byte][state];
  return state;
}

void LineTable::scan(std::string_view text, const LineSink& found) const {
  std::array<char, lanes * line_segment> trace;
  const auto report = [&](std::size_t end) {
    const std::size_t start = start_of_line(text, end);
    found(text.substr(start, end - start));
  };
  std::size_t state = line_state(0);
  for (std::size_t done = 0, size = 0; done < text.size(); done += size) {
    const std::size_t rest = text.size() - done;
    size = rest >= trace.size() ? trace.size() : block_size(rest, tiny_blocks_);
    if (size == 0) size = rest;
    state = trace_block(state, bytes_of(text).subspan(done, size), reinterpret_cast<std::uint8_t*>(trace.data()));
    const std::string_view marks(trace.data(), size);
    for (std::size_t at = marks.find('\0'); at != std::string_view::npos; at = marks.find('\0', at + 1))
      report(done + at);
  }
  if (!text.ends_with('\n') && columns_['\n'][state] == line_mark) report(text.size());
}

}  // namespace arden::regex
