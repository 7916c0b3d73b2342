#include "optimized/regex/kernels/vectors.h"

#include <algorithm>

namespace arden::regex {

ByteMap::ByteMap(Bytes images) : size(images.size()) {
  std::copy(images.begin(), images.end(), values.begin());
  for (std::size_t high = 0; 16 * high < size; ++high) {
    NibbleTable row;
    for (std::size_t low = 0; low < 16; ++low) row[low] = images[std::min(16 * high + low, size - 1)];
    first_of_row[high] = row.front();
    if (std::count(row.begin(), row.end(), row.front()) == 16) continue;
    number_of_row[high] = std::find(rows.begin(), rows.end(), row) - rows.begin() + 1;
    if (number_of_row[high] > rows.size()) rows.push_back(row);
  }
}

NibbleBitmap::NibbleBitmap(const ByteSet& set) {
  for (std::size_t byte = 0; byte < 256; ++byte) halves[byte / 128][byte % 16] |= set[byte] << (byte / 16 % 8);
}

ShuffleRows::ShuffleRows(std::size_t rows, std::size_t states)
    : row_bytes_(row_bytes_for(states)), lines_((rows * row_bytes_ + sizeof(Line) - 1) / sizeof(Line)) {}

void ShuffleRows::set(std::size_t row, std::span<const std::uint16_t> successors) {
  const std::size_t offset = row * row_bytes_;
  std::copy(successors.begin(), successors.end(), &lines_[offset / sizeof(Line)].bytes[offset % sizeof(Line)]);
}

Vectors widest_vectors() {
  for (const Vectors vectors : {Vectors::avx512, Vectors::avx2, Vectors::ssse3}) {
    if (vector_loops(vectors) != nullptr) return vectors;
  }
  return Vectors::none;
}

}  // namespace arden::regex
