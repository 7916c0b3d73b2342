// Where a worker's results go: to the run itself, or from a child process to the arden that started it.
#pragma once

#include <array>
#include <string_view>

#include "fuzz/judge/grouping.h"
#include "fuzz/model/tally.h"

namespace arden::fuzz {

enum class Stage {
  self_test,
  stored,
  corpus,
  enumeration,
  properties,
  tables,
  fuzzing,
  small_cases,
  guided_fuzzing,
  rare_features,
  own_patterns
};

inline std::string_view name_of(Stage stage) {
  constexpr auto names =
      std::to_array<std::string_view>({"self-test", "stored-findings", "corpus", "enumeration", "properties", "tables",
                                       "fuzzing", "small-cases", "guided-fuzzing", "rare-features", "own-patterns"});
  return names[static_cast<std::size_t>(stage)];
}

// In the folder of a child process: the findings that the run had when it started.
inline constexpr const char* causes_file = "causes.jsonl";

class Observer {
 public:
  virtual ~Observer() = default;

  // The case that is with the engines now, or null.
  virtual void asking(const Case* /*question*/) {}
  virtual void count(const Tally& more) = 0;
  // A case has failed and is about to be shrunk, which takes time in which it could be lost.
  virtual void suspect(const Finding& finding) = 0;
  virtual void report(const Finding& finding) = 0;
  virtual bool should_stop() const = 0;

  // The causes that all workers with this observer know of.
  const std::shared_ptr<CauseBook> book = std::make_shared<CauseBook>();
};

}  // namespace arden::fuzz
