#include <fmt/core.h>

#include "cli/command.h"
#include "cli/graphviz.h"
#include "flow/compare.h"
#include "render/flow/results.h"
#include "syntax/display.h"
#include "syntax/text_file.h"

namespace arden::cli {
namespace {

class FlowCommand : public Command {
 public:
  Help help() const override {
    return {"flow", "Decide whether the functions of two C files have the same control flow",
            "arden flow old.c new.c --function parse --draw parse.svg -- -Iinclude -DNDEBUG"};
  }

  void declare(Arguments& arguments) override {
    arguments.required("old", request_.sources.before.path, "A C file");
    arguments.required("new", request_.sources.after.path, "Another version of it");
    arguments.repeated("flags", request_.flags, "For the compiler, after --");
    arguments.optional("--function", request_.function, "Compare only this one");
    arguments.optional("--compile-commands", request_.compile_commands,
                       "Take the flags from this compile_commands.json (default: one above the files)");
    arguments.optional("--certificate", certificate_, "Write a proof for each that is the same, for arden verify");
    arguments.optional("--draw", drawing_, "Draw those that differ: .svg, .png or .pdf, else Graphviz text");
    arguments.duration("--time", time_, "Give up if reading the files takes longer");
  }

  ExitStatus run(Format format) override {
    if (!request_.flags.empty() && !request_.flags.front().starts_with('-')) {
      return refuse(syntax::in_quotes(request_.flags.front()) + " is one argument too many; see arden flow --help",
                    format);
    }
    const Result<void> ready = load(request_.sources.before).and_then([&] { return load(request_.sources.after); });
    if (!ready) return refuse(ready.error(), format);
    const Result<std::vector<flow::FunctionReport>> functions = flow::compare(request_, time_);
    if (!functions) return refuse(functions.error(), format);
    if (const Result<void> saved = save(*functions); !saved) return refuse(saved.error(), format);
    fmt::print("{}", render::flow_results(*functions, format));
    const Verdict verdict = joint_verdict(*functions);
    if (verdict == Verdict::invalid) return ExitStatus::bad_input;
    return verdict == Verdict::undecided ? ExitStatus::undecided : status_for(verdict == Verdict::same);
  }

 private:
  using Verdict = syntax::flow::Verdict;

  Result<void> load(syntax::flow::Source& source) const {
    for (const std::optional<std::string>& output : {certificate_, drawing_}) {
      if (std::error_code failure; output && std::filesystem::equivalent(*output, source.path, failure)) {
        return tl::unexpected(Error{.message = "will not write over the input " + source.path});
      }
    }
    return syntax::read_text(source.path).map([&](std::string text) { source.text = std::move(text); });
  }

  // A file that would be empty is not written.
  Result<void> save(std::span<const flow::FunctionReport> functions) const {
    if (const std::string proofs = certificate_ ? flow::certificates_of(functions) : ""; !proofs.empty()) {
      if (Result<void> saved = syntax::write_bytes(*certificate_, proofs); !saved) return saved;
    }
    if (!drawing_ || joint_verdict(functions) != Verdict::differ) return {};
    return graph_for_file(render::flow_drawing(functions), *drawing_).and_then([&](const std::string& bytes) {
      return syntax::write_bytes(*drawing_, bytes);
    });
  }

  syntax::flow::Request request_;
  std::optional<std::string> certificate_;
  std::optional<std::string> drawing_;
  std::chrono::milliseconds time_ = std::chrono::minutes(1);
};

}  // namespace

void add_flow_command(Commands& commands) { commands.push_back(std::make_unique<FlowCommand>()); }

}  // namespace arden::cli
