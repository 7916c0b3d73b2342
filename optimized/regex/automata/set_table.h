// Turns the leaves of a pattern into sets of characters, and keeps each distinct set once.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <array>
#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "optimized/regex/automata/dialect.h"
#include "optimized/regex/automata/expression.h"

namespace arden::regex {

template <class Hash>
Hash AbslHashValue(Hash hash, const CharSet& set) {
  const std::string_view bytes(reinterpret_cast<const char*>(set.wide.data()), set.wide.size() * sizeof(Range));
  return Hash::combine(std::move(hash), std::hash<AsciiSet>{}(set.ascii), bytes);
}

class SetTable {
 public:
  SetTable(std::vector<CharSet>& sets, const Dialect& dialect) : sets_(sets), dialect_(dialect) {}

  SetId of(const syntax::Literal& literal);
  SetId of(const syntax::Dot& dot);
  SetId of(const syntax::CharClass& written) { return intern(members(written)); }
  SetId of(const syntax::ClassOperation& operation) { return intern(members(operation)); }
  SetId intern(CharSet set);

  // One allowance covers the ranges that are copied, sorted and folded, and whatever the caller charges.
  void add(CharSet& set, const CharSet& more);
  void charge(std::size_t work) { work_ += work; }
  bool exhausted() const { return work_ > 4'000'000; }
  // A property that has no table here, if one was met. Its set was taken to be empty.
  const std::string& unknown_name() const { return unknown_name_; }

 private:
  enum class Fold : std::uint8_t { none, simple, ascii };

  Fold fold_of(bool fold_case, syntax::Repertoire repertoire) const;
  static void widen(CharSet& set, Fold fold);
  SetId plain_set(char32_t ascii);
  CharSet members(const syntax::CharClass& written);
  CharSet members(const syntax::ClassOperation& operation);
  CharSet members(const syntax::NamedClass& name);
  const CharSet& named(const syntax::NamedClass& name, Fold fold);

  std::vector<CharSet>& sets_;
  const Dialect& dialect_;
  std::array<std::uint32_t, 128> plain_sets_until_{};  // For each character, its set plus one.
  absl::flat_hash_map<CharSet, SetId> ids_;
  absl::flat_hash_map<std::uint32_t, SetId> literals_;
  std::map<std::tuple<syntax::NamedClass::Family, std::string, bool, syntax::Repertoire, Fold>, CharSet> names_;
  std::size_t work_ = 0;
  std::string unknown_name_;
};

}  // namespace arden::regex
