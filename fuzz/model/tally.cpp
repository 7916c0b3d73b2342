#include "fuzz/model/tally.h"

#include <algorithm>

namespace arden::fuzz {
namespace {

template <class Row>
void add_rows(ByName<Row>& rows, const ByName<Row>& more) {
  for (const auto& [name, row] : more) rows[name] += row;
}

}  // namespace

Counts& Counts::operator+=(const Counts& more) {
  yes += more.yes;
  no += more.no;
  found += more.found;
  skipped += more.skipped;
  return *this;
}

// The reason is chosen by Boyer and Moore's majority vote.
Reach& Reach::operator+=(const Reach& more) {
  compared += more.compared;
  skipped += more.skipped;
  if (more.reason == reason) {
    reason_lead += more.reason_lead;
  } else if (more.reason_lead <= reason_lead) {
    reason_lead -= more.reason_lead;
  } else {
    reason = more.reason;
    reason_lead = more.reason_lead - reason_lead;
  }
  return *this;
}

Judges& Judges::operator+=(const Judges& more) {
  std::ranges::transform(cases, more.cases, cases.begin(), std::plus());
  return *this;
}

std::uint64_t Tally::distinct_of(std::string_view kind) const {
  const auto distinct = subjects.find(kind);
  const auto counts = kinds.find(kind);
  if (distinct == subjects.end() || counts == kinds.end()) return 0;
  return std::min(distinct->second.estimate(), counts->second.compared());
}

Reach Tally::reach_of(std::string_view kind, std::string_view part) const {
  const auto parts = reach.find(kind);
  if (parts == reach.end()) return {};
  const auto row = parts->second.find(part);
  return row == parts->second.end() ? Reach() : row->second;
}

Reach Tally::reach_of_feature(std::string_view feature) const {
  Reach sum;
  for (const auto& [kind, parts] : reach) sum += reach_of(kind, feature);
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
  for (const auto rows : {&Tally::kinds, &Tally::stages, &Tally::features, &Tally::engines, &Tally::readers}) {
    add_rows(this->*rows, more.*rows);
  }
  add_rows(judges, more.judges);
  add_rows(subjects, more.subjects);
  for (const auto& [kind, parts] : more.reach) add_rows(reach[kind], parts);
  for (const auto& [reason, count] : more.skips) add_skips(reason, count);
  tables_proved += more.tables_proved;
  return *this;
}

}  // namespace arden::fuzz
