// Keeps each distinct value once, so that equal values have equal ids.
#pragma once

#include <absl/container/node_hash_map.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace arden::rewrites {

template <class Id>
constexpr std::size_t index_of(Id id) {
  return static_cast<std::size_t>(id);
}

// References to its values stay valid.
template <class Id, class Value, class Hash = absl::Hash<Value>>
class Numbering {
 public:
  Numbering() = default;
  Numbering(const Numbering&) = delete;
  Numbering& operator=(const Numbering&) = delete;

  Id number(Value value) {
    const auto [entry, is_new] = ids_.try_emplace(std::move(value), static_cast<Id>(values_.size()));
    if (is_new) values_.push_back(&entry->first);
    return entry->second;
  }

  const Value& operator[](Id id) const { return *values_[index_of(id)]; }
  std::size_t size() const { return values_.size(); }

 private:
  absl::node_hash_map<Value, Id, Hash> ids_;
  std::vector<const Value*> values_;
};

}  // namespace arden::rewrites
