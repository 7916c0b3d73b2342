#include "optimized/regex/kernels/dfa_scanner.h"

namespace arden::regex {
namespace {

// The walk looks for a sink this often.
constexpr std::size_t walk_bytes = 16;

std::unique_ptr<BlockKernel> first_kernel(const Dfa& dfa, bool ascii_only, const Tuning& tuning) {
  for (const KernelRow& row : block_kernels) {
    if ((tuning.kernel != Kernel::automatic && tuning.kernel != row.name) || (ascii_only && !row.uses_vectors))
      continue;
    if (std::unique_ptr<BlockKernel> kernel = row.make(dfa, ascii_only, tuning)) return kernel;
  }
  return nullptr;
}

}  // namespace

DfaScanner::DfaScanner(Dfa dfa, const Tuning& tuning)
    : dfa_(std::move(dfa)),
      vectors_(tuning.kernel == Kernel::automatic ? vector_loops(tuning.vectors) : nullptr),
      traits_(dfa_.size()) {
  for (std::size_t byte = 0; byte < 256; ++byte) columns_[byte] = dfa_.column(dfa_.classes.of[byte]).data();
  if (vectors_ != nullptr && dfa_.size() <= vectors_->shuffle_entries) {
    byte_rows_.emplace(256, dfa_.size());
    for (std::size_t byte = 0; byte < 256; ++byte) byte_rows_->set(byte, {columns_[byte], dfa_.size()});
  }
  least_block_ = tuning.tiny_blocks ? (byte_rows_ ? 12 : 4) : (byte_rows_ ? 256 : 64);
  study_states();
  choose_kernels(tuning);
}

void DfaScanner::study_states() {
  std::vector<ByteSet> members(dfa_.classes.count);
  for (std::size_t byte = 0; byte < 256; ++byte) members[dfa_.classes.of[byte]][byte] = true;
  for (std::size_t state = 0; state < dfa_.size(); ++state) {
    ByteSet staying;
    for (std::size_t byte_class = 0; byte_class < members.size(); ++byte_class) {
      if (dfa_.column(byte_class)[state] == state) staying |= members[byte_class];
    }
    traits_[state].is_sink = staying.all();
    if (vectors_ == nullptr || staying.none()) continue;
    traits_[state].loop = loops_.size();
    loops_.emplace_back(staying);
  }
}

void DfaScanner::choose_kernels(const Tuning& tuning) {
  if (auto kernel = first_kernel(dfa_, false, tuning)) kernels_.push_back(std::move(kernel));
  AsciiPart part = ascii_part(dfa_);
  if (part.dfa.size() < dfa_.size() || part.dfa.classes.count < dfa_.classes.count) {
    ascii_kernel_ = first_kernel(part.dfa, true, tuning);
    if (ascii_kernel_ && !kernels_.empty() && ascii_kernel_->cost() >= kernels_.front()->cost()) ascii_kernel_.reset();
  }
  if (ascii_kernel_) {
    ascii_states_ = std::move(part.in_whole);
    for (std::size_t state = 0; state < ascii_states_.size(); ++state)
      traits_[ascii_states_[state]].in_ascii_part = state;
  }
  if (tuning.kernel == Kernel::automatic || tuning.kernel == Kernel::streams)
    kernels_.push_back(streams_kernel(dfa_, tuning));
}

std::size_t DfaScanner::advance(DfaState& state, Bytes text, Experience& experience) const {
  if (DfaState inner = traits_[state].in_ascii_part; inner != absent && experience.blocks_before_ascii == 0) {
    const std::optional<std::size_t> size = ascii_kernel_->advance(inner, text, experience.speculation);
    state = ascii_states_[inner];
    if (size > 0U) return *size;
    if (!size) experience.blocks_before_ascii = 8;
  } else if (experience.blocks_before_ascii > 0) {
    --experience.blocks_before_ascii;
  }
  for (const std::unique_ptr<BlockKernel>& kernel : kernels_) {
    if (const std::size_t size = *kernel->advance(state, text, experience.speculation)) return size;
  }
  return 0;
}

DfaState DfaScanner::walk_short(DfaState state, Bytes text) const {
  if (byte_rows_ && text.size() >= 8) return vectors_->compose_bytes(*byte_rows_, text, state);
  std::size_t current = state;
  for (; !text.empty() && !is_sink(current); text = text.subspan(std::min(text.size(), walk_bytes))) {
    for (const std::uint8_t byte : text.first(std::min(text.size(), walk_bytes))) current = columns_[byte][current];
  }
  return current;
}

DfaState DfaScanner::run(DfaState state, Bytes text, Experience& experience) const {
  // Most texts that fail do so at once, and a block would be wasted on them.
  if (text.size() > 4 * least_block_) {
    state = walk_short(state, text.first(least_block_ / 4));
    text = text.subspan(least_block_ / 4);
  }
  while (text.size() >= least_block_ && !is_sink(state)) {
    if (traits_[state].loop != absent) text = text.subspan(vectors_->skip(loops_[traits_[state].loop], text));
    const std::size_t size = advance(state, text, experience);
    if (size == 0) break;
    text = text.subspan(size);
  }
  return is_sink(state) ? state : walk_short(state, text);
}

}  // namespace arden::regex
