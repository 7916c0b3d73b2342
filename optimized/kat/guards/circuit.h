// Boolean guards, as one shared circuit of two-input AND gates and inverters.
//
// Building a guard never searches and never blows up. Each gate carries its value on 256 sample atoms, which shows
// at a glance that most guards can hold. With at most 8 tests the samples are all the atoms there are.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "optimized/kat/meter.h"
#include "syntax/kat/term.h"

namespace arden::optimized::kat {

template <class Id>
constexpr std::uint32_t index_of(Id id) {
  return static_cast<std::uint32_t>(id);
}

// The key of a table that is indexed by two ids.
template <class First, class Second>
constexpr std::uint64_t key_of(First first, Second second) {
  return std::uint64_t{index_of(first)} << 32 | index_of(second);
}

// Names are a few bytes long, and there is one look-up for each that a claim has.
struct NameHash {
  std::size_t operator()(std::string_view name) const {
    std::uint64_t hash = 0;
    for (const char byte : name) hash = (hash + static_cast<unsigned char>(byte)) * 0x9E3779B97F4A7C15;
    return hash ^ (hash >> 32);
  }
};
template <class Value>
using ByName = absl::flat_hash_map<std::string_view, Value, NameHash>;

enum class TestId : std::uint32_t {};

// Twice the number of a gate, plus one if its output is inverted. Gate 0 is the constant.
enum class Guard : std::uint32_t { never = 0, always = 1 };

constexpr Guard operator~(Guard guard) { return Guard{index_of(guard) ^ 1}; }
constexpr std::uint32_t gate_of(Guard guard) { return index_of(guard) >> 1; }
constexpr bool inverted(Guard guard) { return (index_of(guard) & 1) != 0; }

// Part of an atom: what a search found that some tests must be.
struct Setting {
  TestId test{};
  bool value = false;
};

class Circuit {
 public:
  static constexpr std::size_t sample_words = 4;
  static constexpr std::size_t tests_sampled_fully = 8;

  struct Gate {
    Guard left = Guard::never;  // `never` marks an input, whose `right` is the number of its test.
    Guard right = Guard::never;
    std::array<std::uint64_t, sample_words> samples{};

    bool is_input() const { return left == Guard::never; }
    TestId test() const { return TestId{index_of(right)}; }
  };

  explicit Circuit(Meter& meter) : meter_(meter), gates_(1) {}

  // The condition must outlive the circuit, which keeps views of its names.
  Guard guard_of(const syntax::Condition& condition);
  Guard guard_of(TestId test) const { return inputs_[index_of(test)]; }

  Guard both(Guard first, Guard second) {
    if (first > second) std::swap(first, second);
    if (first == Guard::never || first == ~second) return Guard::never;
    return first == Guard::always || first == second ? second : gate_for(first, second);
  }
  Guard either(Guard first, Guard second) { return ~both(~first, ~second); }

  std::size_t size() const { return gates_.size(); }
  const Gate& gate(std::uint32_t number) const { return gates_[number]; }
  std::size_t test_count() const { return names_.size(); }
  std::string_view name_of(TestId test) const { return names_[index_of(test)]; }

  std::uint64_t samples(Guard guard, std::size_t word) const {
    return gates_[gate_of(guard)].samples[word] ^ -std::uint64_t{inverted(guard)};
  }

  bool holds_in_sample(Guard guard, std::uint32_t sample) const {
    return (samples(guard, sample / 64) >> (sample % 64) & 1) != 0;
  }

  // Visits the gates under `root` that are not yet `known`, inputs first. A visit must make its gate known. Guards
  // can be millions of gates deep, hence no recursion.
  template <class Known, class Visit>
  void walk(Guard root, Known known, Visit visit) {
    path_.assign(1, gate_of(root));
    while (!path_.empty()) {
      meter_.tick();
      const std::uint32_t number = path_.back();
      const Gate& top = gates_[number];
      if (number == 0 || known(number)) {
        path_.pop_back();
      } else if (!top.is_input() && !known(gate_of(top.left))) {
        path_.push_back(gate_of(top.left));
      } else if (!top.is_input() && !known(gate_of(top.right))) {
        path_.push_back(gate_of(top.right));
      } else {
        path_.pop_back();
        visit(number, top);
      }
    }
  }

 private:
  Guard input_for(std::string_view name);
  Guard gate_for(Guard older, Guard newer);
  void gather_conjuncts(const syntax::Condition& condition, bool negated);

  Meter& meter_;
  std::vector<Gate> gates_;
  absl::flat_hash_map<std::uint64_t, Guard> by_operands_;
  ByName<Guard> by_name_;
  std::vector<std::string_view> names_;
  std::vector<Guard> inputs_;
  std::vector<Guard> conjuncts_;
  std::vector<std::uint32_t> path_;
};

}  // namespace arden::optimized::kat
