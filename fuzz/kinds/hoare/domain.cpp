// While programs as a domain of the harness.
#include "fuzz/kinds/hoare/domain.h"

#include <fmt/core.h>

#include <utility>

#include "fuzz/kinds/hoare/bare_loops.h"
#include "fuzz/kinds/hoare/edits.h"
#include "fuzz/kinds/hoare/generator.h"
#include "fuzz/kinds/hoare/layout.h"
#include "fuzz/kinds/hoare/oracle.h"
#include "syntax/hoare/parser.h"
#include "syntax/hoare/printer.h"

namespace arden::fuzz::hoare {
namespace {

Case case_of(std::string text) { return {.kind = kinds::hoare, .program = std::move(text)}; }

constexpr std::string_view listed_assertions[] = {"true", "x > 0", "x = y"};
constexpr std::string_view listed_statements[] = {
    "x := y",
    "x := x + 1",
    "y := 1 / x",
    "{ x > 0 }",
    "if x > 0 then y := x fi",
    "while x != y invariant x > 0 do x := x + 1 od",
};

// Changes that leave every obligation as it was.
void insert_a_skip(syntax::Program& program, Random& random) {
  syntax::Block& block = *random.pick(parts_of(program).blocks);
  block.insert(block.begin() + static_cast<std::ptrdiff_t>(random.below(block.size() + 1)), syntax::Statement{});
}

void swap_branches(syntax::Program& program, Random& /*random*/) {
  for (syntax::Statement& statement : program.body) {
    if (statement.form != syntax::Statement::Form::branch) continue;
    statement.condition = {syntax::Operator::negation, "", {statement.condition}};
    std::swap(statement.body, statement.otherwise);
    if (statement.body.empty()) statement.body.emplace_back();
  }
}

void repeat_the_postcondition(syntax::Program& program, Random& /*random*/) {
  program.body.push_back({.form = syntax::Statement::Form::assertion, .condition = program.postcondition});
}

void rename_everything(syntax::Program& program, Random& random) { program = with_awkward_names(program, random); }

struct NeutralChange {
  const char* law;
  void (*apply)(syntax::Program&, Random&);
};

constexpr NeutralChange neutral_changes[] = {{"skip is neutral", insert_a_skip},
                                             {"branches swap under negation", swap_branches},
                                             {"the postcondition is a cut", repeat_the_postcondition},
                                             {"names do not matter", rename_everything}};

class HoareDomain : public Domain {
 public:
  std::vector<Case> generate(Kind /*kind*/, Allowed allowed, Random& random) const override {
    // Inference costs as much as a dozen other programs.
    const bool infers =
        Features{Feature::program_loop, Feature::program_bare_loop}.within(allowed) && random.one_in(24);
    syntax::Program right = infers ? right_program_with_bare_loops(allowed, random) : right_program(allowed, random);
    if (random.one_in(8)) right = with_awkward_names(right, random);
    // A good share of the slips do no harm, so it takes two slipped programs to balance a right one.
    const syntax::Program once = slipped(right, allowed, random);
    const syntax::Program twice = slipped(slipped(right, allowed, random), allowed, random);
    std::vector<Case> cases = {case_of(to_text(right)), case_of(to_text(once)), case_of(to_text(twice))};
    for (Case& question : cases) {
      if (random.one_in(4)) question.program = laid_out_anyhow(question.program, random);
    }
    return cases;
  }

  // Both sides remember what Z3 said, and a slip leaves most obligations as they were.
  std::vector<Case> more_like(const std::vector<Case>& alike, Allowed allowed, Random& random) const override {
    constexpr std::size_t slips_of_a_program = 6;
    const Result<syntax::Program> program = syntax::parse_program(alike.front().program);
    if (!program || hoare::features_in(*program).has(Feature::program_bare_loop)) return {};
    std::vector<Case> cases(slips_of_a_program);
    std::ranges::generate(cases, [&] { return case_of(to_text(slipped(*program, allowed, random))); });
    return cases;
  }

  Case mutate(const Case& question, Allowed allowed, Random& random) const override {
    const Result<syntax::Program> program = syntax::parse_program(question.program);
    return case_of(to_text(program ? slipped(*program, allowed, random) : right_program(allowed, random)));
  }

  bool enumerate(Kind /*kind*/, Allowed allowed, std::size_t size, const CaseVisitor& visit) const override {
    return visit_bodies("", size, [&](const std::string& body) {
      for (const std::string_view pre : listed_assertions) {
        for (const std::string_view post : listed_assertions) {
          const Case question = case_of(fmt::format("{{ {} }} {}{{ {} }}", pre, body, post));
          if (features_of(question).within(allowed) && !visit(question)) return false;
        }
      }
      return true;
    });
  }

  std::string describe_bound(Kind /*kind*/, std::size_t size) const override {
    return fmt::format("sequences of up to {} of {} fixed statements over x and y, between any two of {} assertions",
                       size, std::size(listed_statements), std::size(listed_assertions));
  }

  std::optional<LawInstance> instantiate_law(Kind /*kind*/, Allowed allowed, Random& random) const override {
    syntax::Program program = right_program(allowed, random);
    if (random.one_in(3)) {
      LawInstance instance{"right by construction", case_of(to_text(program))};
      instance.expected.expect = true;
      return instance;
    }
    program = slipped(program, allowed, random);
    const Case original = case_of(to_text(program));
    const NeutralChange change = random.pick(neutral_changes);
    change.apply(program, random);
    return LawInstance{change.law, case_of(to_text(program)), original};
  }

  void visit_smaller(const Case& question, const CaseVisitor& visit) const override {
    const std::string& text = question.program;
    if (const Result<syntax::Program> program = syntax::parse_program(text)) {
      // Lengths are compared in print, which first has to be reached from however the user laid the program out.
      const std::size_t length = to_text(*program).size();
      visit_reductions(*program,
                       [&](const std::string& other) { return other.size() >= length || visit(case_of(other)); });
      return;
    }
    for (std::size_t cut = (text.size() + 1) / 2; cut > 0; cut /= 2) {
      for (std::size_t start = 0; start < text.size(); start += cut) {
        if (!visit(case_of(std::string(text).erase(start, cut)))) return;
      }
    }
  }

  Features features_of(const Case& question) const override {
    Result<syntax::Program> program = syntax::parse_program(question.program);
    return program ? hoare::features_in(std::move(*program)) : Features{};
  }

  Ruling ask_reference(const Case& question, reference::Steps budget) const override {
    return reference_answer(question, budget);
  }

  reference::Check examine(const Case& question, const Answer& answer, reference::Steps budget) const override {
    return examine_answer(question, answer, budget);
  }

 private:
  static syntax::Program slipped(const syntax::Program& program, Features allowed, Random& random) {
    syntax::Program changed = with_a_slip(program, random);
    return hoare::features_in(changed).within(allowed) ? changed : program;
  }

  static bool visit_bodies(const std::string& start, std::size_t more,
                           const std::function<bool(const std::string&)>& visit) {
    if (more == 0) return visit(start);
    for (const std::string_view statement : listed_statements) {
      if (!visit_bodies(fmt::format("{}{}; ", start, statement), more - 1, visit)) return false;
    }
    return true;
  }
};

}  // namespace
}  // namespace arden::fuzz::hoare

namespace arden::fuzz {

const Domain& hoare_domain() {
  static const hoare::HoareDomain domain;
  return domain;
}

}  // namespace arden::fuzz
