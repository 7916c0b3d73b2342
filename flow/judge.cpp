#include "flow/judge.h"

#include <fmt/core.h>

#include "optimized/flow/decide.h"
#include "reference/budget.h"
#include "reference/flow/witness.h"

namespace arden::flow {
namespace {

using optimized::flow::Decision;
using syntax::flow::FunctionReport;
using syntax::flow::Verdict;

constexpr reference::Steps confirmation_steps{20'000'000};

void conclude(Decision decision, FunctionReport& report) {
  const auto obstruct = [&](syntax::flow::Obstacle obstacle) {
    report.verdict = obstacle.verdict;
    report.obstacle = std::move(obstacle);
  };
  const syntax::flow::Graph& old_graph = report.graphs.before;
  const auto give_up = [&](const char* why) {
    obstruct({Verdict::undecided, old_graph.file, old_graph.nodes[0].line, why});
  };
  switch (decision.outcome) {
    case Decision::Outcome::same:
      report.verdict = Verdict::same;
      report.pairs = std::move(decision.pairs);
      return;
    case Decision::Outcome::differ:
      try {
        const reference::Budget budget(confirmation_steps);
        auto path = reference::flow::parting_path(report.graphs, decision.witness);
        if (!path) return give_up("the reference does not confirm the solver's difference, which is a fault in Arden");
        report.verdict = Verdict::differ;
        report.witness = std::move(decision.witness);
        report.path = *std::move(path);
        return;
      } catch (const reference::OutOfBudget&) {
        return give_up("the path on which they seem to part is too long for the reference to confirm");
      }
    case Decision::Outcome::unset_flag:
      return obstruct({Verdict::refused, decision.graph->file, decision.check->line,
                       fmt::format("the flag {} may be read before it is set",
                                   decision.graph->flags[index_of(decision.check->flag)])});
    case Decision::Outcome::too_large:
      return give_up("its flags and tests have more combinations than the limit allows");
  }
}

}  // namespace

FunctionReport judge(syntax::flow::Translation translation) {
  FunctionReport report{.name = std::move(translation.name), .time = translation.time};
  if (translation.obstacle) {
    report.verdict = translation.obstacle->verdict;
    report.obstacle = *std::move(translation.obstacle);
    return report;
  }
  const std::chrono::microseconds start = syntax::flow::processor_time();
  // Coarse graphs that differ show nothing: a flag may only be set at another moment.
  Decision decision = translation.coarse ? optimized::flow::decide(*translation.coarse) : Decision{};
  if (decision.outcome == Decision::Outcome::same) {
    report.graphs = *std::move(translation.coarse);
  } else {
    report.graphs = std::move(translation.exact);
    decision = optimized::flow::decide(report.graphs);
  }
  conclude(std::move(decision), report);
  report.time += syntax::flow::processor_time() - start;
  return report;
}

}  // namespace arden::flow
