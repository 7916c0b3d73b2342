#include "optimized/regex/groups/script.h"

#include <algorithm>
#include <cstring>

#include "optimized/regex/needles/needles.h"
#include "syntax/utf8.h"

namespace arden::regex::find {
namespace {

using Op = Instruction::Kind;

constexpr std::size_t max_instructions = 60'000;
constexpr std::size_t max_turn_tables = 4096;
constexpr std::size_t max_classes = 512;

SymbolTable table_of(const SymbolSet& symbols) {
  SymbolTable table;
  for (std::size_t symbol = 0; symbol < table.size(); ++symbol) table[symbol] = symbols[symbol];
  return table;
}

SymbolSet symbols_after(Condition condition) {
  const auto may_precede = [&](Beside after) {
    return std::ranges::any_of(all_besides, [&](Beside before) { return condition.holds(before, after); });
  };
  SymbolSet symbols = may_precede(Beside::other) || may_precede(Beside::wide_word) ? ~SymbolSet{} : SymbolSet{};
  for (std::size_t byte = 0; byte < first_wide; ++byte) symbols[byte] = may_precede(ascii_besides[byte]);
  return symbols.set(end_symbol, may_precede(Beside::edge));
}

// That of a set with one member, or with two that differ in one bit, as the cases of an ASCII letter do.
std::optional<ShortLiteral> literal_of(const CharSet& set) {
  if (set.ascii.count() > 2 || set.wide.size() + (set.ascii.any() ? 1 : 0) != 1) return std::nullopt;
  const std::vector<Range> ranges = set.ranges();
  const char32_t first = ranges.front().first;
  const char32_t differing = first ^ ranges.back().last;
  if (std::popcount<std::uint32_t>(differing) > (first < first_wide ? 1 : 0)) return std::nullopt;
  std::string encoded;
  syntax::append_utf8(encoded, first);
  ShortLiteral literal{.mask = low_bits(8 * encoded.size()) ^ differing,
                       .length = static_cast<std::uint32_t>(encoded.size())};
  for (std::size_t i = 0; i < encoded.size(); ++i)
    literal.value |= std::uint64_t{static_cast<std::uint8_t>(encoded[i])} << 8 * i;
  return literal;
}

bool is_literal(const Instruction& instruction) {
  return instruction.kind == Op::byte || instruction.kind == Op::literal;
}

}  // namespace

std::unique_ptr<Script> Script::of(const Source& source) {
  if (source.has_empty_loop) return nullptr;
  Graph graph(source, Form::counted);
  const auto is_class = [](const CharSet& set) { return set.wide.size() > 1 || set.ascii.count() > 2; };
  const std::size_t classes =
      std::ranges::count_if(source.sets, is_class) + std::ranges::count(graph.runs, true, &SetRepeat::lazy);
  if (graph.vertices.size() > max_instructions || classes > max_classes) return nullptr;
  return std::make_unique<Script>(source, std::move(graph));
}

Script::Script(const Source& source, Graph graph)
    : source_(source),
      graph_(std::move(graph)),
      firsts_of_sets_(source.sets.size()),
      firsts_(graph_.vertices.size()),
      instructions_(firsts_.size()),
      turns_(firsts_.size()),
      classes_of_sets_(source.sets.size()) {
  for (std::size_t set = 0; set < source.sets.size(); ++set) {
    const ByteSet bytes = first_bytes(source.sets[set]);
    for (std::size_t byte = 0; byte < bytes.size(); ++byte) firsts_of_sets_[set][byte] = bytes[byte];
  }
  for (bool changed = true; std::exchange(changed, false);) {
    for (std::size_t i = 0; i < firsts_.size(); ++i) {
      const SymbolSet symbols = firsts_by_successors(graph_.vertices[i]);
      changed |= std::exchange(firsts_[i], symbols) != symbols;
    }
  }
  for (std::uint32_t i = 1; i < instructions_.size(); ++i) instructions_[i] = translate(graph_.vertices[i], i);
  idle = &classes_.emplace_back(ScannedClass{.set = VectorClass(first_characters().complement())});
}

CharSet Script::first_characters() const {
  CharSet characters;
  std::vector<bool> is_visited(graph_.vertices.size());
  std::vector<bool> is_added(source_.sets.size());
  for (std::vector<VertexId> pending = {graph_.start}; !pending.empty();) {
    const Vertex& vertex = graph_[pending.back()];
    const bool is_new = !is_visited[static_cast<std::size_t>(pending.back())];
    is_visited[static_cast<std::size_t>(pending.back())] = true;
    pending.pop_back();
    if (!is_new) continue;
    if (vertex.kind == Vertex::Kind::accept) return CharSet{}.complement();
    const bool is_run = vertex.kind == Vertex::Kind::run;
    if (is_run || vertex.kind == Vertex::Kind::read) {
      const std::uint32_t set = is_run ? graph_.runs[vertex.number].set : vertex.number;
      if (!is_added[set]) characters.add(source_.sets[set]);
      is_added[set] = true;
      if (!is_run || graph_.runs[vertex.number].min > 0) continue;
    }
    pending.push_back(vertex.next);
    if (vertex.kind == Vertex::Kind::fork) pending.push_back(vertex.other);
  }
  characters.normalize();
  return characters;
}

SymbolSet Script::firsts_by_successors(const Vertex& vertex) const {
  switch (vertex.kind) {
    case Vertex::Kind::accept:
      return ~SymbolSet{};
    case Vertex::Kind::read:
      return firsts_of_sets_[vertex.number];
    case Vertex::Kind::fork:
      return firsts(vertex.next) | firsts(vertex.other);
    case Vertex::Kind::look:
      return firsts(vertex.next) & symbols_after(graph_.conditions[vertex.number]);
    case Vertex::Kind::save:
      return firsts(vertex.next);
    case Vertex::Kind::run:
      break;
  }
  const SetRepeat& repeat = graph_.runs[vertex.number];
  return firsts_of_sets_[repeat.set] | (repeat.min == 0 ? firsts(vertex.next) : SymbolSet{});
}

const TurnTable* Script::add_turns(std::uint32_t fork) {
  if (turn_tables_ == max_turn_tables) return nullptr;
  ++turn_tables_;
  TurnTable& table = *(turns_[fork] = std::make_unique<TurnTable>());
  const auto number_of = [](VertexId id) { return static_cast<std::uint16_t>(static_cast<std::uint32_t>(id) + 1); };
  for (std::size_t symbol = 0; symbol < table.size(); ++symbol) {
    const auto takes = [&](VertexId id) { return firsts(id)[symbol]; };
    // Passes over the forks that have only one way for this symbol.
    const auto settled = [&](VertexId id) {
      while (graph_[id].kind == Vertex::Kind::fork && takes(graph_[id].next) != takes(graph_[id].other)) {
        id = takes(graph_[id].next) ? graph_[id].next : graph_[id].other;
      }
      return id;
    };
    if (!takes(VertexId{fork})) continue;
    const VertexId id = settled(VertexId{fork});
    const bool is_doubtful = graph_[id].kind == Vertex::Kind::fork;
    table[symbol] = is_doubtful ? Turn{number_of(settled(graph_[id].next)), number_of(settled(graph_[id].other))}
                                : Turn{number_of(id), 0};
  }
  return &table;
}

ScannedClass* Script::class_of(std::uint32_t set) {
  ScannedClass*& known = classes_of_sets_[set];
  if (known == nullptr) known = &classes_.emplace_back(ScannedClass{.set = VectorClass(source_.sets[set])});
  return known;
}

// Some of the members that begin with none of the symbols, and all of those in ASCII.
ScannedClass* Script::class_without(const CharSet& set, const SymbolSet& symbols) {
  CharSet excluded;
  for (char32_t byte = 0; byte < first_wide; ++byte) excluded.ascii[byte] = symbols[byte];
  if ((symbols << 1 >> (first_wide + 1)).any()) excluded.add(Range{first_wide, syntax::max_code_point});
  return &classes_.emplace_back(ScannedClass{.set = VectorClass(set.without(excluded))});
}

// What follows has a lower number, and so has been translated, unless this is a fork.
Instruction Script::translate(const Vertex& vertex, std::uint32_t number) {
  const Instruction& next = instructions_[static_cast<std::size_t>(vertex.next)];
  if (vertex.kind == Vertex::Kind::read) return of_read(vertex);
  if (vertex.kind == Vertex::Kind::run) return of_run(vertex);
  if (vertex.kind == Vertex::Kind::fork) return {.kind = Op::fork, .number = number};
  if (vertex.kind == Vertex::Kind::look)
    return {.kind = Op::look, .next = &next, .condition = graph_.conditions[vertex.number]};
  const bool has_room = (vertex.is_certain ? next.saves[1] : next.note) == Instruction::no_save;
  Instruction joined = has_room ? next : Instruction{.kind = Op::pass, .next = &next};
  joined.has_marks = true;
  // The path that matches is the last to pass a certain save, so that needs no undoing.
  if (vertex.is_certain) {
    joined.saves = {vertex.number, joined.saves[0]};
  } else {
    joined.note = vertex.number;
  }
  return joined;
}

Instruction Script::of_count(std::uint32_t set, std::uint32_t count, const Instruction* next) {
  Instruction counted{.kind = Op::count, .min = count, .next = next, .members = class_of(set)};
  if (next->has_marks) return counted;
  if (next->kind == Op::count && next->members == counted.members) {
    counted = *next;
    counted.min += count;
  } else if (is_literal(*next)) {
    counted.literal = next->literal;
    counted.next = next->next;
  }
  return counted;
}

Instruction Script::of_read(const Vertex& vertex) {
  const Instruction* next = &instructions_[static_cast<std::size_t>(vertex.next)];
  std::optional<ShortLiteral> literal = literal_of(source_.sets[vertex.number]);
  if (!literal) return of_count(vertex.number, 1, next);
  if (is_literal(*next) && !next->has_marks && literal->length + next->literal.length <= 8) {
    literal->mask |= next->literal.mask << 8 * literal->length;
    literal->value |= next->literal.value << 8 * literal->length;
    literal->length += next->literal.length;
    next = next->next;
  }
  return {.kind = literal->mask == 0xFF ? Op::byte : Op::literal, .next = next, .literal = *literal};
}

Instruction Script::of_run(const Vertex& vertex) {
  const SetRepeat& repeat = graph_.runs[vertex.number];
  const std::uint32_t set = repeat.set;
  const Instruction& next = instructions_[static_cast<std::size_t>(vertex.next)];
  if (repeat.min == repeat.max) return of_count(set, repeat.min, &next);
  Instruction run{.kind = repeat.lazy ? Op::lazy : Op::greedy,
                  .min = repeat.min,
                  .max = repeat.max,
                  .next = &next,
                  .members = class_of(set)};
  // Whatever is given back begins with a member, so that is no use unless a member can follow. A lazy repeat
  // that no member can follow must take them all, as a greedy one would.
  const bool is_last_greedy = !repeat.lazy && next.kind == Op::accept;
  run.gives_back = !is_last_greedy && (firsts_of_sets_[set] & firsts(vertex.next)).any();
  if (!run.gives_back && repeat.max == unbounded && (repeat.min <= 1 || source_.sets[set].wide.empty())) {
    run.kind = Op::run;
    if (next.kind != Op::byte || next.saves[1] != Instruction::no_save || next.note != Instruction::no_save) return run;
    run.kind = Op::field;
    run.number = next.saves[0];
    run.literal = next.literal;
    run.next = next.next;
    return run;
  }
  if (is_literal(next)) run.literal = next.literal;
  run.follows = &symbol_tables_.emplace_back(table_of(firsts(vertex.next)));
  if (repeat.lazy) run.passed = class_without(source_.sets[set], firsts(vertex.next));
  return run;
}

}  // namespace arden::regex::find
