// bench_hoare [growth] [loops] [untuned] [fuzzed]. Times are CPU time that includes Z3's, except where a limit is in
// wall time.
#include <fmt/core.h>
#include <sys/resource.h>

#include <algorithm>
#include <chrono>
#include <functional>
#include <limits>
#include <set>
#include <string>

#include "diagnosis/diagnosis.h"
#include "fuzz/engines/families.h"
#include "fuzz/kinds/hoare/domain.h"
#include "fuzz/kinds/hoare/families.h"
#include "fuzz/kinds/hoare/forms.h"
#include "syntax/cases/json.h"
#include "syntax/text_file.h"

namespace {

namespace fuzz = arden::fuzz;
using arden::HoareVerdict;

// A child counts once it has ended.
double cpu_seconds() {
  double total = 0;
  for (const auto who : {RUSAGE_SELF, RUSAGE_CHILDREN}) {
    rusage usage{};
    getrusage(who, &usage);
    for (const timeval time : {usage.ru_utime, usage.ru_stime}) total += time.tv_sec + time.tv_usec / 1e6;
  }
  return total;
}

HoareVerdict verdict_on(const std::string& program) {
  const auto diagnosis = diagnose(program, {}, arden::diagnosis::Explain::no);
  return diagnosis ? diagnosis->report.verdict : HoareVerdict::undecided;
}

// The best of three, or infinity if the program is not verified.
double seconds_to_verify(const std::string& program) {
  double best = std::numeric_limits<double>::infinity();
  for (int run = 0; run < 3; ++run) {
    const double start = cpu_seconds();
    if (verdict_on(program) != HoareVerdict::verified) break;
    best = std::min(best, cpu_seconds() - start);
  }
  return best;
}

struct Family {
  std::string name;
  std::size_t size;
  std::function<std::string(std::size_t)> program;
};

// The postcondition has {} for the number of steps.
Family run_of(std::string name, std::size_t size, const char* pre, const char* step, const char* post) {
  return {std::move(name), size, [=](std::size_t n) {
            return fuzz::hoare::repeated_program(pre, step, n, fmt::format(fmt::runtime(post), n));
          }};
}

// Each family at one size and at ten times that, from text to verdict as `arden hoare` does it.
bool time_growth() {
  const Family families[] = {
      {"statements, 2 in 5 with an assertion", 500, [](std::size_t n) { return fuzz::hoare::staged_program(n / 10); }},
      run_of("x := x + x", 100, "x > 0", "x := x + x", "x > 0"),
      run_of("ifs that count", 100, "y = 0", "if c@ > 0 then y := y + 1 else y := y + 2 fi", "y >= {}"),
      run_of("ifs that keep a maximum", 100, "true", "if a[@] > m then m := a[@] fi", "m >= a[0]"),
      run_of("ifs that write an array", 100, "true", "if c@ > 0 then a[@] := 1 else a[@] := 2 fi", "a[0] > 0"),
      run_of("ifs that flip a bit", 100, "p = 0", "if c@ > 0 then p := 1 - p fi", "p = 0 | p = 1"),
      run_of("ifs that flip a parity", 100, "x = 0", "if c@ > 0 then x := x + 1 else x := x + 3 fi", "x % 2 = {} % 2")};
  fmt::print("{:<38} {:>5} {:>9} {:>9} {:>7}\n", "family", "n", "n (s)", "10 n (s)", "ratio");
  bool all_verified = true;
  for (const auto& [name, size, program] : families) {
    const double small = seconds_to_verify(program(size));
    const double large = seconds_to_verify(program(10 * size));
    all_verified = all_verified && small + large < std::numeric_limits<double>::infinity();
    fmt::print("{:<38} {:>5} {:>9.3f} {:>9.3f} {:>7.1f}\n", name, size, small, large, large / small);
  }
  return all_verified;
}

// The programs leave their invariants out, and their answers are model-labelled. Inference was tuned on those of
// bare_loops.jsonl, and must not be tuned on those of untuned_loops.jsonl.
bool time_inference(const std::string& file) {
  const std::string cases = arden::syntax::read_text(ARDEN_LOOPS_FOLDER "/" + file).value();
  std::vector<double> times;
  std::size_t in_time = 0;
  std::size_t wrong = 0;
  for (const std::string_view line : arden::syntax::split_lines(cases)) {
    if (line.empty()) continue;
    const arden::syntax::Json question = arden::syntax::parse_json_object(line).value();
    const auto start = std::chrono::steady_clock::now();
    const HoareVerdict verdict = verdict_on(question["program"]);
    times.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    const bool decided = verdict != HoareVerdict::undecided;
    wrong += decided && (verdict == HoareVerdict::verified) != question["expect"].get<bool>() ? 1 : 0;
    in_time += decided && times.back() <= 10 ? 1 : 0;
    if (!decided || times.back() > 10) fmt::print("missed: {}\n", line);
  }
  std::ranges::sort(times);
  fmt::print("{}: {} of {} decided within 10 s of wall time, {} wrongly; the median takes {:.2f} s\n", file, in_time,
             times.size(), wrong, times[times.size() / 2]);
  return wrong == 0;
}

// The three things that the harness does with each generated program.
void time_fuzzing() {
  const fuzz::Domain& domain = fuzz::hoare_domain();
  fuzz::Random random(fuzz::Seed{1});
  std::vector<fuzz::Case> cases;
  while (cases.size() < 600) {
    std::ranges::move(domain.generate(fuzz::kinds::hoare, fuzz::hoare_features, random), std::back_inserter(cases));
  }
  const auto report = [&](const char* part, const std::function<void()>& work) {
    const double start = cpu_seconds();
    work();
    fmt::print("{:<28} {:>6.2f} ms a program\n", part, (cpu_seconds() - start) * 1e3 / cases.size());
  };
  std::vector<fuzz::Answer> answers;
  report("the verifier", [&] {
    const auto engine = fuzz::hoare_engines().front().create();
    for (const auto& question : cases)
      answers.push_back(engine->answer(question, {.certificate = true, .quick = true}));
  });
  report("the reference", [&] {
    for (const auto& question : cases) domain.ask_reference(question, arden::reference::quick_budget);
  });
  report("the check of the evidence", [&] {
    for (std::size_t i = 0; i < cases.size(); ++i) {
      if (answers[i].decided()) domain.examine(cases[i], answers[i], arden::reference::quick_budget);
    }
  });
}

}  // namespace

int main(int count, char** words) {
  const std::set<std::string> chosen(words + 1, words + count);
  const auto wants = [&](const char* section) { return chosen.empty() || chosen.contains(section); };
  bool right = !wants("growth") || time_growth();
  if (wants("loops")) right = time_inference("bare_loops.jsonl") && right;
  if (wants("untuned")) right = time_inference("untuned_loops.jsonl") && right;
  if (wants("fuzzed")) time_fuzzing();
  return right ? 0 : 1;
}
