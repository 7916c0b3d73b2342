// How many cases were compared, and why the others were not.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>

#include "fuzz/model/distinct.h"

namespace arden::fuzz {

struct Counts {
  std::uint64_t yes = 0;  // agreed, and the answer is yes
  std::uint64_t no = 0;   // agreed, and the answer is no
  std::uint64_t found = 0;
  std::uint64_t skipped = 0;

  std::uint64_t agreed() const { return yes + no; }
  std::uint64_t compared() const { return agreed() + found; }
  std::uint64_t total() const { return compared() + skipped; }
  Counts& operator+=(const Counts& more);
  bool operator==(const Counts&) const = default;
};

// What became of the valid cases that an engine was really asked.
struct Reach {
  std::uint64_t compared = 0;
  std::uint64_t skipped = 0;
  std::string reason;  // of most skips, if one reason has a majority
  std::uint64_t reason_lead = 0;

  std::uint64_t asked() const { return compared + skipped; }
  bool is_mostly_skipped() const { return skipped > compared; }
  Reach& operator+=(const Reach& more);
  bool operator==(const Reach&) const = default;
};

// Compared cases, by the Basis of the truth that they were held to.
struct Judges {
  static constexpr auto names = std::to_array<const char*>({"papers", "proved", "tested", "recorded"});

  std::array<std::uint64_t, names.size()> cases{};

  Judges& operator+=(const Judges& more);
  bool operator==(const Judges&) const = default;
};

template <class Row>
using ByName = std::map<std::string, Row, std::less<>>;

template <class Row>
Row& row_of(ByName<Row>& rows, std::string_view name) {
  const auto row = rows.find(name);
  return row != rows.end() ? row->second : rows[std::string(name)];
}

template <class Row>
Row sum_of(const ByName<Row>& rows) {
  Row sum;
  for (const auto& [name, row] : rows) sum += row;
  return sum;
}

struct Tally {
  // A case counts once under its kind, its stage and each of its features: found if any engine was wrong, agreed if
  // none was and one agreed, and otherwise skipped. Under `engines` each answer counts.
  ByName<Counts> kinds;
  ByName<Counts> stages;
  ByName<Counts> features;
  ByName<Counts> engines;
  ByName<std::uint64_t> skips;
  ByName<Judges> judges;        // by kind
  ByName<Distinct> subjects;    // by kind: the patterns, claims or programs of the compared cases
  ByName<ByName<Reach>> reach;  // by kind, and then by feature or detail, or under `whole_kind`
  std::uint64_t tables_proved = 0;
  // Raw bytes given to the parsers. They are no cases, and are in no total.
  ByName<Counts> readers;

  static constexpr std::string_view whole_kind = "all";

  Counts total() const { return sum_of(kinds); }
  std::uint64_t distinct_of(std::string_view kind) const;
  Reach reach_of(std::string_view kind, std::string_view part = whole_kind) const;
  // In all kinds together.
  Reach reach_of_feature(std::string_view feature) const;
  void add_skips(std::string_view reason, std::uint64_t count);
  Tally& operator+=(const Tally& more);
  bool operator==(const Tally&) const = default;
};

}  // namespace arden::fuzz
