// Terms as a graph of instructions, whose paths in order of preference are the results. Equal instructions are one
// instruction, so two patterns share the graph from where they no longer differ.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <tuple>
#include <vector>

#include "optimized/rewrites/terms.h"

namespace arden::rewrites {

enum class Address : std::uint32_t { fail, accept };

struct Instruction {
  enum class Kind : std::uint8_t {
    fail,
    accept,
    step,         // over a character of set `number`
    step_back,    // likewise, leftwards
    fork,         // To `next` if that reaches the end of the atomic part at depth `number`, and otherwise to `other`.
    fork_once,    // The same, but a path dies if it comes here twice at one position.
    either,       // To both, of which at most one succeeds.
    commit,       // The atomic part at depth `number` ends.
    begin_round,  // of a repeat whose body can be empty
    end_round,    // To `other`, if no text has been taken since it began.
    test,         // of variable `number`
    write,        // Tag `number` is set to the position.
    unset,        // `tags`
    look,         // `other` must succeed from here, and its `tags` are kept.
    look_not,     // `other` must not.
    rewind,       // by `number` characters
    arrive,       // The position must be that from which the path was rewound.
  };

  Kind kind = Kind::fail;
  Address next = Address::fail;
  Address other = Address::fail;
  std::uint32_t number = 0;
  Tags tags;
};

class Program {
 public:
  Program(const Terms& terms, Work& work) : terms_(terms), work_(work) {}

  const Instruction& operator[](Address address) const { return instructions_[index_of(address)]; }
  std::size_t size() const { return instructions_.size(); }

  // The term, and then what is at `next`. Where the longest match wins, only the set of its ends is right.
  Address compile(TermId term, Address next) { return compile(term, next, {}); }

  Address add(const Instruction& instruction);
  // For a cycle: an address first, and what is there later.
  Address reserve();
  void fill(Address address, const Instruction& instruction) { instructions_[index_of(address)] = instruction; }
  // Forks of this kind to each of the addresses, the first preferred.
  Address fan_out(Instruction fork, std::span<const Address> targets);

 private:
  struct Setting {
    std::uint32_t depth = 0;  // of atomic parts
    bool leftwards = false;
    bool may_return = false;  // In a loop that can come round at one position, where no choice is made twice.
  };

  Address compile(TermId id, Address next, Setting setting);
  Address compile_anew(const Term& term, Address next, Setting setting);
  Address compile_behind(const Term& look);
  Address compile_repeat(const Term& repeat, Address next, Setting setting);
  Address compile_written_out(const Term& repeat, Address next, Setting setting);
  Address compile_round(const Term& repeat, std::uint64_t round, Address more, Address out, Setting setting);
  static Instruction fork_of(Address more, Address out, bool lazy, Setting setting);

  const Terms& terms_;
  Work& work_;
  std::vector<Instruction> instructions_ = {{Instruction::Kind::fail}, {Instruction::Kind::accept}};
  absl::flat_hash_map<std::tuple<Instruction::Kind, Address, Address, std::uint32_t, Tag, Tag>, Address> addresses_;
  absl::flat_hash_map<std::tuple<TermId, Address, std::uint32_t, bool>, Address> compiled_;
};

}  // namespace arden::rewrites
