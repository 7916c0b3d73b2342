// How a fuzz target reports to the arden that started it: one JSON object a line on standard output.
#pragma once

#include <cstdio>
#include <optional>

#include "fuzz/base/child_streams.h"
#include "fuzz/kinds/enumeration.h"
#include "fuzz/model/finding.h"
#include "fuzz/model/tally.h"
#include "fuzz/targets/options.h"

namespace arden::fuzz {

class Journal {
 public:
  explicit Journal(const TargetOptions& options);

  // Called between inputs. Sends the tally now and then and clears it, and ends the process when its time is up.
  void tick(Tally& tally, EnumerationCursor enumerated = {});
  // Keeps a finding's case on disk until `report`, so that it outlasts a kill.
  void suspect(const Finding& finding) const;
  // With no arden listening, as under OSS-Fuzz, this prints the finding and aborts.
  void report(const Finding& finding) const;

 private:
  void send(const nlohmann::ordered_json& line) const;

  std::FILE* output_ = nullptr;
  std::string suspect_file_;
  std::optional<std::chrono::milliseconds> time_;
  std::optional<Deadline> end_;
  Deadline next_tally_{};
};

}  // namespace arden::fuzz
