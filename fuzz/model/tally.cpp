#include "fuzz/model/tally.h"

#include "syntax/cases/json.h"

namespace arden::fuzz {

Counts& Counts::operator+=(const Counts& more) {
  yes += more.yes;
  no += more.no;
  found += more.found;
  skipped += more.skipped;
  return *this;
}

Counts& row_of(ByName<Counts>& rows, std::string_view name) {
  const auto row = rows.find(name);
  return row != rows.end() ? row->second : rows[std::string(name)];
}

Counts Tally::total() const {
  Counts sum;
  for (const auto& [name, counts] : targets) sum += counts;
  return sum;
}

void Tally::add_skips(std::string_view reason, std::uint64_t count) {
  // Candidates word their own reasons, and may never repeat one.
  constexpr std::size_t most_reasons = 100;
  constexpr std::size_t longest_reason = 200;
  reason = reason.substr(0, longest_reason);
  skips[std::string(skips.size() < most_reasons || skips.contains(reason) ? reason : "other reasons")] += count;
}

Tally& Tally::operator+=(const Tally& more) {
  for (const auto rows : {&Tally::targets, &Tally::features, &Tally::engines}) {
    for (const auto& [name, counts] : more.*rows) (this->*rows)[name] += counts;
  }
  for (const auto& [reason, count] : more.skips) add_skips(reason, count);
  return *this;
}

void to_json(syntax::Json& json, const Counts& counts) {
  json = {{"agreed", counts.agreed()},
          {"found", counts.found},
          {"skipped", counts.skipped},
          {"yes", counts.yes},
          {"no", counts.no}};
}

void from_json(const syntax::Json& json, Counts& counts) {
  counts = {json.at("yes"), json.at("no"), json.at("found"), json.at("skipped")};
}

void to_json(syntax::Json& json, const Tally& tally) {
  json = {{"total", tally.total()},
          {"targets", tally.targets},
          {"features", tally.features},
          {"engines", tally.engines},
          {"skips", tally.skips}};
}

void from_json(const syntax::Json& json, Tally& tally) {
  json.at("targets").get_to(tally.targets);
  json.at("features").get_to(tally.features);
  json.at("engines").get_to(tally.engines);
  json.at("skips").get_to(tally.skips);
}

}  // namespace arden::fuzz
