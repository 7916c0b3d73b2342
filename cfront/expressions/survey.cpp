#include "cfront/expressions/survey.h"

#include <algorithm>
#include <set>

namespace arden::cfront {
namespace {

bool returns_twice(CXCursor function) {
  static const std::set<std::string, std::less<>> known = {"setjmp",     "sigsetjmp",   "builtin_setjmp", "savectx",
                                                           "getcontext", "swapcontext", "vfork"};
  const std::string name = spelling_of(function);
  return known.contains(name.substr(std::min(name.find_first_not_of('_'), name.size()))) ||
         has_attribute(function, "returns_twice");
}

class Surveyor {
 public:
  explicit Surveyor(Types& types) : types_(types) {}

  Survey run(const Tree& function) {
    for (const Tree& child : function.children) visit(child, {&function});
    if (!loops_.empty() || !assemblies_.empty()) read_outline(function.cursor);
    rank_locals();
    if (label_address_) throw Refusal{label_address_->cursor, "the address of a label, for a computed goto"};
    return std::move(survey_);
  }

 private:
  // Trees are numbered in the order of the text.
  struct Stretch {
    std::size_t begin = 0;
    std::size_t end = 0;
  };
  struct Context {
    const Tree* block = nullptr;
    bool is_in_expression = false;
  };

  void visit(const Tree& tree, Context context) {
    const std::size_t number = count_++;
    note(tree, number, context);
    const bool is_block = tree.kind() == CXCursor_CompoundStmt || tree.kind() == CXCursor_ForStmt;
    if (is_block) context.block = &tree;
    context.is_in_expression |= tree.kind() == CXCursor_StmtExpr;
    for (const Tree& child : tree.children) visit(child, context);
    if (is_block) blocks_[&tree] = {number, count_};
  }

  void note(const Tree& tree, std::size_t number, Context context) {
    switch (tree.kind()) {
      case CXCursor_GotoStmt:
      case CXCursor_LabelStmt:
      case CXCursor_BreakStmt:
      case CXCursor_ContinueStmt:
      case CXCursor_ReturnStmt:
        if (context.is_in_expression) throw Refusal{tree.cursor, "a jump in a statement expression, ({ })"};
        return note_jump(tree, number);
      case CXCursor_IndirectGotoStmt:
        throw Refusal{tree.cursor, "a computed goto"};
      case CXCursor_AddrLabelExpr:
        if (!label_address_) label_address_ = &tree;
        return;
      case CXCursor_ForStmt:
        return loops_.push_back(&tree);
      case CXCursor_GCCAsmStmt:
        return assemblies_.push_back(&tree);
      case CXCursor_DeclRefExpr:
        if (const CXCursor named = clang_getCursorReferenced(tree.cursor);
            named.kind == CXCursor_FunctionDecl && returns_twice(named)) {
          const std::string name = spelling_of(named);
          throw Refusal{tree.cursor, name + ", which returns twice" + (name.ends_with("setjmp") ? "" : " like setjmp")};
        }
        return;
      case CXCursor_TypedefDecl:
      case CXCursor_ParmDecl:
        types_.declared(clang_getCursorType(tree.cursor), tree.cursor);
        return;
      case CXCursor_VarDecl:
        return note_variable(tree, number, context);
      default:
        return;
    }
  }

  void note_jump(const Tree& tree, std::size_t number) {
    if (tree.kind() == CXCursor_GotoStmt) gotos_.emplace_back(number, spelling_of(tree.children.front().cursor));
    if (tree.kind() == CXCursor_LabelStmt && !labels_.emplace(spelling_of(tree.cursor), number).second) {
      throw Refusal{tree.cursor, "a second label of one name, by __label__"};
    }
  }

  void note_variable(const Tree& tree, std::size_t number, Context context) {
    const Meaning type = types_.declared(clang_getCursorType(tree.cursor), tree.cursor);
    if (has_attribute(tree.cursor, "cleanup")) throw Refusal{tree.cursor, "the cleanup attribute"};
    if (clang_getCursorLinkage(tree.cursor) != CXLinkage_NoLinkage) return;
    const Local local{&tree, context.block, spelling_of(tree.cursor), type,
                      clang_Cursor_hasVarDeclGlobalStorage(tree.cursor) == 1};
    Local& stored = survey_.locals.emplace(tree.cursor, local).first->second;
    namesakes_[{local.name, type, local.is_static}].emplace_back(&stored, number);
  }

  void read_outline(CXCursor function) {
    const Outline outline = outline_of(printed(function));
    for (std::size_t i = 0; i < assemblies_.size(); ++i) {
      const CXCursor where = assemblies_[i]->cursor;
      if (outline.assemblies.size() != assemblies_.size()) throw Refusal{where, "an asm whose text is not clear"};
      if (outline.assemblies[i].jumps) throw Refusal{where, "asm goto"};
      survey_.assemblies[assemblies_[i]] = outline.assemblies[i].text;
    }
    for (std::size_t i = 0; i < loops_.size(); ++i) {
      if (outline.loops.size() != loops_.size() ||
          std::ranges::count(outline.loops[i], true) + 1 != std::ssize(loops_[i]->children)) {
        throw Refusal{loops_[i]->cursor, "a `for` whose parts are not clear"};
      }
      survey_.loops[loops_[i]] = outline.loops[i];
    }
  }

  // From its declaration to the end of its block, or the whole block if a goto can carry its value back up.
  Stretch life_of(const Local& local, std::size_t declared_at) const {
    const Stretch block = blocks_.at(local.block);
    const bool is_carried_back = std::ranges::any_of(gotos_, [&](const auto& jump) {
      const std::size_t label = labels_.at(jump.second);
      return block.begin < label && label < declared_at && declared_at < jump.first && jump.first < block.end;
    });
    return {is_carried_back ? block.begin : declared_at, block.end};
  }

  void rank_locals() {
    for (const auto& [name, locals] : namesakes_) {
      if (locals.size() == 1) continue;
      std::vector<Stretch> lives;
      for (const auto& [local, number] : locals) lives.push_back(life_of(*local, number));
      for (std::size_t i = 0; i < locals.size(); ++i) {
        const auto surrounds = [&](Stretch it) { return it.begin < lives[i].begin && lives[i].end <= it.end; };
        locals[i].first->rank = locals[i].first->is_static ? i : std::ranges::count_if(lives, surrounds);
      }
    }
  }

  Types& types_;
  Survey survey_;
  std::size_t count_ = 0;
  std::map<const Tree*, Stretch> blocks_;
  std::map<std::string, std::size_t> labels_;
  std::vector<std::pair<std::size_t, std::string>> gotos_;
  std::map<std::tuple<std::string, Meaning, bool>, std::vector<std::pair<Local*, std::size_t>>> namesakes_;
  std::vector<const Tree*> loops_;
  std::vector<const Tree*> assemblies_;
  const Tree* label_address_ = nullptr;
};

}  // namespace

Survey survey_of(const Tree& function, Types& types) { return Surveyor(types).run(function); }

}  // namespace arden::cfront
