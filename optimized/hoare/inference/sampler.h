// Real runs, from the user's assertions through the loops that have none. They refute, and they show what is worth
// conjecturing. Every refutation that inference makes is a run made here, without Z3.
#pragma once

#include <map>
#include <random>
#include <set>
#include <span>
#include <vector>

#include "optimized/hoare/inference/clues.h"

namespace arden::optimized::hoare {

// A state in which a run reached a loop.
struct Sample {
  Evaluator state;
  std::size_t run;
};

class Sampler {
 public:
  using Integers = std::map<std::string, mpz_class>;
  using Cells = std::map<std::pair<std::string, mpz_class>, mpz_class>;
  struct Start {
    PointId origin;
    Integers integers;
    Cells cells;  // Any other holds a small number that depends on its place and on the integers.
  };

  Sampler(const Inquiry& inquiry, const Clues& clues) : inquiry_(inquiry), clues_(clues) {}

  // Makes short runs from Z3's models of each assertion, and from random changes to those.
  void explore();
  // Gives the runs that have not ended more turns.
  void persist(std::size_t turns);
  // Runs from the model of the last query.
  void run_model(PointId origin);
  void run(PointId origin, const Integers& values);

  std::vector<Sample>& samples_at(PointId loop) { return samples_[loop]; }
  std::vector<Evaluator*> all_states();
  // The user's assertions from which a loop is reached.
  std::set<PointId> origins() const;
  const Start& start_of(std::size_t run) const { return starts_[run]; }
  std::size_t run_count() const { return starts_.size(); }
  const std::vector<FailedObligation>& failures() const { return failures_; }
  bool has_refuted(const Obligation& obligation) const;

 private:
  void explore(PointId origin);
  Start start_in_model(PointId origin) const;
  Start changed(std::span<const Start> starts, int scale);
  mpz_class some_number(int scale);
  void mend(Start& start) const;
  Evaluator state_at(const Start& start) const;
  bool admit(const Start& start, std::size_t turns);
  bool ends(std::size_t number, std::size_t turns);
  void observe(PointId loop, Evaluator& state, std::size_t turn, std::size_t number);

  const Inquiry& inquiry_;
  const Clues& clues_;
  std::mt19937 random_;
  std::set<std::pair<PointId, std::pair<Integers, Cells>>> tried_;
  std::vector<Start> starts_;  // by the number of the run
  std::vector<std::size_t> unfinished_;
  std::map<PointId, std::vector<Sample>> samples_;
  std::map<std::pair<PointId, std::size_t>, int> exits_;  // how often each run has left each loop
  std::vector<FailedObligation> failures_;
};

}  // namespace arden::optimized::hoare
