// A graph while it is being written: a list of steps with labels, like assembly code.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "cfront/expressions/expression.h"
#include "syntax/flow/graph.h"

namespace arden::cfront {

enum class Label : std::uint32_t {};

// An action or the subject of a test: one expression, the return of one, or the order of two.
struct Symbol {
  Meaning meaning{};
  std::string text;
  std::vector<const Expression*> parts;
};

struct Step {
  syntax::flow::Node node;  // without its name, flag and edges
  Symbol symbol;
  const Local* flag = nullptr;  // A skip with a flag is its declaration, which leaves it without a value.
  Label next{};
  Label otherwise{};
};

struct Draft {
  struct Stretch {
    std::size_t begin = 0;
    std::size_t end = 0;
  };

  std::vector<Step> steps;
  std::vector<std::size_t> places;        // by Label: the number of a step
  std::map<const Tree*, Stretch> blocks;  // The steps of each. The step before them is a skip.

  Label new_label() {
    places.emplace_back();
    return static_cast<Label>(places.size() - 1);
  }
  // At the step that comes next.
  void place(Label label) { places[static_cast<std::size_t>(label)] = steps.size(); }
  std::size_t step_at(Label label) const { return places[static_cast<std::size_t>(label)]; }

  // A step that goes on to the one after it.
  void append(Step step) {
    step.next = new_label();
    steps.push_back(std::move(step));
    place(steps.back().next);
  }
  void jump(Label target, std::uint32_t line) { steps.push_back({.node = {.line = line}, .next = target}); }
};

}  // namespace arden::cfront
