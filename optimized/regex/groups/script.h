// A pattern as instructions for the backtracker.
//
// Each choice looks at the next byte first, and leaves nothing to come back to if only one way can take it. So a
// one-pass pattern runs without a stack, and others use it only where they are in doubt.
#pragma once

#include <array>
#include <bitset>
#include <deque>
#include <memory>
#include <vector>

#include "optimized/regex/classes/vector_class.h"
#include "optimized/regex/program/graph.h"

namespace arden::regex::find {

// The byte at a position, or this at the end of the text.
inline constexpr std::size_t end_symbol = 256;
using SymbolSet = std::bitset<end_symbol + 1>;
using SymbolTable = std::array<bool, end_symbol + 1>;

// A class, and what it gave for the block of text that was last read with it.
struct ScannedClass {
  std::uint64_t block = 0;
  std::uint64_t outsiders = 0;
  VectorClass set;
};

// Up to eight bytes that must come next.
struct ShortLiteral {
  std::uint64_t mask = 0;
  std::uint64_t value = 0;
  std::uint32_t length = 0;
};

struct Instruction {
  enum class Kind : std::uint8_t {
    accept,
    pass,  // nothing but its marks

    look,     // `condition`
    byte,     // `literal`, of one byte
    literal,  // `literal`
    count,    // `min` characters of `members`, then `literal` if that has a length
    fork,     // as the table of the vertex `number` says
    field,    // all that `members` takes, at least `min` bytes, then a save of `number` and the one byte `literal`
    run,      // all that `members` takes, at least `min` bytes
    greedy,   // any other greedy repeat of `members`, which must be followed by `follows` and `literal`
    lazy,     // the same with no upper bound, and `passed` for the members that cannot follow
  };
  // The two slots of the whole match are written last, so until then they take the saves that are not wanted.
  static constexpr std::uint32_t no_save = 1;

  Kind kind = Kind::accept;
  bool gives_back = false;
  bool has_marks = false;        // Whether it has saves or a note.
  std::uint32_t note = no_save;  // A slot that takes the position first, unless backtracking undoes that.
  std::array<std::uint32_t, 2> saves{no_save, no_save};  // Slots that take the position first, and are never undone.
  std::uint32_t number = no_save;
  std::uint32_t min = 0;
  std::uint32_t max = 0;
  const Instruction* next = nullptr;
  ScannedClass* members = nullptr;
  ShortLiteral literal;
  ScannedClass* passed = nullptr;
  const SymbolTable* follows = nullptr;
  Condition condition;
};

// Where a fork goes on a symbol, and where it comes back to. Each is the number of an instruction plus one, or 0.
struct Turn {
  std::uint16_t first;
  std::uint16_t second;
};
using TurnTable = std::array<Turn, end_symbol + 1>;

class Script {
 public:
  // Null if the pattern is too large, or has a loop that can go round without reading, where backtracking differs.
  static std::unique_ptr<Script> of(const Source& source);
  Script(const Source& source, Graph graph);

  const Instruction* start() const { return &instructions_[static_cast<std::size_t>(graph_.start)]; }
  const Instruction* numbered(std::uint16_t number) const { return &instructions_[number - 1]; }
  // Tables are made as their forks are reached. Null if there are too many.
  const TurnTable* turns(std::uint32_t fork) { return turns_[fork] ? turns_[fork].get() : add_turns(fork); }

  ScannedClass* idle = nullptr;  // the characters that no match begins with

 private:
  const SymbolSet& firsts(VertexId id) const { return firsts_[static_cast<std::size_t>(id)]; }
  SymbolSet firsts_by_successors(const Vertex& vertex) const;
  const TurnTable* add_turns(std::uint32_t fork);
  ScannedClass* class_of(std::uint32_t set);
  ScannedClass* class_without(const CharSet& set, const SymbolSet& symbols);
  Instruction translate(const Vertex& vertex, std::uint32_t number);
  Instruction of_read(const Vertex& vertex);
  Instruction of_run(const Vertex& vertex);
  Instruction of_count(std::uint32_t set, std::uint32_t count, const Instruction* next);
  CharSet first_characters() const;

  const Source& source_;
  Graph graph_;
  std::vector<SymbolSet> firsts_of_sets_;
  std::vector<SymbolSet> firsts_;  // For each vertex, the symbols with which a path from it can go on.
  std::vector<Instruction> instructions_;
  std::vector<std::unique_ptr<TurnTable>> turns_;
  std::size_t turn_tables_ = 0;
  std::vector<ScannedClass*> classes_of_sets_;
  std::deque<ScannedClass> classes_;
  std::deque<SymbolTable> symbol_tables_;
};

}  // namespace arden::regex::find
