#include "optimized/regex/groups/lockstep.h"

#include <algorithm>
#include <utility>

namespace arden::regex::find {
namespace {

constexpr std::size_t max_slots_of_paths = 1 << 22;
constexpr std::uint32_t no_slot = ~std::uint32_t{0};
// Stands for the character after the match, which no path may read.
constexpr char32_t end_of_match = stray_byte;

}  // namespace

Lockstep::Lockstep(const Source& source, bool tiny_blocks)
    : source_(source),
      graph_(source, Form::groups),
      slots_(2 * source.group_names.size()),
      visits_(graph_.vertices.size()) {
  const std::size_t readers = std::ranges::count(graph_.vertices, Vertex::Kind::read, &Vertex::kind);
  width_ = std::clamp<std::size_t>(tiny_blocks ? 6 : max_slots_of_paths / (readers + 1), 1, slots_.size());
  carried_.resize(width_);
}

const std::size_t* Lockstep::slots_of(Bytes text, Span match) {
  slots_[0] = match.start;
  slots_[1] = match.end;
  for (first_slot_ = 2; first_slot_ < slots_.size(); first_slot_ += width_) {
    pass(text, match);
    std::copy_n(carried_.begin(), std::min(width_, slots_.size() - first_slot_), &slots_[first_slot_]);
  }
  return slots_.data();
}

// Leaves in `carried_` the slots of the best path that ends where the match does.
void Lockstep::pass(Bytes text, Span match) {
  current_.vertices.assign(1, graph_.start);
  current_.slots.assign(width_, unset_slot);
  for (std::size_t at = match.start; at <= match.end;) {
    const Character character = at < match.end ? character_at(text, at) : Character{end_of_match, 1};
    ++round_;
    next_.vertices.clear();
    next_.slots.clear();
    for (std::size_t i = 0; i < current_.vertices.size(); ++i) {
      std::copy_n(&current_.slots[i * width_], width_, carried_.begin());
      if (follow(current_.vertices[i], text, at, character.value)) return;
    }
    std::swap(current_, next_);
    at += character.bytes;
  }
}

// Takes the paths from a vertex over the character, best first. Returns whether one ends the match.
bool Lockstep::follow(VertexId id, Bytes text, std::size_t at, char32_t character) {
  for (chores_.assign(1, {id, no_slot}); !chores_.empty();) {
    const Chore chore = chores_.back();
    chores_.pop_back();
    if (chore.slot != no_slot) {
      carried_[chore.slot] = chore.value;
      continue;
    }
    for (id = chore.vertex; std::exchange(visits_[static_cast<std::size_t>(id)], round_) != round_;
         id = graph_[id].next) {
      const Vertex& vertex = graph_[id];
      if (vertex.kind == Vertex::Kind::accept && character == end_of_match) return true;
      if (vertex.kind == Vertex::Kind::fork) chores_.push_back({vertex.other, no_slot});
      if (const std::size_t slot = vertex.number - first_slot_; vertex.kind == Vertex::Kind::save && slot < width_) {
        chores_.push_back({id, static_cast<std::uint32_t>(slot), std::exchange(carried_[slot], at)});
      }
      if (vertex.kind == Vertex::Kind::look && !source_.neighbours.holds(graph_.conditions[vertex.number], text, at))
        break;
      if (vertex.kind != Vertex::Kind::read) continue;
      if (source_.sets[vertex.number].contains(character)) {
        next_.vertices.push_back(vertex.next);
        next_.slots.insert(next_.slots.end(), carried_.begin(), carried_.end());
      }
      break;
    }
  }
  return false;
}

}  // namespace arden::regex::find
