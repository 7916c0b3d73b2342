#include "optimized/regex/kernels/lazy_run.h"

#include <utility>

namespace arden::regex {

LazyRun::LazyRun(const Nfa& nfa, const Tuning& tuning)
    : nfa_(nfa),
      tuning_(tuning),
      dfa_(nfa, tuning.cache_bytes),
      bits_(tuning.kernel == Kernel::bits ? BitRun::create(nfa, tuning.tiny_blocks) : nullptr),
      may_switch_(tuning.kernel == Kernel::automatic) {}

void LazyRun::restart() {
  if (bits_) return bits_->restart();
  row_ = dfa_.start();
}

void LazyRun::feed(std::string_view piece) {
  while (!bits_ && !piece.empty() && row_ > LazyDfa::Row::found) {
    const std::string_view slice = piece.substr(0, tuning_.tiny_blocks ? 3 : 4096);
    piece.remove_prefix(slice.size());
    row_ = dfa_.run(row_, slice);
    if (dfa_.overflows() != overflows_seen_) review_cache();
    bytes_since_overflow_ += slice.size();
  }
  if (bits_) bits_->feed(piece);
}

// A cache that fills on less text than its own size costs more than it saves.
void LazyRun::review_cache() {
  overflows_seen_ = dfa_.overflows();
  if (std::exchange(bytes_since_overflow_, 0) > tuning_.cache_bytes || !may_switch_ || settled()) return;
  may_switch_ = false;
  bits_ = BitRun::create(nfa_, tuning_.tiny_blocks);
  if (bits_) bits_->resume(dfa_.nodes(row_), dfa_.partial(row_));
}

void LazyRun::use_bits_if_quicker() {
  if (!may_switch_ || std::exchange(compared_with_bits_, true)) return;
  std::unique_ptr<BitRun> bits = BitRun::create(nfa_, tuning_.tiny_blocks);
  if (bits && bits->beats_warm_cache()) bits_ = std::move(bits);
}

}  // namespace arden::regex
