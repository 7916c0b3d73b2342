// A run of the lazy DFA, which hands over to the bit-parallel NFA for good if its cache keeps overflowing.
#pragma once

#include <memory>

#include "optimized/regex/automata/lazy_dfa.h"
#include "optimized/regex/kernels/bit_nfa.h"
#include "optimized/regex/tuning.h"

namespace arden::regex {

class LazyRun final : public Run {
 public:
  LazyRun(const Nfa& nfa, const Tuning& tuning);

  void restart() override;
  void feed(std::string_view piece) override;
  bool accepts() override { return bits_ ? bits_->accepts() : dfa_.accepts(row_); }
  bool settled() const override { return bits_ ? bits_->settled() : row_ <= LazyDfa::Row::found; }

  // For a pattern whose DFA is known to be large. Between texts only.
  void use_bits_if_quicker();
  bool uses_bits() const { return bits_ != nullptr; }

 private:
  void review_cache();

  const Nfa& nfa_;
  const Tuning& tuning_;
  LazyDfa dfa_;
  LazyDfa::Row row_ = LazyDfa::Row::dead;
  std::unique_ptr<BitRun> bits_;
  bool may_switch_;
  bool compared_with_bits_ = false;
  std::size_t overflows_seen_ = 0;
  std::size_t bytes_since_overflow_ = 0;
};

}  // namespace arden::regex
