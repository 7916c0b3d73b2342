// The generator writes forwards and keeps a list of facts that hold at the point it has reached. Every assertion is
// made from those facts, and every loop from a pattern whose invariant is known.
#include "fuzz/kinds/hoare/generator.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "fuzz/kinds/hoare/numbers.h"
#include "fuzz/kinds/hoare/phrases.h"
#include "syntax/hoare/parser.h"

namespace arden::fuzz::hoare {
namespace {

using Facts = std::vector<std::string>;

std::string with_word_replaced(const std::string& text, const std::string& word, const std::string& replacement) {
  const auto is_letter = [&](std::size_t i) { return i < text.size() && std::isalpha(text[i]) != 0; };
  std::string result;
  for (std::size_t i = 0; i < text.size();) {
    const bool found = text.compare(i, word.size(), word) == 0 && !is_letter(i - 1) && !is_letter(i + word.size());
    result += found ? replacement : text.substr(i, 1);
    i += found ? word.size() : 1;
  }
  return result;
}

bool has_word(const std::string& text, const std::string& word) { return with_word_replaced(text, word, "") != text; }

bool reads_through_a_function(const std::string& text, const std::string& variable) {
  return std::ranges::any_of(function_library, [&](const LibraryFunction& function) {
    return function.reads == variable && has_word(text, function.name);
  });
}

bool depends_on(const std::string& text, const std::string& variable) {
  return has_word(text, variable) || reads_through_a_function(text, variable);
}

std::string conjunction(const Facts& facts) {
  return facts.empty() ? "true" : fmt::format("{}", fmt::join(facts, " & "));
}

class ProgramWriter {
 public:
  ProgramWriter(Features allowed, Random& random)
      : random_(random), large_number_rarity_(random.pick({3, 40, 40})), is_tour_(random.one_in(3)) {
    for (const Feature feature : allowed.list()) {
      if (is_tour_ || random.percent(feature == Feature::program_branch ? 80 : 55)) features_.add(feature);
    }
  }

  std::string program() {
    if (has(Feature::program_loop)) pinned_.emplace_back("n >= 0");
    if (has(Feature::program_division)) pinned_.emplace_back("m > 0");
    for (std::size_t count = is_tour_ ? 0 : random_.below(3); count > 0; --count) facts_.push_back(condition());
    if (random_.one_in(40)) facts_ = {random_.pick({"false", "(x < x)"})};
    std::string text = "{" + conjunction(with_pinned(facts_)) + "}";
    text += is_tour_ ? tour() : block(random_.between(1, 5), 0);
    Facts post = random_.one_in(2) ? facts_ : some_facts();
    if (!post.empty() && random_.one_in(6)) post.back() = "(" + post.back() + " | " + condition() + ")";
    text += "{" + conjunction(post) + "}";

    std::string functions;
    for (const LibraryFunction& function : function_library) {
      if (has_word(text, function.name)) functions += "function " + function.name + function.rest + "\n";
    }
    return functions + text;
  }

 private:
  bool has(Feature feature) const { return features_.has(feature); }
  bool use(Feature feature, std::size_t percent) { return has(feature) && random_.percent(percent); }

  // The arguments of a call are evaluated in no fixed order, so random parts are drawn in a braced list.
  static std::string filled(std::string_view format, const std::vector<std::string>& parts) {
    const auto part = [&](std::size_t i) { return i < parts.size() ? parts[i] : ""; };
    return fmt::format(fmt::runtime(format), part(0), part(1), part(2));
  }

  std::string number() {
    if (random_.one_in(large_number_rarity_)) return large_number(random_);
    return std::to_string(static_cast<int>(random_.below(8)) - 2);
  }

  std::string variable() { return random_.pick({"x", "x", "y", "y", "z", "w", "n", "m", "i"}); }
  std::string array() { return random_.pick({"a", "a", "b"}); }
  std::string simple() { return random_.one_in(3) ? number() : variable(); }

  // It never divides by zero, so it may stand in a statement.
  std::string integer(int depth = 2) {
    if (depth == 0 || random_.one_in(3)) return simple();
    const auto inner = [&] { return integer(depth - 1); };
    if (use(Feature::program_array, 25)) return filled("{}[{}]", {array(), inner()});
    if (use(Feature::program_division, 30)) {
      return filled(
          random_.pick({"({0} {1} 3)", "({0} {1} -2)", "({0} {1} m)", "(if {2} = 0 then 0 else {0} {1} {2})"}),
          {inner(), random_.pick({"/", "%"}), variable()});
    }
    if (use(Feature::program_function, 30)) {
      if (use(Feature::program_division, 20)) return "halved(" + inner() + ")";
      return filled(random_.pick({"twice({})", "twice({})", "shifted({})", "shifted({})", "seven()", "triangle(3)",
                                  "steps(2, 1)"}),
                    {inner()});
    }
    if (random_.one_in(16)) return filled("({} * {})", {variable(), simple()});
    if (random_.one_in(10)) return filled("(if {} then {} else {})", {condition(depth - 1), inner(), inner()});
    return filled(random_.pick({"({} + {})", "({} + {})", "({} - {})", "(2 * {})", "(-{})"}), {inner(), inner()});
  }

  // Only the left of the connective keeps the divisor from being zero.
  std::string guarded_division() {
    return filled(
        random_.pick({"({0} != 0 & {1} / {0} > 0)", "({0} = 0 | {1} % {0} = 0)", "({0} > 0 -> {1} / {0} = 1)"}),
        {variable(), simple()});
  }

  std::string condition(int depth = 1) {
    if (depth > 0 && random_.one_in(4)) {
      return filled(random_.pick({"({} & {})", "({} | {})", "({} -> {})", "(!{})", "({} = {})"}),
                    {condition(0), condition(0)});
    }
    if (use(Feature::program_division, 15)) return guarded_division();
    if (random_.one_in(30)) return random_.pick({"true", "false", "(!false)"});
    if (use(Feature::program_function, 10)) return filled("within({}, {})", {simple(), simple()});
    if (use(Feature::program_quantifier, 12)) return quantified();
    return filled("({} {} {})", {variable(), random_.pick({"=", "!=", "<", "<=", ">", ">="}), integer(depth)});
  }

  std::string quantified() {
    if (has(Feature::program_array) && use(Feature::program_function, 30)) return "positive(" + array() + ", 2)";
    if (use(Feature::program_array, 70))
      return filled("(forall k. 0 <= k & k < 3 -> {}[k] >= {})", {array(), simple()});
    if (use(Feature::program_division, 30)) return filled("(forall k. 1 <= k & k <= 2 -> 4 / k > {})", {simple()});
    return filled(random_.pick({"(exists k. 0 <= k & k < 4 & {} = k)", "(forall z. z > {} -> z > {})",
                                "(forall k. 0 <= k & k < 2 -> (exists q. 0 <= q & q < 3 & q = k + {}))"}),
                  {simple(), simple()});
  }

  Facts with_pinned(Facts facts) const {
    facts.insert(facts.begin(), pinned_.begin(), pinned_.end());
    return facts;
  }

  // The newest fact, and a few others.
  Facts some_facts() {
    Facts chosen;
    for (std::size_t i = facts_.size(); i > 0 && chosen.size() < 4; --i) {
      if (chosen.empty() || random_.percent(75)) chosen.push_back(facts_[i - 1]);
    }
    std::ranges::reverse(chosen);
    return chosen;
  }

  void forget(const std::string& variable) {
    std::erase_if(facts_, [&](const std::string& fact) { return depends_on(fact, variable); });
  }

  // Empty if all are frozen.
  std::string assignable(Facts names) {
    std::erase_if(names, [&](const std::string& name) { return frozen_.contains(name); });
    return names.empty() ? "" : random_.pick(names);
  }

  std::string block(std::size_t length, int depth) {
    std::string text;
    for (; length > 0; --length) {
      text += statement(depth) + ";";
      if (!is_tour_ && random_.one_in(6)) text += cut();
    }
    return text;
  }

  std::string cut() {
    facts_ = some_facts();
    return "{" + conjunction(with_pinned(facts_)) + "}";
  }

  // Z3 leaves time for few programs, and most of a random one has no bearing on its verdict. So this takes each form of
  // statement in turn, and asserts its effect at once.
  std::string tour() {
    enum class Form { paraphrase, known_value, branch, run_of_branches };
    std::vector forms = {Form::paraphrase, Form::paraphrase, Form::paraphrase, Form::paraphrase, Form::known_value};
    if (has(Feature::program_branch)) forms.insert(forms.end(), {Form::branch, Form::branch, Form::run_of_branches});
    random_.shuffle(forms);
    std::string text;
    for (const Form form : forms) {
      facts_.clear();
      const std::string target = assignable({"x", "y", "z"});
      text += form == Form::paraphrase    ? paraphrased_assignment(target)
              : form == Form::known_value ? assignment_of_known_value(target)
              : form == Form::branch      ? branch(2)
                                          : run_of_branches(target);
      // A verifier can check each branch of an `if` alone, unless it must first join them for a further statement.
      text += (random_.one_in(4) ? "" : "; u := 0") + cut();
    }
    return text;
  }

  std::string statement(int depth) {
    const std::string target = assignable({"x", "y", "z", "w"});
    if (target.empty() || random_.one_in(25)) return "skip";
    if (depth == 0 && random_.one_in(8)) return long_count(target);
    if (depth < 3 && use(Feature::program_loop, depth == 0 ? 35 : 25) && !assignable({"i", "j"}).empty())
      return loop(target, depth);
    if (depth < 3 && use(Feature::program_branch, depth == 0 ? 40 : 20)) return branch(depth);
    if (depth == 0 && use(Feature::program_branch, 6)) return run_of_branches(target);
    if (const std::string name = assignable({"a", "b"}); !name.empty() && use(Feature::program_array, 35))
      return store(name);
    if (random_.one_in(4)) return assignment_of_known_value(target);
    return random_.percent(45) ? paraphrased_assignment(target) : assignment(target);
  }

  std::string assignment_of_known_value(const std::string& target) {
    const WorkedSum sum = worked_sum(has(Feature::program_division), random_);
    forget(target);
    facts_.push_back(target + " = " + sum.value);
    if (random_.one_in(3)) return target + " := " + with_word_replaced(sum.text, "@", sum.operand);
    return filled("{0} := {1}; {0} := {2}", {target, sum.operand, with_word_replaced(sum.text, "@", target)});
  }

  // What a function reads is first changed, so that its old value will not do.
  std::string paraphrased_assignment(const std::string& target) {
    Paraphrase paraphrase = random_.pick(paraphrases);
    while (!paraphrase.needs.within(features_)) paraphrase = random_.pick(paraphrases);
    const std::string source = simple();
    const std::string value = filled(paraphrase.value, {target, source});
    if (depends_on(value, target)) return assignment(target);
    std::string text;
    if (reads_through_a_function(value, "w") && !frozen_.contains("w")) text = assignment("w") + "; ";
    if (reads_through_a_function(value, "a") && !frozen_.contains("a")) text = store("a") + "; ";
    forget(target);
    facts_.push_back(filled(paraphrase.fact, {target, source}));
    return text + target + " := " + value;
  }

  std::string assignment(const std::string& target) {
    if (const std::string step = simple(); step != target && random_.one_in(3)) {
      std::erase_if(facts_, [&](const std::string& fact) {
        return reads_through_a_function(fact, target) || has_word(fact, "forall z");
      });
      for (std::string& fact : facts_) fact = with_word_replaced(fact, target, filled("({} - {})", {target, step}));
      return filled("{0} := {0} + {1}", {target, step});
    }
    const std::string value = integer();
    forget(target);
    if (!depends_on(value, target)) facts_.push_back(target + " = " + value);
    return target + " := " + value;
  }

  std::string store(const std::string& name) {
    const bool whole = random_.one_in(6);
    const std::string index = integer(1);
    const std::string target = whole ? name : name + "[" + index + "]";
    const std::string value = !whole ? integer(1) : name == "a" ? "b" : "a";
    forget(name);
    if (whole || !depends_on(index + " " + value, name)) facts_.push_back(target + " = " + value);
    return target + " := " + value;
  }

  std::string branch(int depth) {
    const std::string test = use(Feature::program_division, 35) ? guarded_division() : condition();
    const Facts before = facts_;
    facts_.push_back(test);
    std::string text = "if " + test + " then " + block(random_.between(1, 2), depth + 1);
    Facts then = std::exchange(facts_, before);
    facts_.push_back("(!" + test + ")");
    if (!random_.one_in(3)) text += " else " + block(random_.between(1, 2), depth + 1);
    Facts otherwise = std::exchange(facts_, {});

    for (const std::string& fact : before) {
      if (std::ranges::count(then, fact) == 0 || std::erase(otherwise, fact) == 0) continue;
      std::erase(then, fact);
      facts_.push_back(fact);
    }
    facts_.push_back("(" + conjunction(then) + " | " + conjunction(otherwise) + ")");
    return text + " fi";
  }

  // Each step keeps the target within a known distance of where it was.
  std::string run_of_branches(const std::string& target) {
    const std::size_t count = random_.between(4, 7);
    const bool writes = has(Feature::program_array) && !frozen_.contains("a");
    std::string text = target + " := 0" + (writes ? "; a[0] := 1" : "");
    for (std::size_t i = 0; i < count; ++i) {
      std::string format =
          random_.pick({"if {1} then {0} := {0} + 1 fi", "if {1} then {0} := 2 + {0} else {0} := {0} - 1 fi",
                        "if {1} then {0} := 1 else {0} := 2 fi", "if {0} < 0 then {0} := -{0} fi",
                        "if {0} > 0 then {0} := {0} - {0} fi", "if {1} then if {0} > 0 then {0} := {0} + 1 fi fi"});
      if (writes && random_.one_in(2)) {
        format =
            random_.pick({"if {1} then a[{0}] := 2 else a[n] := 3; a[1] := 0 fi", "if {1} then a := b; a[0] := 1 fi"});
      }
      text += "; " + filled(format, {target, filled("{} > {}", {variable(), number()})});
    }
    forget(target);
    if (writes) forget("a");
    facts_.push_back(fmt::format("-{1} <= {0} & {0} <= 2 * {1}{2}", target, count, writes ? " & a[0] > 0" : ""));
    if (!writes) return text;
    // One more, whose effect is stated exactly.
    facts_.emplace_back("a[2] = (if m > n then 4 else 5)");
    return text + "; if m > n then a[2] := 4 else a[2] := 5 fi";
  }

  // Counts up in many steps of one form, so that losing any of them shows.
  std::string long_count(const std::string& target) {
    CountingStep step = random_.pick(counting_steps);
    while (!step.needs.within(features_)) step = random_.pick(counting_steps);
    const std::size_t count = std::max<std::size_t>(step.most >> random_.below(4), 2) + random_.below(3);
    const std::string kept = conjunction(pinned_);
    const auto part = [&](std::string_view format, std::size_t i) {
      return fmt::format(fmt::runtime(format), target, i, i + 1, kept);
    };
    std::string text = part(step.start, 0);
    for (std::size_t i = 0; i < count; ++i) text += part(step.each, i);
    text += part(step.end, count);
    for (std::size_t i = 0; i < count; ++i) text += step.closing;
    if (step.each.find("{3}") != std::string_view::npos) facts_.clear();
    forget(target);
    facts_.push_back(fmt::format("{} = {}", target, count));
    return text;
  }

  std::string loop(const std::string& target, int depth) {
    const std::string counter = assignable({"i", "j"});
    LoopPattern pattern = random_.pick(loop_patterns);
    while (!pattern.needs.within(features_) || (pattern.step.starts_with("a[") && frozen_.contains("a"))) {
      pattern = random_.pick(loop_patterns);
    }
    const std::string constant = number();
    for (std::string* part : {&pattern.start, &pattern.invariant, &pattern.step}) {
      *part =
          with_word_replaced(with_word_replaced(with_word_replaced(*part, "@", counter), "$", target), "#", constant);
    }

    // The rest of the body may assign only what the invariant does not mention.
    const std::set<std::string> outer_frozen = frozen_;
    const Facts outer_pinned = pinned_;
    for (const std::string name : {"x", "y", "z", "w", "a", "b", "i", "j"}) {
      if (frozen_.contains(name)) continue;
      const bool in_pattern = name == counter || name == target || depends_on(pattern.invariant, name);
      const bool scratch = !in_pattern && (name == "i" || name == "j" || random_.one_in(2));
      if (in_pattern || scratch) forget(name);
      if (!scratch) frozen_.insert(name);
    }
    Facts after = some_facts();
    pinned_.insert(pinned_.end(), after.begin(), after.end());
    pinned_.insert(pinned_.end(), {filled("0 <= {0} & {0} <= n", {counter}), pattern.invariant});
    const std::string invariant = conjunction(pinned_);
    pinned_.push_back(counter + " < n");
    facts_.clear();
    const std::string body = block(random_.below(3), depth + 1);

    frozen_ = outer_frozen;
    pinned_ = outer_pinned;
    facts_ = std::move(after);
    facts_.insert(facts_.end(), {counter + " = n", with_word_replaced(pattern.invariant, counter, "n")});
    // A cut just before the loop may be its invariant, or only look like it.
    const std::string before =
        random_.pick<std::string>({"", "", "", "", "{" + invariant + "}", "{" + invariant + " & " + counter + " = 0}"});
    // A guard has obligations of its own, which must be met again on every turn.
    const std::string guard = filled(use(Feature::program_division, 40) ? "{0} < n + 0 / (n + 1 - {0})"
                                                                        : random_.pick({"{} < n", "{} < n", "{} != n"}),
                                     {counter});
    return fmt::format("{0} := 0; {1}; {2} while {3} invariant {4} do {5} {6}; {0} := {0} + 1 od", counter,
                       pattern.start, before, guard, invariant, body, pattern.step);
  }

  Random& random_;
  std::size_t large_number_rarity_;
  bool is_tour_;
  Features features_;
  Facts facts_;
  Facts pinned_;                  // Facts that every cut must keep.
  std::set<std::string> frozen_;  // Variables that must not be assigned. n and m never are.
};

}  // namespace

syntax::Program right_program(Features allowed, Random& random) {
  return syntax::parse_program(ProgramWriter(allowed, random).program()).value();
}

}  // namespace arden::fuzz::hoare
