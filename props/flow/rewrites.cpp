// Rewrites happen as the text is written: `restyle` picks another form that does the same, and `slip` one that may not.
// TICK stands wherever a run can go round, so that the compiled function can be stopped.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "props/flow/programs.h"

namespace arden::props {
namespace {

class CWriter {
 public:
  CWriter(fuzz::Random random, bool restyles, std::size_t slip_at)
      : random_(random), restyles_(restyles), slip_at_(slip_at) {}

  std::size_t places_to_slip() const { return places_; }

  std::string function(const CStatement& body, const std::string& name) {
    dispatches_ = restyle();
    const std::string stem = restyle() ? "other" : "flag";
    std::string text = statement(body, {});
    text = "int local = act(9), at = 0;\n" + declarations_ + text + "return 0;\n";
    int number = 0;
    for (const char* type : {"int", "unsigned char", "_Bool", "unsigned long"}) {
      const std::string flag = fmt::format("FLAG{}", number++);
      if (text.find(flag) == std::string::npos) continue;
      text = fmt::format("{} {} = {};\n", slip() ? "signed char" : type, flag, slip() ? 1 : 0) + text;
    }
    if (dispatches_)
      text += "dispatch: switch (at) { case 0: goto label0; case 1: goto label1; default: goto label2; }\n";
    for (std::size_t place = 0; (place = text.find("FLAG", place)) != std::string::npos;) text.replace(place, 4, stem);
    return fmt::format("int {}(void) {{\n{}}}\n", name, text);
  }

 private:
  using Kind = CStatement::Kind;

  struct Exits {
    std::string leave;
    std::string go_on;
  };

  bool restyle() { return restyles_ && random_.percent(40); }
  bool slip() { return places_++ == slip_at_; }
  std::string fresh(const char* stem) { return stem + std::to_string(names_++); }

  std::string comparison(const CCondition& test) {
    static const std::map<std::string, std::pair<std::string, std::string>> opposite_and_mirror = {
        {"==", {"!=", "=="}}, {"!=", {"==", "!="}}, {"<", {">=", ">"}},
        {"<=", {">", ">="}},  {">", {"<=", "<"}},   {">=", {"<", "<="}}};
    if (test.relation.empty()) return test.left + (slip() ? " == 1" : restyle() ? " != 0" : "");
    const auto& [opposite, mirror] = opposite_and_mirror.at(test.relation);
    if (slip()) return fmt::format("{} {} {}", test.left, random_.pick({"<", "<=", "==", ">"}), test.right);
    if (test.left == "dx" ? slip() : restyle()) return fmt::format("!({} {} {})", test.left, opposite, test.right);
    if (restyle()) return fmt::format("{} {} {}", test.right, mirror, test.left);
    return fmt::format("{} {} {}", test.left, test.relation, test.right);
  }

  std::string condition(const CCondition& whole) {
    using enum CCondition::Kind;
    if (whole.kind == leaf) return "(" + comparison(whole) + ")";
    std::vector<std::string> parts;
    parts.reserve(whole.operands.size());
    for (const CCondition& operand : whole.operands) parts.push_back(condition(operand));
    if (whole.kind == negation)
      return slip() ? parts[0] : restyle() ? "(" + parts[0] + " == 0)" : "(!" + parts[0] + ")";
    if (whole.kind == choice) {
      return restyle() ? fmt::format("(!{} ? !!{} : !!{})", parts[0], parts[2], parts[1])
                       : fmt::format("({} ? !!{} : !!{})", parts[0], parts[1], parts[2]);
    }
    if (whole.is_pure ? restyle() : slip()) std::swap(parts[0], parts[1]);
    const bool needs_both = (whole.kind == conjunction) != slip();
    if (restyle()) return fmt::format("(!(!{} {} !{}))", parts[0], needs_both ? "||" : "&&", parts[1]);
    if (whole.is_pure ? restyle() : slip()) parts[1] = "(" + parts[1] + " && " + parts[1] + ")";
    return fmt::format("({} {} {})", parts[0], needs_both ? "&&" : "||", parts[1]);
  }

  std::string branch(const CStatement& whole, const Exits& exits) {
    const std::string test = condition(whole.condition);
    const std::string yes = statement(whole.parts[0], exits);
    const std::string no = statement(whole.parts[1], exits);
    if (slip()) return fmt::format("if {0} {1} if (!{0}) {2}", test, yes, no);
    if (restyle()) return fmt::format("if (!{}) {} else {}", test, no, yes);
    const std::string name = fresh("branch");
    if (restyle())
      return fmt::format("if (!{1}) goto {0}; {2} goto {0}_end; {0}: {3} {0}_end:;\n", name, test, yes, no);
    if (restyle()) {
      // Only a variable that the other version lacks can hold a condition and be a flag.
      return fmt::format("{{ int saved{0} = !{1}; if (saved{0} {2}) {3} else {4} }}\n", random_.bits(), test,
                         slip() ? "== 2" : "!= 1", yes, no);
    }
    if (!restyle()) return fmt::format("if {} {} else {}", test, yes, no);
    return fmt::format("{{ _Bool {0}; {1} ? ({0} = 1) : ({0} = 0); if ({0}) {2} else {3} }}\n", name, test, yes, no);
  }

  std::string loop(const CStatement& whole) {
    const std::string name = fresh("loop");
    const std::string test = condition(whole.condition);
    const bool tests_first = (whole.kind != Kind::do_loop) != slip();
    const auto body = [&](const Exits& exits) { return "TICK " + statement(whole.parts[0], exits); };
    const std::string go_on = "goto " + name + "_step;";
    if (restyle()) {
      return fmt::format("{1} {0}: {2} {0}_step: {3}; if {4} goto {0}; {0}_end:;\n", name,
                         tests_first ? fmt::format("if (!{}) goto {}_end;", test, name) : "",
                         body({"goto " + name + "_end;", slip() ? "goto " + name + ";" : go_on}), whole.text, test);
    }
    if (tests_first && restyle()) {
      declarations_ += fmt::format("char {}_over = 0;\n", name);
      return fmt::format("while (!{0}_over && {1}) {{ {2} {0}_step: {3}; }} {0}_over = {4};\n", name, test,
                         body({"{ " + name + "_over = 1; continue; }", slip() ? "continue;" : go_on}), whole.text,
                         slip() ? 1 : 0);
    }
    const std::string plain = body({"break;", "continue;"});
    if (!tests_first) return fmt::format("do {{ {} }} while {};\n", plain, test);
    if (restyle())
      return fmt::format("for (;; {}) {{ if (!{}) break; {} }}\n", whole.text.empty() ? "0" : whole.text, test, plain);
    if (whole.text.empty() && !restyle()) return fmt::format("while {} {{ {} }}\n", test, plain);
    if (slip()) return fmt::format("for ({}; {};) {{ {} }}\n", whole.text, test, plain);
    return fmt::format("for (; {}; {}) {{ {} }}\n", test, whole.text, plain);
  }

  std::string selection(const CStatement& whole, const Exits& exits) {
    const std::string name = fresh("choice");
    const std::string& subject = whole.condition.left;
    const bool is_chain = whole.condition.is_pure ? restyle() : slip();
    std::string cases;
    std::string otherwise = name + "_end";
    std::vector<std::string> tests;
    for (std::size_t i = 0; i < whole.parts.size(); ++i) {
      const int value = whole.numbers[i] != default_case && slip() ? 3 : whole.numbers[i];
      const std::string label = fmt::format("{}_{}", name, i);
      if (value == default_case) otherwise = label;
      if (value != default_case) tests.push_back(fmt::format("if ({} == {}) goto {};\n", subject, value, label));
      cases += (is_chain                ? label
                : value == default_case ? "default"
                                        : fmt::format("case {}", value)) +
               ": " + statement(whole.parts[i], {is_chain ? "goto " + name + "_end;" : "break;", exits.go_on});
    }
    if (!is_chain) return fmt::format("switch ({}) {{\n{}}}\n", subject, cases);
    random_.shuffle(tests);
    std::string text;
    for (const std::string& test : tests) text += test;
    return fmt::format("{}goto {};\n{}{}_end:;\n", text, otherwise, cases, name);
  }

  std::string statement(const CStatement& whole, const Exits& exits) {
    switch (whole.kind) {
      case Kind::simple:
        return slip() ? ";" : slip() ? whole.text + ";" + whole.text + ";\n" : whole.text + ";\n";
      case Kind::block: {
        std::vector<std::string> parts;
        parts.reserve(whole.parts.size());
        for (const CStatement& part : whole.parts) parts.push_back(statement(part, exits));
        if (parts.size() > 1 && slip()) std::swap(parts[0], parts[1]);
        std::string text = "{\n";
        for (const std::string& part : parts) text += part;
        return text + "}\n";
      }
      case Kind::shadow: {
        const std::string start = (slip()      ? "{ local = "
                                   : restyle() ? "{ int local; local = "
                                               : "{ int local = ") +
                                  whole.text + ";\n" + statement(whole.parts[0], exits);
        return slip() ? start + "}" + statement(whole.parts[1], exits) : start + statement(whole.parts[1], exits) + "}";
      }
      case Kind::branch:
        return branch(whole, exits);
      case Kind::selection:
        return selection(whole, exits);
      case Kind::leave:
        return slip() ? exits.go_on + ";" : exits.leave;
      case Kind::go_on:
        return slip() ? exits.leave : exits.go_on;
      case Kind::jump: {
        const int label = (whole.numbers[0] + (slip() ? 1 : 0)) % label_count;
        return dispatches_ ? fmt::format("at = {}; goto dispatch;\n", label) : fmt::format("goto label{};\n", label);
      }
      case Kind::label:
        return fmt::format("label{}: TICK;\n", whole.numbers[0]);
      default:
        return loop(whole);
    }
  }

  fuzz::Random random_;
  bool restyles_;
  std::size_t slip_at_;
  std::size_t places_ = 0;
  int names_ = 0;
  bool dispatches_ = false;
  std::string declarations_;
};

}  // namespace

std::string c_text(const CStatement& body, const std::string& name, Rewrite rewrite, fuzz::Random& random) {
  const fuzz::Random choices(random.seed());
  CWriter faithful(choices, rewrite != Rewrite::none, ~std::size_t{0});
  std::string text = faithful.function(body, name);
  if (rewrite != Rewrite::with_slip) return text;
  return CWriter(choices, true, random.below(faithful.places_to_slip())).function(body, name);
}

}  // namespace arden::props
