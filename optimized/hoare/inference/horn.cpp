#include "optimized/hoare/inference/horn.h"

#include <fmt/core.h>

#include <map>
#include <utility>

#include "optimized/hoare/inference/smt_reader.h"

namespace arden::optimized::hoare {
namespace {

// Without inlining and slicing each predicate keeps its arguments, in a model and in a derivation.
constexpr std::string_view horn_preamble =
    "(set-option :produce-proofs true)(set-logic HORN)(set-option :fp.engine spacer)"
    "(set-option :fp.xform.slice false)(set-option :fp.xform.inline_linear false)"
    "(set-option :fp.xform.inline_eager false)(set-option :fp.xform.compress_unbound false)";

class HornClauses {
 public:
  HornClauses(const Inquiry& inquiry, const Clues& clues) : inquiry_(inquiry) {
    for (const Passage& passage : inquiry.stretches.passages) {
      parameters_[passage.from];
      parameters_[passage.to];
    }
    for (const auto& [name, sort] : inquiry.program.variables) {
      binders_ += fmt::format("({} {})", term_of_variable(name), smt_sort(sort));
      for (auto& [point, names] : parameters_) {
        const bool is_open = inquiry.encoding[point].open;
        if (is_open ? clues.live_at(point).contains(name) : sort == syntax::Sort::integer) names.push_back(name);
      }
    }
  }

  std::string text(const Facts& known, const std::vector<Hazard>& hazards) const {
    std::string all;
    for (const auto& [point, names] : parameters_) {
      all += "(declare-fun " + predicate(point) + " (";
      for (const std::string& name : names) all += fmt::format(" {}", smt_sort(inquiry_.program.variables.at(name)));
      all += ") Bool)";
      if (!inquiry_.encoding[point].open) all += clause(inquiry_.premise(point, known), holds_at(point));
    }
    const auto from = [&](PointId point, const std::string& taken) {
      return fmt::format("(and {} {} {})", holds_at(point), inquiry_.premise(point, known), taken);
    };
    for (const Passage& passage : inquiry_.stretches.passages) {
      all += clause(from(passage.from, passage.taken), holds_at(passage.to, passage.store));
    }
    for (const Hazard& hazard : hazards) all += clause(from(hazard.from, hazard.broken), "false");
    return all;
  }

  // Constants that are declared after the model was made have no value in it, and stay as they are.
  Facts read_model(const Z3Process& z3) const {
    std::string commands;
    Store unknowns;
    for (const auto& [name, sort] : inquiry_.program.variables) {
      commands += fmt::format("(declare-const {} {})", unknowns[name] = "w." + name, smt_sort(sort));
    }
    Facts facts;
    for (const auto& [point, names] : parameters_) {
      if (!inquiry_.encoding[point].open) continue;
      const std::string reply =
          z3.run(std::exchange(commands, "") + "(eval " + holds_at(point, unknowns) + ")", inquiry_.deadline)
              .value_or("");
      std::string_view rest = reply;
      if (const auto formula = read_formula(inquiry_.program, rest)) add_conjuncts(*formula, facts[point]);
    }
    return facts;
  }

  // A derivation has its first state as a predicate applied to numbers.
  void run_derivation(const std::string& derivation, Sampler& sampler) const {
    for (const auto& [point, names] : parameters_) {
      const std::string opening = "(" + predicate(point) + " ";
      if (inquiry_.encoding[point].open) continue;
      for (auto at = derivation.find(opening); at != std::string::npos; at = derivation.find(opening, at + 1)) {
        std::string_view rest = std::string_view(derivation).substr(at + opening.size());
        Sampler::Integers values;
        for (const std::string& name : names) {
          const auto value = read_formula(inquiry_.program, rest);
          if (value) values[name] = Linear(*value).constant();
        }
        if (values.size() == names.size()) sampler.run(point, values);
      }
    }
  }

 private:
  static std::string predicate(PointId point) { return fmt::format("at.{}", static_cast<std::size_t>(point)); }

  std::string holds_at(PointId point, const Store& store = {}) const {
    std::string arguments;
    for (const std::string& name : parameters_.at(point)) arguments += " " + term_of_variable(name, store);
    return arguments.empty() ? predicate(point) : "(" + predicate(point) + arguments + ")";
  }

  std::string clause(const std::string& body, const std::string& head) const {
    return fmt::format("(assert (forall ({}) {}))\n", binders_,
                       inquiry_.stretches.definitions.closed(fmt::format("(=> {} {})", body, head)));
  }

  const Inquiry& inquiry_;
  std::map<PointId, std::vector<std::string>> parameters_;
  std::string binders_ = "(unused Int)";
};

}  // namespace

Facts solve_horn_clauses(const Inquiry& inquiry, const Clues& clues, const Facts& known,
                         const std::vector<Hazard>& hazards, std::string_view settings, Sampler& sampler) {
  const HornClauses clauses(inquiry, clues);
  const Z3Process z3(inquiry.prover.options().z3_program);
  const std::optional<std::string> answer =
      z3.run(fmt::format("{}{}{}{}(check-sat)", horn_preamble, settings, inquiry.prover.declarations(),
                         clauses.text(known, hazards)),
             inquiry.deadline);
  if (answer == "sat\n") return clauses.read_model(z3);
  if (answer == "unsat\n") clauses.run_derivation(z3.run("(get-proof)", inquiry.deadline).value_or(""), sampler);
  return {};
}

}  // namespace arden::optimized::hoare
