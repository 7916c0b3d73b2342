#include "optimized/kat/guards/sat.h"

#include <cadical.hpp>
#include <initializer_list>

namespace arden::optimized::kat {
namespace {

constexpr std::size_t encoded_gate_bytes = 160;
constexpr int cadical_satisfiable = 10;
constexpr int cadical_interrupted = 0;

}  // namespace

struct Sat::Backend : CaDiCaL::Terminator {
  explicit Backend(const Meter& clock) : meter(clock) {
    solver.configure("plain");  // Queries are many and easy, so preprocessing does not pay.
    solver.set("quiet", 1);
    solver.set("lucky", 0);    // It would ignore the preferred values.
    solver.set("profile", 0);  // It would ask the kernel for the time in every call.
    solver.connect_terminator(this);
  }

  bool terminate() override { return meter.late(); }

  void add_clause(std::initializer_list<int> literals) {
    for (const int literal : literals) solver.add(literal);
    solver.add(0);
  }

  const Meter& meter;
  CaDiCaL::Solver solver;
};

Sat::Sat(Circuit& circuit, Meter& meter, const Tuning& tuning) : circuit_(circuit), meter_(meter), tuning_(tuning) {}
Sat::~Sat() = default;

int Sat::literal_of(Guard guard) const {
  return inverted(guard) ? -variables_[gate_of(guard)] : variables_[gate_of(guard)];
}

void Sat::find_cone(Guard guard) {
  for (const std::uint32_t number : cone_) in_cone_[number] = false;
  cone_.clear();
  in_cone_.resize(circuit_.size());
  circuit_.walk(
      guard, [&](std::uint32_t number) -> bool { return in_cone_[number]; },
      [&](std::uint32_t number, const Circuit::Gate&) {
        in_cone_[number] = true;
        cone_.push_back(number);
      });
}

void Sat::restart() {
  backend_ = std::make_unique<Backend>(meter_);
  for (const std::uint32_t number : encoded_) variables_[number] = 0;
  meter_.refund(encoded_.size() * encoded_gate_bytes);
  encoded_.clear();
}

// Tseitin's encoding
void Sat::encode(std::uint32_t number, const std::vector<bool>& preferred) {
  meter_.charge(encoded_gate_bytes);
  encoded_.push_back(number);
  const int output = variables_[number] = static_cast<int>(encoded_.size());
  const Circuit::Gate& gate = circuit_.gate(number);
  if (gate.is_input()) {
    backend_->solver.reserve(output);
    backend_->solver.phase(preferred[index_of(gate.test())] ? output : -output);
    return;
  }
  backend_->add_clause({-output, literal_of(gate.left)});
  backend_->add_clause({-output, literal_of(gate.right)});
  backend_->add_clause({output, -literal_of(gate.left), -literal_of(gate.right)});
}

bool Sat::solve(Guard guard, const std::vector<bool>& preferred, std::vector<Setting>& settings) {
  find_cone(guard);
  variables_.resize(circuit_.size());
  if (!backend_ || encoded_.size() > 2 * cone_.size() + tuning_.idle_gates) restart();
  for (const std::uint32_t number : cone_) {
    if (variables_[number] == 0) encode(number, preferred);
  }
  backend_->solver.assume(literal_of(guard));
  const int status = backend_->solver.solve();
  if (status == cadical_interrupted) throw LimitReached{"the time limit was reached"};
  if (status != cadical_satisfiable) return false;
  for (const std::uint32_t number : cone_) {
    const Circuit::Gate& gate = circuit_.gate(number);
    if (gate.is_input()) settings.push_back({gate.test(), backend_->solver.val(variables_[number]) > 0});
  }
  return true;
}

}  // namespace arden::optimized::kat
