// A minimal DFA with the kernels that suit it. Each block of text goes to the quickest one that takes it.
#pragma once

#include <memory>
#include <vector>

#include "optimized/regex/kernels/block_kernel.h"
#include "optimized/regex/kernels/vectors.h"

namespace arden::regex {

class DfaScanner {
 public:
  // What a run has learnt about its text.
  struct Experience {
    Speculation speculation;
    std::size_t blocks_before_ascii = 0;
  };

  DfaScanner(Dfa dfa, const Tuning& tuning);

  const Dfa& dfa() const { return dfa_; }
  bool has_kernel() const { return ascii_kernel_ || !kernels_.empty(); }
  bool is_sink(DfaState state) const { return traits_[state].is_sink; }
  DfaState run(DfaState state, Bytes text, Experience& experience) const;

 private:
  static constexpr std::uint16_t absent = 0xFFFF;

  struct Traits {
    bool is_sink = false;
    std::uint16_t loop = absent;  // in `loops_`
    DfaState in_ascii_part = absent;
  };

  void study_states();
  void choose_kernels(const Tuning& tuning);
  DfaState walk_short(DfaState state, Bytes text) const;
  std::size_t advance(DfaState& state, Bytes text, Experience& experience) const;

  Dfa dfa_;
  const VectorLoops* vectors_;
  std::size_t least_block_ = 0;
  std::array<const DfaState*, 256> columns_{};
  std::optional<ShuffleRows> byte_rows_;  // for texts too short to be worth a Stride
  std::vector<Traits> traits_;
  std::vector<NibbleBitmap> loops_;  // The bytes on which a state stays put.
  std::unique_ptr<BlockKernel> ascii_kernel_;
  std::vector<DfaState> ascii_states_;
  std::vector<std::unique_ptr<BlockKernel>> kernels_;
};

class DfaRun final : public Run {
 public:
  explicit DfaRun(const DfaScanner& scanner) : scanner_(scanner) {}

  void restart() override { state_ = 0; }
  void feed(std::string_view piece) override { state_ = scanner_.run(state_, bytes_of(piece), experience_); }
  bool accepts() override { return scanner_.dfa().accepting[state_] != 0; }
  bool settled() const override { return scanner_.is_sink(state_); }

 private:
  const DfaScanner& scanner_;
  DfaState state_ = 0;
  DfaScanner::Experience experience_;
};

}  // namespace arden::regex
