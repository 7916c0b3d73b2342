// Claims whose answers are known, timed from text to verdict: the rust-gkat sets, and families that grow with n.
#include <fmt/format.h>
#include <sys/resource.h>

#include <algorithm>
#include <filesystem>
#include <limits>
#include <set>
#include <string_view>
#include <vector>

#include "fuzz/kinds/kat/domain.h"
#include "fuzz/kinds/kat/gkat_format.h"
#include "optimized/bench/kat/bench.h"
#include "optimized/kat/solver.h"
#include "reference/checks/verify.h"
#include "syntax/text_file.h"

namespace arden::bench {
namespace {

using syntax::Case;

struct CaseSet {
  std::string name;
  std::vector<Case> cases;
};

std::vector<CaseSet> gkat_sets(KatRun& run) {
  const std::filesystem::path root = std::filesystem::path(run.data) / "gkat";
  if (!std::filesystem::is_directory(root)) {
    fmt::print("skipped: {} is absent\n", root.string());
    return {};
  }
  const std::set<std::filesystem::path> paths(std::filesystem::recursive_directory_iterator(root), {});
  std::vector<CaseSet> sets;
  for (const std::filesystem::path& path : paths) {
    const std::string name = path.parent_path().filename();
    if (path.extension() != ".txt" || !name.starts_with(run.only)) continue;
    const Result<Case> pair = syntax::read_text(path).and_then(fuzz::parse_gkat);
    if (!pair) {
      fmt::print("{}: {}\n", path.string(), pair.error().message);
      ++run.faults;
      continue;
    }
    if (sets.empty() || sets.back().name != name) sets.push_back({name});
    sets.back().cases.push_back(*pair);
  }
  return sets;
}

void print_heading(const KatRun& run, std::string_view title) {
  fmt::print("\n{}\n{:<18}{:>6}{:>11}{:>9}{:>10}{:>9}{:>10}", title, "", "cases", "bytes", "pairs", "CPU ms", "ns/byte",
             "peak MiB");
  if (run.peer) fmt::print("{:>10}{:>12}{:>7}{:>11}", "peer ms", "unanswered", "wrong", "peer/ours");
  fmt::print("\n");
}

// The peer is another process, so this compares wall times. A case that it leaves unanswered counts for the time
// until it was stopped, and the ratio is then a lower bound.
void print_peer(KatRun& run, const CaseSet& set, double our_wall) {
  std::size_t unanswered = 0;
  std::size_t wrong = 0;
  const Stopwatch watch;
  for (const Case& question : set.cases) {
    const syntax::Answer answer = run.peer->answer(question, {});
    unanswered += answer.decided() ? 0 : 1;
    wrong += answer.decided() && answer.says_yes() != question.expect ? 1 : 0;
  }
  fmt::print("{:>10.0f}{:>12}{:>7}{:>11.0f}", watch.wall(), unanswered, wrong, watch.wall() / our_wall);
}

// The best of three rounds. The peak is that of the process so far.
void print_row(KatRun& run, const CaseSet& set) {
  double cpu = std::numeric_limits<double>::infinity();
  double wall = cpu;
  std::size_t pairs = 0;
  for (int round = 0; round < 3; ++round) {
    const Stopwatch watch;
    for (const Case& question : set.cases) {
      const auto decision = optimized::kat::decide(question.claim, question.assume, {});
      if (round > 0) continue;
      pairs += decision ? decision->pairs : 0;
      run.faults += decision && decision->verdict.holds == question.expect ? 0 : 1;
    }
    cpu = std::min(cpu, watch.cpu());
    wall = std::min(wall, watch.wall());
  }
  std::size_t bytes = 0;
  for (const Case& question : set.cases) bytes += syntax::size_of(question);
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  fmt::print("{:<18}{:>6}{:>11}{:>9}{:>10.2f}{:>9.1f}{:>10}", set.name, set.cases.size(), bytes, pairs, cpu,
             cpu * 1e6 / static_cast<double>(bytes), usage.ru_maxrss / 1024);
  if (run.peer) print_peer(run, set, wall);
  fmt::print("\n");
}

// The pattern for each i from 1 to n, with i for {0} and i + 1 for {1}.
std::vector<std::string> for_each_number(std::size_t n, std::string_view pattern) {
  std::vector<std::string> parts(n);
  for (std::size_t i = 1; i <= n; ++i) parts[i - 1] = fmt::format(fmt::runtime(pattern), i, i + 1);
  return parts;
}

Case fan_out(std::size_t n) {
  return {.claim = fmt::format("{} = {}", fmt::join(for_each_number(n, "[t{0}] a p{0}"), " + "),
                               fmt::join(for_each_number(n, "[t{0}] a (p{0} + p{0} [t1])"), " + "))};
}

Case commuting_tests(std::size_t n) {
  const std::string tests = fmt::to_string(fmt::join(for_each_number(n, "[t{0}]"), " "));
  return {.claim = fmt::format("{0} p* = p* {0}", tests), .assume = for_each_number(n, "[t{0}] p = p [t{0}]")};
}

// n times `if c then p; while d do q`, with an assertion a before each `if` and an invariant i for each loop.
Case hoare_proof(std::size_t n) {
  const auto program = for_each_number(n, "([c{0}] p{0} + [!c{0}]) ([d{0}] q{0})* [!d{0}]");
  Case proof{.claim = fmt::format("[a1] {} [!a{}] = 0", fmt::join(program, " "), n + 1)};
  for (const char* obligation : {"[a{0} & c{0}] p{0} [!i{0}] = 0", "[a{0} & !c{0}] <= [i{0}]",
                                 "[i{0} & d{0}] q{0} [!i{0}] = 0", "[i{0} & !d{0}] <= [a{1}]"}) {
    std::ranges::move(for_each_number(n, obligation), std::back_inserter(proof.assume));
  }
  return proof;
}

// The action f flips the test e, and each `if` runs it twice or not at all.
Case parity_run(std::size_t n) {
  return {.claim = fmt::format("[e] {0} = {0} [e]", fmt::join(for_each_number(n, "if [d{0}] {{ f f }}"), " ")),
          .assume = {"[e] f [e] = 0", "[!e] f [!e] = 0"}};
}

// A run of `if`s without `else`, against the same with each `if` split by one more test.
Case if_run(std::size_t n) {
  return {.claim = fmt::format("{} = {}", fmt::join(for_each_number(n, "if [d{0}] {{ p{0} }}"), " "),
                               fmt::join(for_each_number(n, "([!d{0}] + [d{0} & c] p{0} + [d{0} & !c] p{0})"), " "))};
}

}  // namespace

void run_gkat(KatRun& run) {
  print_heading(run, "Pairs of while programs from rust-gkat");
  for (const CaseSet& set : gkat_sets(run)) print_row(run, set);
}

void run_certificates(KatRun& run) {
  fmt::print("\nCertificates of the equal pairs\n{:<18}{:>6}{:>7}{:>11}{:>10}{:>10}\n", "", "equal", "valid", "bytes",
             "write ms", "check ms");
  for (const CaseSet& set : gkat_sets(run)) {
    std::vector<std::string> certificates;
    const Stopwatch writing;
    for (const Case& question : set.cases) {
      if (question.expect == false) continue;
      const Result<KatVerdict> verdict = decide_kat(question.claim, {}, {.certificate = true});
      certificates.push_back(verdict ? verdict->certificate : "");
    }
    const double write_time = writing.cpu();
    if (certificates.empty()) continue;

    std::size_t valid = 0;
    std::size_t bytes = 0;
    const Stopwatch checking;
    for (const std::string& certificate : certificates) {
      const auto verified = reference::verify_certificates(certificate);
      valid += verified && verified->front().check.is_valid() ? 1 : 0;
      bytes += certificate.size();
    }
    run.faults += certificates.size() - valid;
    fmt::print("{:<18}{:>6}{:>7}{:>11}{:>10.1f}{:>10.1f}\n", set.name, certificates.size(), valid, bytes, write_time,
               checking.cpu());
  }
}

void run_families(KatRun& run) {
  struct Family {
    std::string_view name;
    Case (*make)(std::size_t);
    std::vector<std::size_t> sizes;
  };
  print_heading(run, "Families, by n");
  for (const Family& family :
       {Family{"fan-out", fan_out, {8, 16, 32, 64, 128, 256}},
        Family{"commuting", commuting_tests, {8, 16, 32, 64, 128, 256}}, Family{"ifs", if_run, {20, 200, 2000, 20'000}},
        Family{"parity", parity_run, {20, 200, 2000, 20'000}}, Family{"hoare", hoare_proof, {25, 250, 2500, 25'000}}}) {
    for (const std::size_t n : family.sizes) {
      CaseSet set{fmt::format("{} {}", family.name, n), {family.make(n)}};
      set.cases[0].kind = fuzz::kinds::kat;
      set.cases[0].expect = true;
      if (set.name.starts_with(run.only)) print_row(run, set);
    }
  }
}

}  // namespace arden::bench
