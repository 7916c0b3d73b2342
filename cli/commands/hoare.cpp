#include <fmt/core.h>

#include "cli/command.h"
#include "render/hoare/result.h"
#include "syntax/text_file.h"

namespace arden::cli {
namespace {

class HoareCommand : public Command {
 public:
  Help help() const override {
    return {"hoare", "Verify a while program", "arden hoare corpus/programs/factorial.while --explain"};
  }

  void declare(Arguments& arguments) override {
    arguments.required("file", path_, "The program, with its precondition and postcondition");
    arguments.flag("--explain", explain_, "Show the symbols, the KAT term, the assumptions and the work to decide it");
    arguments.duration("--time", options_.time_limit, "Give up on the program after this long");
    arguments.duration("--obligation-time", options_.obligation_time_limit,
                       "Give up on one query to Z3 after this long");
  }

  ExitStatus run(Format format) override {
    const Result<std::string> text = syntax::read_text(path_);
    if (!text) return refuse(text.error(), format);
    const auto found = diagnose(*text, options_, explain_ ? diagnosis::Explain::yes : diagnosis::Explain::no);
    if (!found) return refuse(found.error(), *text, path_, format);
    fmt::print("{}", format == Format::json ? render::diagnosis_json(*found, *text)
                                            : render::diagnosis_text(*found, *text, path_));
    const HoareVerdict verdict = found->report.verdict;
    return verdict == HoareVerdict::undecided ? ExitStatus::undecided : status_for(verdict == HoareVerdict::verified);
  }

 private:
  std::string path_;
  bool explain_ = false;
  HoareOptions options_;
};

}  // namespace

void add_hoare_commands(Commands& commands) { commands.push_back(std::make_unique<HoareCommand>()); }

}  // namespace arden::cli
