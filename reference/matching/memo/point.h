// A point on a path through a term: all that the rest of the path depends on, and no more.
#pragma once

#include <cstdint>
#include <map>
#include <unordered_map>
#include <utility>
#include <vector>

#include "reference/matching/memo/lists.h"
#include "reference/matching/state.h"

namespace arden::reference::matching::memo {

struct Task {
  enum class Stage : std::uint8_t { enter, leave };

  const Term* term = nullptr;
  Stage stage = Stage::enter;
  EmptyRound if_empty = EmptyRound::goes_on;  // on leaving a round
  std::uint32_t done = 0;                     // the parts of a sequence, or the rounds of a repeat, that are behind
  bool operator==(const Task&) const = default;
};

// What is left to do: the definition's `then`, as data. Equal lists have equal ids.
class Agendas {
 public:
  using Id = Lists<Task>::Id;

  Id push(const Task& task, Id rest) {
    const auto [entry, is_new] = ids_.try_emplace({task, rest});
    if (is_new) entry->second = lists_.push(task, rest);
    return entry->second;
  }

  const Task& head(Id agenda) const { return lists_.head(agenda); }
  Id tail(Id agenda) const { return lists_.tail(agenda); }
  std::size_t bytes() const { return 4 * lists_.bytes(); }

 private:
  struct Hash {
    std::size_t operator()(const std::pair<Task, Id>& key) const {
      return hash_of(reinterpret_cast<std::uintptr_t>(key.first.term), key.first.stage, key.first.done, key.second);
    }
  };

  Lists<Task> lists_;
  std::unordered_map<std::pair<Task, Id>, Id, Hash> ids_;
};

// The groups that backreferences name. No other group has a bearing on where a path goes.
struct Recall {
  Groups groups;
  std::vector<Position> entered_at;  // while a group is open
  auto operator<=>(const Recall&) const = default;
};

enum class RecallId : std::uint32_t { blank };

class Recalls {
 public:
  explicit Recalls(std::size_t groups) { id_of({Groups(groups), std::vector<Position>(groups)}); }

  RecallId id_of(Recall recall) {
    const auto [entry, is_new] = ids_.try_emplace(std::move(recall), static_cast<RecallId>(recalls_.size()));
    if (is_new) recalls_.push_back(&entry->first);
    return entry->second;
  }

  const Recall& operator[](RecallId id) const { return *recalls_[static_cast<std::size_t>(id)]; }
  std::size_t bytes() const { return recalls_.size() * (160 + 16 * recalls_.front()->groups.size()); }

 private:
  std::map<Recall, RecallId> ids_;
  std::vector<const Recall*> recalls_;
};

inline constexpr Position nowhere = endless;

struct Point {
  Agendas::Id agenda = Agendas::Id::empty;
  Position at = 0;
  // Of the open rounds that have a rule for being empty, how many have taken no text yet. They are the innermost.
  // A path that must take some text starts with 1.
  std::uint32_t empty_rounds = 0;
  Position target = nowhere;  // where the path must end, if that is fixed
  RecallId recall = RecallId::blank;
  bool operator==(const Point&) const = default;
};

}  // namespace arden::reference::matching::memo
