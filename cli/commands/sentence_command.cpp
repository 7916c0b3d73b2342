#include <fmt/core.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

#include "arden/sentence.h"
#include "cli/command.h"
#include "syntax/cases/answer.h"

namespace arden::cli {
namespace {

// Takes what has arrived rather than waiting for a full block, since the input may be endless or typed.
void feed_standard_input(sentence::Recognizer& recognizer) {
  std::array<char, 1 << 16> block;
  while (true) {
    const ssize_t count = ::read(STDIN_FILENO, block.data(), block.size());
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) throw std::system_error(errno, std::generic_category(), "cannot read standard input");
    if (count == 0 || recognizer.feed({block.data(), static_cast<std::size_t>(count)})) return;
  }
}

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
    if (text_) {
      recognizer.feed(*text_);
    } else {
      feed_standard_input(recognizer);
    }
    syntax::Answer answer = syntax::Answer::of(recognizer.accepted());
    answer.read = recognizer.read();
    if (format == Format::json) {
      fmt::print("{}\n", to_json(answer));
    } else {
      fmt::print("{}: read {} character{}\n", answer.says_yes() ? "yes" : "no", *answer.read,
                 answer.read == 1 ? "" : "s");
    }
    return answer.says_yes() ? ExitStatus::yes : ExitStatus::no;
  }

 private:
  std::optional<std::string> text_;
};

}  // namespace

void add_sentence_commands(Commands& commands) { commands.push_back(std::make_unique<SentenceCommand>()); }

}  // namespace arden::cli
