// A small DFA, run with one load for two bytes. It has a mistake, for docs/certifying.md to find.
#include "optimized/regex/kernels/block_kernel.h"

namespace arden::regex {
namespace {

class TwoBytesKernel : public BlockKernel {
 public:
  explicit TwoBytesKernel(const Dfa& dfa) : classes_(dfa.classes), states_(dfa.size()) {
    for (std::size_t first = 0; first < classes_.count; ++first) {
      for (std::size_t second = 0; second < classes_.count; ++second) {
        for (const DfaState middle : dfa.column(first)) next_.push_back(dfa.column(second)[middle]);
      }
    }
  }

  std::optional<std::size_t> advance(DfaState& state, Bytes text, Speculation& /*unused*/) const override {
    std::size_t at = 0;
    for (; at + 2 <= text.size(); at += 2) {
      state = next_[(classes_.of[text[at]] * classes_.count + classes_.of[text[at + 1]]) * states_ + state];
    }
    return text.size();
  }

  std::size_t cost() const override { return 250; }

 private:
  ByteClasses classes_;
  std::size_t states_;
  std::vector<DfaState> next_;
};

}  // namespace

std::unique_ptr<BlockKernel> two_bytes_kernel(const Dfa& dfa, bool /*ascii_only*/, const Tuning& /*tuning*/) {
  const bool fits = dfa.classes.count * dfa.next.size() <= 16'384;
  return fits ? std::make_unique<TwoBytesKernel>(dfa) : nullptr;
}

}  // namespace arden::regex
