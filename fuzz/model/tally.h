// How many cases were compared, by target, by feature and by engine, and why the others were not.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>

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

template <class Value>
using ByName = std::map<std::string, Value, std::less<>>;

struct Tally {
  // A case counts once under its target and each of its features: found if any engine was wrong, agreed if none
  // was and one agreed, and otherwise skipped. Under `engines` each answer counts.
  ByName<Counts> targets;
  ByName<Counts> features;
  ByName<Counts> engines;
  ByName<std::uint64_t> skips;

  Counts total() const;
  void add_skips(std::string_view reason, std::uint64_t count);
  Tally& operator+=(const Tally& more);
  bool operator==(const Tally&) const = default;
};

Counts& row_of(ByName<Counts>& rows, std::string_view name);

void to_json(nlohmann::ordered_json& json, const Counts& counts);
void from_json(const nlohmann::ordered_json& json, Counts& counts);
void to_json(nlohmann::ordered_json& json, const Tally& tally);
void from_json(const nlohmann::ordered_json& json, Tally& tally);

}  // namespace arden::fuzz
