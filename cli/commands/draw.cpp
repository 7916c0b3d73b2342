#include <fmt/core.h>

#include "cli/command.h"
#include "cli/graphviz.h"
#include "render/patterns/results.h"
#include "syntax/text_file.h"

namespace arden::cli {
namespace {

class DrawCommand : public Command {
 public:
  Help help() const override { return {"draw", "Draw a pattern's automaton", "arden draw '(a|b)*abb' --out abb.svg"}; }

  void declare(Arguments& arguments) override {
    arguments.required("pattern", pattern_, "In RE2's syntax");
    arguments.flag("--nfa", nfa_, "Thompson's NFA");
    arguments.flag("--dfa", dfa_, "The minimal DFA (the default)");
    arguments.optional("--out", out_,
                       "Write to this file: a picture if it ends in .svg, .png or .pdf, else Graphviz text");
  }

  ExitStatus run(Format format) override {
    if (nfa_ && dfa_) return refuse("draw takes --nfa or --dfa, not both", format);
    const Result<regex::Drawing> drawing = nfa_ ? regex::draw_nfa(pattern_) : regex::draw_dfa(pattern_);
    if (!drawing) return refuse(drawing.error(), pattern_, "pattern", format);
    if (out_) {
      const auto save = [&](const std::string& bytes) { return syntax::write_bytes(*out_, bytes); };
      const Result<void> saved = graph_for_file(drawing->graph, *out_).and_then(save);
      if (!saved) return refuse(saved.error(), format);
    }
    if (!out_ || format == Format::json) fmt::print("{}", render::drawing(*drawing, format));
    return ExitStatus::yes;
  }

 private:
  std::string pattern_;
  bool nfa_ = false;
  bool dfa_ = false;
  std::optional<std::string> out_;
};

}  // namespace

void add_draw_command(Commands& commands) { commands.push_back(std::make_unique<DrawCommand>()); }

}  // namespace arden::cli
