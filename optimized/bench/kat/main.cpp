#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cstdio>
#include <string>
#include <utility>
#include <vector>

#include "fuzz/engines/protocol/candidates.h"
#include "optimized/bench/kat/bench.h"

int main(int argc, char** argv) {
  namespace bench = arden::bench;
  const std::vector<std::pair<std::string, void (*)(bench::KatRun&)>> sections = {
      {"gkat", bench::run_gkat},     {"certificates", bench::run_certificates}, {"families", bench::run_families},
      {"table1", bench::run_table1}, {"reduction", bench::run_reduction},
  };
  bench::KatRun run;
  std::vector<std::string> chosen;
  std::string peer;
  CLI::App app(
      "Times the KAT solver. The sections:\n"
      "  gkat, certificates  rust-gkat's pairs, and their certificates\n"
      "  families            fan-out, commuting tests, runs of ifs and Hoare proofs, at growing sizes\n"
      "  table1, reduction   the paper's Table 1, and equivA against e + u r u, on random cases");
  app.add_option("section", chosen, "All of them by default")->check(CLI::IsMember(sections));
  app.add_option("--peer", peer, "A command that speaks the engine protocol, to time beside the solver");
  app.add_option("--only", run.only, "Only the sets and families whose names start so");
  app.add_option("--count", run.count, "Random terms or problems in a row")->check(CLI::PositiveNumber);
  app.add_option("--data", run.data, "The folder of public data");
  CLI11_PARSE(app, argc, argv);

  if (!peer.empty()) {
    const auto entry = arden::fuzz::exec_candidate(peer, {.answer = std::chrono::seconds(10)});
    if (!entry) {
      fmt::print(stderr, "{}\n", entry.error().message);
      return 2;
    }
    run.peer = entry->create();
  }
  std::setvbuf(stdout, nullptr, _IOLBF, 0);
  for (const auto& [name, section] : sections) {
    if (chosen.empty() || std::ranges::count(chosen, name) > 0) section(run);
  }
  if (run.faults > 0) fmt::print(stderr, "{} answers were wrong or missing\n", run.faults);
  return run.faults > 0 ? 1 : 0;
}
