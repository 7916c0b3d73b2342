// Start states come from the counterexamples, from a model of the precondition, from chance, and last from the
// verifier itself, which is given the program with its loops unrolled and its cuts removed.
#include "diagnosis/real_runs.h"

#include <algorithm>
#include <chrono>
#include <random>
#include <utility>

#include "diagnosis/states.h"
#include "syntax/hoare/printer.h"

namespace arden::diagnosis {
namespace {

constexpr int random_starts = 100;
constexpr reference::Steps fuel_of_a_random_start{100'000};
constexpr reference::Steps fuel_of_a_promising_start{2'000'000};
constexpr reference::Steps fuel_of_a_sure_start{12'000'000};
constexpr std::size_t max_unrolled_bytes = 50'000;

std::string functions_of(const syntax::Program& program) {
  std::string text;
  for (const syntax::Function& function : program.functions) text += to_text(function) + "\n";
  return text;
}

// Writes a program with no cuts that fails if a run with at most `turns` turns of each loop breaks the obligation.
// A new variable counts down the visits to the assertion. At 0 nothing more runs, so the assertion can be checked as
// the postcondition; a loop that needs more turns sets it to -1.
class Unroller {
 public:
  Unroller(const syntax::Program& program, const Obligation& obligation, int turns)
      : program_(program), obligation_(obligation), turns_(turns) {
    while (program.variables.contains(visits_)) visits_ += "_";
  }

  std::string text() {
    text_ = functions_of(program_) + "{(" + to_text(program_.precondition) + ") & " + visits_ + " > 0}";
    write(program_.body);
    visit(Obligation::Kind::postcondition, program_.postcondition);
    return text_ + "{" + visits_ + " = 0 -> (" + watched_ + ")}";
  }

 private:
  void while_running(const std::string& statement) { text_ += "if " + visits_ + " > 0 then " + statement + " fi;"; }

  void visit(Obligation::Kind kind, const syntax::Expression& assertion) {
    if (kind != obligation_.kind || assertion.span.offset != obligation_.range.offset) return;
    watched_ = to_text(assertion);
    while_running(visits_ + " := " + visits_ + " - 1");
  }

  void open_branch(const syntax::Expression& condition) {
    text_ += "if " + visits_ + " > 0 & (" + to_text(condition) + ") then ";
  }

  void write(const syntax::Block& block) {
    using Form = syntax::Statement::Form;
    text_ += "skip;";
    for (const syntax::Statement& statement : block) {
      if (text_.size() > max_unrolled_bytes) return while_running(visits_ + " := -1");
      if (statement.form == Form::assignment)
        while_running(to_text(statement.target) + " := " + to_text(statement.value));
      if (statement.form == Form::assertion) visit(Obligation::Kind::assertion, statement.condition);
      if (statement.form == Form::loop) write_loop(statement);
      if (statement.form != Form::branch) continue;
      open_branch(statement.condition);
      write(statement.body);
      text_ += "else ";
      write(statement.otherwise);
      text_ += "fi;";
    }
  }

  void write_loop(const syntax::Statement& loop) {
    visit(Obligation::Kind::invariant_on_entry, loop.invariant);
    for (int turn = 0; turn < turns_; ++turn) {
      open_branch(loop.condition);
      write(loop.body);
      visit(Obligation::Kind::invariant_kept, loop.invariant);
      text_ += "fi;";
    }
    open_branch(loop.condition);
    text_ += visits_ + " := -1 fi;";
  }

  const syntax::Program& program_;
  const Obligation& obligation_;
  int turns_;
  std::string visits_ = "visits";
  std::string watched_ = "true";
  std::string text_;
};

std::string outcome_of(const Event& event) {
  if (event.kind == Event::Kind::assignment) return event.written;
  if (event.kind == Event::Kind::condition) return *event.holds ? "true" : "false";
  return event.kind == Event::Kind::zero_divisor ? "divides by zero" : "does not hold";
}

class RunSearch {
 public:
  RunSearch(const syntax::Program& program, const std::vector<FailedObligation>& failures, const HoareOptions& options)
      : program_(program),
        failures_(failures),
        best_(failures.size()),
        verifier_(options),
        deadline_(std::chrono::steady_clock::now() + options.time_limit) {}

  std::vector<std::optional<RealRun>> all() {
    for (const FailedObligation& failure : failures_) {
      const bool is_sure = failure.reproduced && failure.start.offset == program_.precondition.span.offset;
      try_start(state_of(failure.values), is_sure ? fuel_of_a_sure_start : fuel_of_a_promising_start);
    }
    std::mt19937 random;
    const Dice dice = [&](std::size_t sides) { return random() % sides; };
    for (int i = 0; i < random_starts && in_time(); ++i) {
      try_start(random_state(program_, program_.precondition, dice), fuel_of_a_random_start);
    }
    if (!std::ranges::all_of(best_, [](const auto& found) { return found.has_value(); })) {
      try_failures_of(functions_of(program_) + "{" + to_text(program_.precondition) + "} {false}");
    }
    for (const int turns : {2, 6}) {
      for (std::size_t i = 0; i < failures_.size() && in_time(); ++i) {
        if (!best_[i]) try_failures_of(Unroller(program_, failures_[i].obligation, turns).text());
      }
    }
    std::vector<std::optional<RealRun>> runs(failures_.size());
    for (std::size_t i = 0; i < runs.size(); ++i) {
      if (best_[i]) runs[i] = shown(simplified(*best_[i], failures_[i].obligation));
    }
    return runs;
  }

 private:
  struct Found {
    State start;
    std::vector<Event> events;  // up to the breach
    reference::Steps fuel;
  };

  bool in_time() const { return std::chrono::steady_clock::now() < deadline_; }

  static void keep_if_no_longer(std::optional<Found>& best, const State& start, const Run& whole,
                                const Obligation& obligation, reference::Steps fuel) {
    const auto breach =
        std::ranges::find_if(whole.events, [&](const Event& event) { return breaks(event, obligation); });
    if (breach == whole.events.end()) return;
    if (best && std::cmp_less_equal(best->events.size(), breach - whole.events.begin())) return;
    best = {start, {whole.events.begin(), breach + 1}, fuel};
  }

  void try_start(const State& start, reference::Steps fuel) {
    if (!in_time()) return;
    const Run whole = run(program_, start, fuel);
    for (std::size_t i = 0; i < failures_.size(); ++i)
      keep_if_no_longer(best_[i], start, whole, failures_[i].obligation, fuel);
  }

  void try_failures_of(const std::string& text) {
    const HoareReport report = verifier_.verify(text).value_or(HoareReport{});
    for (const FailedObligation& failure : report.failed) {
      State start = state_of(failure.values);
      std::erase_if(start.integers, [&](const auto& entry) { return !program_.variables.contains(entry.first); });
      try_start(start, fuel_of_a_promising_start);
    }
  }

  // Sets to 0 all that the breach does not need.
  Found simplified(Found found, const Obligation& obligation) const {
    const State original = found.start;
    std::optional<Found> best = std::move(found);
    const auto try_without = [&](const auto& erase) {
      if (!in_time()) return;
      State start = best->start;
      erase(start);
      keep_if_no_longer(best, start, run(program_, start, best->fuel), obligation, best->fuel);
    };
    for (const auto& entry : original.integers) try_without([&](State& start) { start.integers.erase(entry.first); });
    for (const auto& array : original.arrays) {
      for (const auto& cell : array.second)
        try_without([&](State& start) { start.arrays[array.first].erase(cell.first); });
    }
    return std::move(*best);
  }

  static RealRun shown(const Found& found) {
    RealRun result;
    for (const auto& [name, value] : found.start.integers) result.start.push_back({name, "", value.get_str()});
    for (const auto& [name, cells] : found.start.arrays) {
      for (const auto& [index, value] : cells) result.start.push_back({name, index.get_str(), value.get_str()});
    }
    for (const Event& event : found.events) {
      if (event.is_breach() || event.kind == Event::Kind::assignment || event.kind == Event::Kind::condition) {
        result.steps.push_back({{event.span.offset, event.span.length}, outcome_of(event)});
      }
    }
    return result;
  }

  const syntax::Program& program_;
  const std::vector<FailedObligation>& failures_;
  std::vector<std::optional<Found>> best_;
  HoareVerifier verifier_;
  std::chrono::steady_clock::time_point deadline_;
};

}  // namespace

std::vector<std::optional<RealRun>> find_real_runs(const syntax::Program& program,
                                                   const std::vector<FailedObligation>& failures,
                                                   const HoareOptions& options) {
  if (failures.empty()) return {};
  return RunSearch(program, failures, options).all();
}

}  // namespace arden::diagnosis
