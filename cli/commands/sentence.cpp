#include "arden/sentence.h"

#include <fmt/core.h>

#include "cli/command.h"
#include "render/notes.h"
#include "render/sentence/result.h"
#include "syntax/files/pieces.h"

namespace arden::cli {
namespace {

class SentenceCommand final : public Command {
 public:
  Help help() const override {
    return {"sentence", "Say whether a text starts with one of Dijkstra's sentences", "arden sentence '(1+23)*4;'"};
  }

  void declare(Arguments& arguments) override {
    arguments.optional("TEXT", text_, "The text (default: standard input)");
  }

  ExitStatus run(Format format) override {
    sentence::Recognizer recognizer;
    const auto take = [&](std::string_view piece) { return !recognizer.feed(piece); };
    if (text_) {
      take(*text_);
    } else if (const Result<void> read = read_pieces("-", syntax::Reading::bytes, take); !read) {
      return refuse(read.error(), format);
    }
    fmt::print("{}", render::sentence_verdict(recognizer, format));
    if (text_ && !recognizer.accepted()) print_note(render::note_on_file_named(*text_, "<"));
    return status_for(recognizer.accepted());
  }

 private:
  std::optional<std::string> text_;
};

}  // namespace

void add_sentence_commands(Commands& commands) { commands.push_back(std::make_unique<SentenceCommand>()); }

}  // namespace arden::cli
