#include "optimized/regex/ordered/threads.h"

#include <algorithm>
#include <utility>

namespace arden::regex::find {

Stepper::Stepper(const Source& source, const Graph& graph, Form form)
    : source_(source), graph_(graph), is_backward_(form == Form::backward), visits_(graph.vertices.size()) {
  for (const Beside side : all_besides) {
    const auto matters = [&](Condition condition) { return condition.tells_apart(side, Beside::other); };
    before_as[static_cast<std::size_t>(side)] = std::ranges::any_of(graph.conditions, matters) ? side : Beside::other;
  }
}

Threads Stepper::first(Beside before) const {
  Threads threads{.before = before_as[static_cast<std::size_t>(before)],
                  .phase = is_backward_ ? Phase::spent : Phase::seeking};
  if (is_backward_) threads.vertices.push_back(graph_.start);
  return threads;
}

Beside Stepper::beside(char32_t character) const {
  return character == edge_of_text ? Beside::edge : source_.neighbours.of(character);
}

void Stepper::forget_visits() {
  if (++round_ != 0) return;
  std::ranges::fill(visits_, 0);
  round_ = 1;
}

// Adds the readers that a vertex leads to, best first. Returns whether it leads to a match, which ends the list.
bool Stepper::follow(VertexId id, Beside before, Beside after) {
  bool accepts = false;
  for (pending_.clear();; id = pending_.back(), pending_.pop_back()) {
    while (std::exchange(visits_[static_cast<std::size_t>(id)], round_) != round_) {
      const Vertex& vertex = graph_[id];
      if (vertex.kind == Vertex::Kind::accept) branch_ = vertex.number;
      if (vertex.kind == Vertex::Kind::accept && !is_backward_) return true;
      accepts |= vertex.kind == Vertex::Kind::accept;
      if (vertex.kind == Vertex::Kind::read) readers_.push_back(id);
      if (vertex.kind == Vertex::Kind::fork) pending_.push_back(vertex.other);
      const bool passes = vertex.kind == Vertex::Kind::look && graph_.conditions[vertex.number].holds(before, after);
      if (passes || vertex.kind == Vertex::Kind::fork) id = vertex.next;
    }
    if (pending_.empty()) return accepts;
  }
}

std::uint32_t Stepper::close(const Threads& from, Beside after) {
  forget_visits();
  readers_.clear();
  std::uint32_t events = from.doomed > 0 ? event::carries : 0;
  for (std::size_t i = 0; i < from.doomed; ++i) follow(from.vertices[i], from.before, after);
  oldest_until_ = doomed_until_ = readers_.size();
  for (std::size_t i = from.doomed; i < from.vertices.size() && (is_backward_ || (events & event::matches) == 0); ++i) {
    const bool is_oldest = i < from.doomed + from.oldest;
    if (follow(from.vertices[i], from.before, after)) events |= event::matches | (is_oldest ? event::oldest : 0);
    if (is_oldest) oldest_until_ = readers_.size();
  }
  old_until_ = readers_.size();
  if (from.phase == Phase::seeking && (events & event::matches) == 0 && follow(graph_.start, from.before, after)) {
    events |= event::matches | event::empty;
  }
  return events | ((events & event::matches) != 0 ? branch_ << event::branch_shift : 0);
}

// Takes some of the readers over the character, and returns how many threads that adds.
std::size_t Stepper::advance(std::size_t first, std::size_t last, char32_t character, Threads& to) {
  const std::size_t before = to.vertices.size();
  for (std::size_t i = first; i < last; ++i) {
    const Vertex& reader = graph_[readers_[i]];
    if (source_.sets[reader.number].contains(character) &&
        std::exchange(visits_[static_cast<std::size_t>(reader.next)], round_) != round_) {
      to.vertices.push_back(reader.next);
    }
  }
  return to.vertices.size() - before;
}

std::uint32_t Stepper::plain_step(const Threads& from, char32_t character, Threads& to) {
  const Beside after = beside(character);
  std::uint32_t events = close(from, after);
  forget_visits();
  to.before = before_as[static_cast<std::size_t>(after)];
  to.vertices.clear();
  to.doomed = advance(0, doomed_until_, character, to);
  std::ranges::sort(to.vertices);
  to.oldest = advance(doomed_until_, oldest_until_, character, to);
  const std::size_t old = to.oldest + advance(oldest_until_, old_until_, character, to);
  const std::size_t fresh = advance(old_until_, readers_.size(), character, to);
  if (old == 0 && fresh > 0) {
    events |= event::begins;
    to.oldest = fresh;
  }
  if (is_backward_) std::ranges::sort(to.vertices);

  const bool has_match = !is_backward_ && ((events & event::matches) != 0 || from.phase == Phase::matched);
  to.phase = has_match ? Phase::matched : is_backward_ || source_.is_anchored ? Phase::spent : Phase::seeking;
  if (old + fresh > 0) return events;
  if (to.phase != Phase::seeking || character == edge_of_text)
    return events | event::ends | (has_match ? event::found : 0);
  return events | (to.doomed == 0 ? event::idles : 0);
}

// If a match ends here for certain and its start is known, the next search takes this character in the same step.
std::uint32_t Stepper::step(const Threads& from, char32_t character, Threads& to) {
  const std::uint32_t events = plain_step(from, character, to);
  constexpr std::uint32_t is_final = event::ends | event::oldest;
  if ((events & is_final) != is_final || source_.is_anchored || character == edge_of_text) return events;
  restarted_.before = from.before;
  restarted_.doomed = from.doomed;
  restarted_.vertices.assign(from.vertices.begin(), from.vertices.begin() + from.doomed);
  const std::uint32_t next_events = plain_step(restarted_, character, continued_);
  if ((next_events & event::matches) != 0) return events;
  std::swap(to, continued_);
  return next_events | event::emits | events >> event::branch_shift << event::branch_shift;
}

void Stepper::after_match(const Threads& from, char32_t character, bool dooms, Phase phase, Threads& to) {
  close(from, beside(character));
  to.before = from.before;
  to.phase = phase;
  to.oldest = 0;
  to.vertices.assign(readers_.begin(),
                     readers_.begin() + static_cast<std::ptrdiff_t>(dooms ? readers_.size() : doomed_until_));
  std::ranges::sort(to.vertices);
  to.doomed = to.vertices.size();
}

}  // namespace arden::regex::find
