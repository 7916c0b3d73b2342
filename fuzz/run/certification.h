// Puts one implementation through every check, in the time given.
#pragma once

#include <chrono>
#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "arden/error.h"
#include "fuzz/engines/choice.h"
#include "fuzz/model/finding.h"
#include "fuzz/model/tally.h"

namespace arden::fuzz {

struct CertificationPlan {
  EngineChoice candidate;
  std::set<Kind> kinds;
  Features without;
  std::chrono::milliseconds time{};
  std::size_t jobs = 1;
  Seed seed{};
  bool use_corpus = true;
  bool stop_at_first = false;
  std::filesystem::path folder;
};

enum class Stage { self_test, corpus, enumeration, properties, tables, fuzzing, guided_fuzzing };

std::string_view name_of(Stage stage);

struct Certification {
  struct FirstFinding {
    double seconds = 0;
    std::uint64_t cases = 0;  // compared before it
  };

  CertificationPlan plan;  // with only the kinds that the candidate has
  std::string candidate;
  std::string summary;
  std::string started;
  double seconds = 0;

  Tally tally;
  std::map<Stage, Counts> stages;
  std::map<Kind, std::string> bounds;  // every case within these was put to the candidate
  std::uint64_t tables_proved = 0;
  std::map<Kind, double> time_ratios;  // the candidate's time over that of `optimized`
  std::vector<Finding> findings;
  std::optional<FirstFinding> first_finding;
  std::vector<std::string> warnings;

  enum class Verdict { passed, failed, nothing_compared };
  Verdict verdict() const;
};

// Shows its progress on standard error, and writes findings.jsonl and certification.json into the plan's folder.
Result<Certification> certify(CertificationPlan plan);

std::string to_text(const Certification& result);
std::string to_json(const Certification& result);

}  // namespace arden::fuzz
