// Turns statements into steps. Jumps, loops and `switch` are only edges, and no statement is ever copied.
#include "cfront/graphs/function.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace arden::cfront {

class Function::Statements final : public Evaluation {
 public:
  Statements(Function& function, Candidates flags)
      : Evaluation(function.reader_.meanings(), std::move(flags)), function_(function), reader_(function.reader_) {}

  void run_body(const Tree& definition) {
    const Tree& body = definition.children.back();
    run(body);
    const std::uint32_t line = end_of(body.cursor).line;
    if (spelling_of(definition.cursor) == "main" && reader_.result_type().sort == Type::Sort::integer) {
      std::optional<Expression>& zero = function_.expressions_[&definition];
      if (!zero) zero = reader_.integer(body, reader_.result_type(), 0, "0");
      give_back(*zero, line);
    }
    finish(line);
  }

 private:
  struct Switch {
    const Expression* subject = nullptr;
    std::vector<Arm> cases;
    Label otherwise{};
  };

  static std::uint32_t line_at(const Tree& tree) { return position_of(tree.cursor).line; }

  const Expression& expression(const Tree& tree) {
    std::optional<Expression>& known = function_.expressions_[&tree];
    if (!known) known = reader_.read(tree);
    return *known;
  }

  Label label_here() {
    const Label label = draft().new_label();
    draft().place(label);
    return label;
  }

  Label label_named(const std::string& name) {
    if (!labels_.contains(name)) labels_[name] = draft().new_label();
    return labels_[name];
  }

  void finish(std::uint32_t line) {
    draft().steps.push_back({.node = {.kind = syntax::flow::Node::Kind::finish, .line = line}});
  }

  void run_block(const Tree& block) override { run(block); }

  void run(const Tree& statement) {
    switch (statement.kind()) {
      case CXCursor_CompoundStmt:
      case CXCursor_ForStmt:
        return run_scope(statement);
      case CXCursor_DeclStmt:
        for (const Tree& declaration : statement.children) declare(declaration);
        return;
      case CXCursor_IfStmt:
        return run_if(statement.children);
      case CXCursor_WhileStmt:
        return run_loop(statement, &statement.children[0], statement.children[1], nullptr);
      case CXCursor_DoStmt:
        return run_loop(statement, &statement.children[1], statement.children[0], nullptr);
      case CXCursor_SwitchStmt:
        return run_switch(statement);
      case CXCursor_CaseStmt:
        add_case(statement);
        return run(statement.children.back());
      case CXCursor_DefaultStmt:
        switch_->otherwise = label_here();
        return run(statement.children.back());
      case CXCursor_LabelStmt:
        draft().place(label_named(spelling_of(statement.cursor)));
        return run(statement.children.back());
      case CXCursor_GotoStmt:
        return draft().jump(label_named(spelling_of(statement.children[0].cursor)), line_at(statement));
      case CXCursor_BreakStmt:
        return draft().jump(on_break_, line_at(statement));
      case CXCursor_ContinueStmt:
        return draft().jump(on_continue_, line_at(statement));
      case CXCursor_ReturnStmt:
        return run_return(statement);
      case CXCursor_NullStmt:
        return;
      case CXCursor_UnexposedStmt:  // With one statement under it, that is an attribute such as fallthrough.
        if (statement.children.size() == 1) return run(statement.children[0]);
        [[fallthrough]];
      default:
        return discard(expression(statement));
    }
  }

  void run_scope(const Tree& scope) {
    draft().append({.node = {.line = line_at(scope)}});
    const std::size_t begin = draft().steps.size();
    if (scope.kind() == CXCursor_ForStmt) {
      run_for(scope);
    } else {
      for (const Tree& statement : scope.children) run(statement);
    }
    draft().blocks[&scope] = {begin, draft().steps.size()};
  }

  void declare(const Tree& declaration) {
    const auto local = reader_.survey().locals.find(declaration.cursor);
    if (local == reader_.survey().locals.end()) return;
    std::optional<Expression>& assignment = function_.expressions_[&declaration];
    if (!assignment) assignment = reader_.initialization(declaration);
    if (is_flag(&local->second)) draft().append({.node = {.line = line_at(declaration)}, .flag = &local->second});
    if (assignment) discard(*assignment);
  }

  void run_if(const std::vector<Tree>& parts) {
    const Label yes = draft().new_label();
    const Label no = draft().new_label();
    const Label done = draft().new_label();
    branch(expression(parts[0]), yes, no);
    draft().place(yes);
    run(parts[1]);
    draft().jump(done, line_at(parts[1]));
    draft().place(no);
    if (parts.size() > 2) run(parts[2]);
    draft().place(done);
  }

  void run_for(const Tree& loop) {
    std::array<const Tree*, 3> parts{};
    for (std::size_t part = 0, child = 0; part < parts.size(); ++part) {
      if (reader_.survey().loops.at(&loop)[part]) parts[part] = &loop.children[child++];
    }
    if (parts[0] != nullptr) run(*parts[0]);
    run_loop(loop, parts[1], loop.children.back(), parts[2]);
  }

  void run_loop(const Tree& loop, const Tree* condition, const Tree& body, const Tree* step) {
    const Label inside = draft().new_label();
    const Label outer_break = std::exchange(on_break_, draft().new_label());
    const Label outer_continue = std::exchange(on_continue_, draft().new_label());
    if (loop.kind() == CXCursor_DoStmt) draft().jump(inside, line_at(loop));
    const Label top = label_here();
    if (condition != nullptr) branch(expression(*condition), inside, on_break_);
    draft().place(inside);
    run(body);
    draft().place(on_continue_);
    if (step != nullptr) run(*step);
    draft().jump(top, line_at(loop));
    draft().place(on_break_);
    on_break_ = outer_break;
    on_continue_ = outer_continue;
  }

  // The tests follow the body, for only then are the cases known.
  void run_switch(const Tree& statement) {
    const Expression& subject = expression(statement.children[0]);
    if (!subject.type.is_integral()) throw Refusal{statement.cursor, "a switch on an integer that is no standard one"};
    const Label tests = draft().new_label();
    const Label outer_break = std::exchange(on_break_, draft().new_label());
    Switch inner{.subject = &subject, .otherwise = on_break_};
    Switch* const outer = std::exchange(switch_, &inner);
    draft().jump(tests, line_at(statement));
    run(statement.children[1]);
    draft().jump(on_break_, line_at(statement));
    draft().place(tests);
    std::ranges::sort(inner.cases, {}, [](const Arm& it) { return it.values.front().low; });
    select(subject, std::move(inner.cases), inner.otherwise);
    draft().place(on_break_);
    on_break_ = outer_break;
    switch_ = outer;
  }

  // GNU C's `case 1 ... 5` has two constants.
  void add_case(const Tree& label) {
    const Expression& first = expression(label.children.front());
    const Expression& last = expression(label.children[label.children.size() - 2]);
    const auto value_of = [&](const Expression& constant) {
      const std::optional<Wide> value = constant.value ? constant.value : integer_value_of(constant.source->cursor);
      if (!value) throw Refusal{label.cursor, "a case whose value is not clear"};
      return switch_->subject->type.converted(*value);
    };
    const std::string subject = text_of(*switch_->subject);
    switch_->cases.push_back({{{value_of(first), value_of(last)}},
                              label_here(),
                              &first == &last ? fmt::format("{} == {}", subject, text_of(first))
                                              : fmt::format("{} <= {} <= {}", text_of(first), subject, text_of(last))});
  }

  void run_return(const Tree& statement) {
    for (const Tree& result : statement.children) {
      if (reader_.result_type().sort == Type::Sort::none) {
        discard(expression(result));
      } else {
        give_back(expression(result), line_at(statement));
      }
    }
    finish(line_at(statement));
  }

  Function& function_;
  Reader& reader_;
  std::map<std::string, Label> labels_;
  Label on_break_{};
  Label on_continue_{};
  Switch* switch_ = nullptr;
};

std::map<const Local*, Meaning> Function::possible_flags() {
  std::map<const Local*, Meaning> flags;
  for (const auto& [cursor, local] : reader_.survey().locals) {
    if (local.is_static) continue;
    const Expression use = reader_.variable(*local.declaration, cursor);
    if (use.type.is_integral() && use.effect == Effect::none) {
      flags[&local] = use.meaning;
    }
  }
  return flags;
}

Draft Function::draft(Candidates candidates) {
  while (true) {
    Statements statements(*this, candidates);
    statements.run_body(tree_);
    if (statements.false_flags().empty()) return std::move(statements.draft());
    for (const Local* local : statements.false_flags()) candidates.erase(local);
  }
}

}  // namespace arden::cfront
