// How a target reports to the arden that started it: one JSON object a line on standard output.
#pragma once

#include <cstdio>
#include <nlohmann/json_fwd.hpp>
#include <optional>

#include "fuzz/base/deadline.h"
#include "fuzz/run/observer.h"
#include "fuzz/targets/options.h"

namespace arden::fuzz {

class Channel : public Observer {
 public:
  explicit Channel(const TargetOptions& options);

  void count(const Tally& more) override;
  // Keeps the case on disk, so that it outlasts a kill.
  void suspect(const Finding& finding) override;
  // With no arden listening, as under OSS-Fuzz, this prints the finding and aborts.
  void report(const Finding& finding) override;
  bool should_stop() const override { return false; }
  void enumerated(EnumerationCursor cursor);

  // For libFuzzer, between inputs. Sends the tally now and then and clears it, and ends the process when its time is
  // up.
  void tick(Tally& tally);

 private:
  void send(const nlohmann::ordered_json& line) const;

  std::FILE* output_ = nullptr;
  std::string suspect_file_;
  std::optional<std::chrono::milliseconds> time_;
  std::optional<Deadline> end_;
  Deadline next_tally_{};
};

}  // namespace arden::fuzz
