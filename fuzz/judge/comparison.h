// The one path that every case takes: to the engines, to the judge, and into the tally or on to the shrinker.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "fuzz/base/deadline.h"
#include "fuzz/judge/investigator.h"
#include "fuzz/judge/time_share.h"
#include "fuzz/model/case_sink.h"
#include "fuzz/model/finding.h"
#include "fuzz/model/tally.h"

namespace arden::fuzz {

class Comparison {
 public:
  struct Settings {
    Effort effort = Effort::quick;
    // Each case goes to the first engine of its kind and about this many others, or to all if there is no limit.
    std::optional<std::size_t> other_engines;
    // Findings are shrunk until this time, and not at all without one.
    std::optional<Deadline> shrink_until;
    // Called before a finding is shrunk, which takes time in which it could be lost.
    std::function<void(const Finding&)> on_suspect;
    std::function<void(const Finding&)> on_finding;
    std::shared_ptr<CauseBook> book = std::make_shared<CauseBook>();
  };

  struct Report {
    Judgement judgement;  // the most serious among the engines
    std::optional<Value> truth;
  };

  Comparison(std::vector<EngineEntry> engines, Settings settings);

  Report check(const Case& question, const Record* record = nullptr);
  // Whether the next cases tell what the engine dodges. Enumerated ones do not: most are oddities such as `^*`.
  void measure_reach(bool measures) { measures_reach_ = measures; }
  Tally& tally() { return tally_; }

 private:
  struct Contestant {
    EngineEntry entry;
    std::unique_ptr<Engine> engine;
    History history;
    std::optional<Investigator> investigator;
    bool has_broken_down = false;  // at the last case, so that the next pays for a restart
  };

  const std::vector<Contestant*>& contestants_for(const Case& question);
  void report_finding(const Case& question, Trial& trial, const Judgement& judgement, Contestant& contestant);
  Judgement hear(const Case& question, Trial& trial, Contestant& contestant);
  bool has_news() const;

  struct Choice {
    Kind kind;
    Flavor flavor{};
    std::string subject;
    std::vector<Contestant*> chosen;
  };

  std::vector<Contestant> contestants_;
  Choice last_choice_;
  Settings settings_;
  Tally tally_;
  bool measures_reach_ = true;
  TimeShare investigating_;
  TimeShare breaking_down_;
};

}  // namespace arden::fuzz
