// The translation is a suspect: its verdicts on random functions are held against what the compiled functions do.
// ARDEN_FLOW_ROUNDS asks for more rounds.
#include <fmt/format.h>

#include <cstdlib>
#include <map>

#include "props/flow/helpers.h"
#include "props/flow/programs.h"
#include "syntax/text_file.h"

namespace arden::props {
namespace {

using FlowTranslation = WithLibclang;

constexpr std::size_t pairs_in_round = 150;
constexpr const char* c_prelude =
    "int g0, g1, g2, x, y, count, act(int); unsigned u0; double dx, dy; struct node { int value; }* node;\n";

struct RewrittenPair {
  Rewrite rewrite = Rewrite::sound;
  bool logged_only = false;
  syntax::flow::Both<std::string> texts;
};

// As a row of the runner's `pairs`. Each atom has g0, g1, g2, u0, the order of x and y, that of dx and dy, and the
// result of the call before it.
std::string runner_row(const FunctionReport& function, bool with_witness) {
  static const std::map<std::string, std::pair<std::size_t, int>> columns_and_signs = {
      {"g0", {0, 1}},      {"g1", {1, 1}},       {"g2", {2, 1}},        {"u0", {3, 1}},
      {"x <=> y", {4, 1}}, {"y <=> x", {4, -1}}, {"dx <=> dy", {5, 1}}, {"dy <=> dx", {5, -1}}};
  std::string atoms;
  for (const syntax::flow::Atom& atom : function.witness) {
    std::array<std::int64_t, 7> row{};
    for (const auto& [subject, value] : with_witness ? atom : syntax::flow::Atom()) {
      const auto [column, sign] =
          subject.starts_with("act(") ? std::pair<std::size_t, int>(6, 1) : columns_and_signs.at(subject);
      row.at(column) = value == 2 ? value : sign * value;
    }
    atoms += fmt::format("{{{}}}, ", fmt::join(row, ", "));
  }
  return fmt::format("{{old_{0}, new_{0}, {1}, (const long long[][7]){{{2}{{0}}}}}},\n", function.name,
                     with_witness ? function.witness.size() : 0, atoms);
}

// One line from the runner for each pair.
std::vector<std::string> run_compiled(const std::vector<RewrittenPair>& pairs,
                                      const std::vector<FunctionReport>& functions) {
  std::string program = std::string(c_prelude) + "void tick(void);\n#define TICK tick();\n";
  std::string rows;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    program += "int old_" + pairs[i].texts.before.substr(4) + "int new_" + pairs[i].texts.after.substr(4);
    rows += runner_row(functions[i], pairs[i].logged_only);
  }
  program +=
      "const struct pair { int (*before)(void), (*after)(void), length; const long long (*atoms)[7]; } pairs[] = {" +
      rows + "{0}};\n" + syntax::read_text(source_path("props/flow/runner.c.in")).value();
  const ScratchFolder folder;
  const std::string runner = folder.path() / "runner";
  const Outcome compiled = run_program({"clang-19", "-O0", "-w", folder.write("runner.c", program), "-o", runner});
  EXPECT_EQ(compiled.status, 0) << compiled.err;
  const Outcome ran = run_program({runner});
  const std::vector<std::string_view> lines = syntax::split_lines(ran.out);
  return {lines.begin(), lines.end()};
}

void run_round(fuzz::Random& random, std::map<std::string, int>& counts) {
  std::vector<RewrittenPair> pairs;
  std::string before = std::string(c_prelude) + "#define TICK\n";
  std::string after = before;
  while (pairs.size() < pairs_in_round) {
    RewrittenPair pair{random.one_in(3) ? Rewrite::sound : Rewrite::with_slip, random.one_in(2)};
    const CStatement body = random_body(random, pair.logged_only);
    const std::string name = fmt::format("f{}", pairs.size());
    before += pair.texts.before = c_text(body, name, random.one_in(2) ? Rewrite::none : Rewrite::sound, random);
    after += pair.texts.after = c_text(body, name, pair.rewrite, random);
    pairs.push_back(std::move(pair));
  }
  const std::vector<FunctionReport> functions = compare_texts(before, after);
  ASSERT_EQ(functions.size(), pairs.size());
  const std::vector<std::string> runs = run_compiled(pairs, functions);
  ASSERT_EQ(runs.size(), pairs.size());
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    SCOPED_TRACE(functions[i].obstacle.reason + '\n' + pairs[i].texts.before + pairs[i].texts.after);
    if (functions[i].verdict == Verdict::same) {
      ASSERT_EQ(runs[i], "00") << "the same, but they run differently";
      ++counts[pairs[i].rewrite == Rewrite::sound ? "same by a sound rewrite" : "same despite a slip"];
      continue;
    }
    ASSERT_EQ(name_of(functions[i].verdict), "differ");
    ASSERT_EQ(pairs[i].rewrite, Rewrite::with_slip) << "a sound rewrite is said to differ";
    ASSERT_TRUE(!pairs[i].logged_only || runs[i][1] == '1') << "they run alike on the path where they should part";
    ++counts[pairs[i].logged_only ? "differ, and part on the witness"
             : runs[i][0] == '1'  ? "differ, and part on a random script"
                                  : "differ, on a path that no script took"];
  }
}

TEST_F(FlowTranslation, VerdictsAgreeWithCompiledRuns) {
  const char* const rounds = std::getenv("ARDEN_FLOW_ROUNDS");
  std::map<std::string, int> counts;
  for_all(rounds == nullptr ? 4 : std::stoi(rounds), [&](fuzz::Random& random) { run_round(random, counts); });
  EXPECT_EQ(counts.size(), 5);
  for (const auto& [outcome, count] : counts) fmt::print("{:>7} {}\n", count, outcome);
}

}  // namespace
}  // namespace arden::props
