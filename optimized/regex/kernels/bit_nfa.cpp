#include "optimized/regex/kernels/bit_nfa.h"

#include <algorithm>
#include <bitset>

#include "optimized/regex/kernels/speculation.h"

namespace arden::regex {
namespace {

constexpr std::size_t max_positions = 256;
constexpr std::size_t max_bit_nodes = 8 * max_positions;
constexpr std::size_t max_bit_letters = 4096;

template <class Bits>
struct Jump {
  Bits from;
  Bits to;
};

// The nodes that read a letter, by what follows.
template <class Bits>
struct Readers {
  Bits shifting;
  Bits staying;
  Bits all;
};

template <class Bits>
Bits step_bits(Bits state, const Readers<Bits>& readers, std::span<const Jump<Bits>> jumps) {
  Bits next = (state & readers.shifting) << 1 | (state & readers.staying);
  for (const Jump<Bits>& jump : jumps) next |= (state & readers.all & jump.from) != Bits{} ? jump.to : Bits{};
  return next;
}

// One word, over bytes that are each a character. With the number of jumps fixed, the lanes' loop has no inner one.
template <std::size_t jump_count>
struct WordMachine {
  std::uint64_t step(std::uint64_t state, std::size_t byte) const {
    const Readers<std::uint64_t> readers{tables[byte], tables[256 + byte], tables[512 + byte]};
    return step_bits<std::uint64_t>(state, readers, {jumps, jump_count});
  }
  std::uint64_t guess(std::uint64_t state, std::size_t byte) const { return step(state != 0 ? state : start, byte); }

  const std::uint64_t* tables;
  const Jump<std::uint64_t>* jumps;
  std::uint64_t start;
};

constexpr std::size_t max_word_jumps = 3;

bool is_ascii(Bytes text) {
  std::uint8_t all = 0;
  for (const std::uint8_t byte : text) all |= byte;
  return all < first_wide;
}

template <class Bits>
class BitRunOf final : public BitRun {
 public:
  // `positions` descend, so that a node's successor is usually the next bit, and the accepting node is the last.
  BitRunOf(const Nfa& nfa, std::vector<NodeId> positions, bool tiny_blocks)
      : nfa_(nfa),
        closure_(nfa),
        positions_(std::move(positions)),
        accept_(Bits{1} << (positions_.size() - 1)),
        found_(nfa.scope == Scope::search ? accept_ : Bits{}),
        start_(reached_from({&nfa.starts.front(), 1})),
        state_(start_),
        readers_(nfa.alphabet.size(), {{}, found_, {}}),
        tiny_blocks_(tiny_blocks) {
    for (std::size_t position = 0; position + 1 < positions_.size(); ++position) add_position(position);
    if constexpr (is_word) {
      if (!beats_warm_cache()) return;
      if (jumps_.size() > 1) jumps_.resize(max_word_jumps);
      for (const auto member : {&Readers<Bits>::shifting, &Readers<Bits>::staying, &Readers<Bits>::all}) {
        for (char32_t byte = 0; byte < 256; ++byte)
          byte_tables_.push_back(readers_of(byte < first_wide ? byte : stray_byte).*member);
      }
    }
  }

  void restart() override {
    state_ = start_;
    partial_ = {};
  }

  void resume(std::span<const NodeId> nodes, PartialCharacter partial) override {
    state_ = reached_from(nodes);
    partial_ = partial;
  }

  void feed(std::string_view piece) override {
    for (Bytes text = bytes_of(piece); !text.empty() && !settled();) {
      const std::size_t size = block_size(text.size(), tiny_blocks_);
      const Bytes block = size > 0 ? text.first(size) : text;
      if (size == 0 || !run_lanes(block)) decode(block);
      text = text.subspan(block.size());
    }
  }

  bool accepts() override {
    Bits state = state_;
    PartialCharacter(partial_).finish([&](char32_t stray) { state = step(state, stray); });
    return (state & accept_) != Bits{};
  }

  bool settled() const override { return state_ == Bits{} || (state_ & found_) != Bits{}; }
  bool beats_warm_cache() const override { return is_word && jumps_.size() <= max_word_jumps; }

 private:
  static constexpr bool is_word = std::is_same_v<Bits, std::uint64_t>;

  Bits reached_from(std::span<const NodeId> nodes) {
    closure_.compute(nodes, Neighbour::other, Neighbour::other);
    Bits bits = closure_.accepts() ? accept_ : Bits{};
    for (const NodeId reader : closure_.readers()) {
      bits |= Bits{1} << (std::ranges::lower_bound(positions_, reader, std::greater()) - positions_.begin());
    }
    return bits;
  }

  void add_position(std::size_t position) {
    const Node& node = nfa_[positions_[position]];
    const Bits self = Bits{1} << position;
    const Bits follow = reached_from({&node.next, 1});
    for (std::size_t letter = 0; letter < readers_.size(); ++letter) {
      if (!nfa_.reads(node, nfa_.alphabet.sample(static_cast<Letter>(letter)))) continue;
      readers_[letter].shifting |= self & follow >> 1;
      readers_[letter].staying |= self & follow;
      readers_[letter].all |= self;
    }
    const Bits far = follow & ~(self | self << 1);
    if (far == Bits{}) return;
    const auto jump = std::ranges::find(jumps_, far, &Jump<Bits>::to);
    (jump != jumps_.end() ? *jump : jumps_.emplace_back(Jump<Bits>{{}, far})).from |= self;
  }

  const Readers<Bits>& readers_of(char32_t character) const {
    return readers_[static_cast<std::size_t>(nfa_.alphabet.letter_of(character))];
  }

  Bits step(Bits state, char32_t character) const { return step_bits<Bits>(state, readers_of(character), jumps_); }

  void decode(Bytes text) {
    Bits state = state_;
    PartialCharacter partial = partial_;
    for (const std::uint8_t byte : text) {
      if (byte < first_wide && partial.seen == 0) {
        state = step(state, byte);
      } else {
        partial.feed(byte, [&](char32_t character) { state = step(state, character); });
      }
    }
    state_ = state;
    partial_ = partial;
  }

  bool run_lanes([[maybe_unused]] Bytes block) {
    if constexpr (is_word) {
      if (!beats_warm_cache() || partial_.seen > 0 || (nfa_.has_wide_sets && !is_ascii(block))) return false;
      const auto run = [&]<std::size_t count>() {
        return speculation_.run(WordMachine<count>{byte_tables_.data(), jumps_.data(), start_}, state_, block);
      };
      state_ = jumps_.empty()       ? run.template operator()<0>()
               : jumps_.size() == 1 ? run.template operator()<1>()
                                    : run.template operator()<max_word_jumps>();
    }
    return is_word;
  }

  const Nfa& nfa_;
  Closure closure_;
  std::vector<NodeId> positions_;
  Bits accept_;
  Bits found_;  // In a search the accepting bit stays set.
  Bits start_;
  Bits state_;
  PartialCharacter partial_;
  std::vector<Readers<Bits>> readers_;  // by letter
  std::vector<Jump<Bits>> jumps_;
  std::vector<std::uint64_t> byte_tables_;
  Speculation speculation_;
  bool tiny_blocks_;
};

}  // namespace

std::unique_ptr<BitRun> BitRun::create(const Nfa& nfa, bool tiny_blocks) {
  if (nfa.has_looks || nfa.nodes.size() > max_bit_nodes || nfa.alphabet.size() > max_bit_letters) return nullptr;
  std::vector<NodeId> positions;
  for (std::size_t id = nfa.nodes.size(); id-- > 0;) {
    if (nfa.nodes[id].kind != Node::Kind::fork) positions.push_back(static_cast<NodeId>(id));
  }
  if (positions.size() > max_positions) return nullptr;
  if (positions.size() <= 64) return std::make_unique<BitRunOf<std::uint64_t>>(nfa, std::move(positions), tiny_blocks);
  return std::make_unique<BitRunOf<std::bitset<max_positions>>>(nfa, std::move(positions), tiny_blocks);
}

}  // namespace arden::regex
