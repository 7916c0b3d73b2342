// arden match, equiv, subset and draw.
#include <fmt/core.h>
#include <unistd.h>

#include <cstdio>

#include "arden/regex.h"
#include "cli/command.h"
#include "cli/commands/file_pieces.h"
#include "fuzz/process/child_process.h"
#include "optimized/regex/draw.h"
#include "syntax/cases/answer.h"
#include "syntax/cases/json.h"
#include "syntax/display.h"
#include "syntax/text_file.h"
#include "syntax/utf8.h"

namespace arden::cli {
namespace {

ExitStatus status_of_verdict(bool verdict) { return verdict ? ExitStatus::yes : ExitStatus::no; }

// Prints lines as they are found. A terminal gets escapes in place of control characters, and a pipe the bytes.
class LinePrinter {
 public:
  explicit LinePrinter(Format format) : format_(format), to_terminal_(::isatty(STDOUT_FILENO) != 0) {}

  bool printed_any() const { return printed_any_; }

  void print(std::string_view line) {
    if (format_ == Format::json) {
      (pending_ += printed_any_ ? "," : R"({"lines":[)") += json_of(line);
    } else {
      (to_terminal_ ? pending_ += syntax::printable(line) : pending_ += line) += '\n';
    }
    printed_any_ = true;
    if (pending_.size() > 1 << 16) flush();
  }

  void flush() {
    std::fwrite(pending_.data(), 1, pending_.size(), stdout);
    std::fflush(stdout);
    pending_.clear();
  }

  void finish() {
    if (format_ == Format::json)
      pending_ += printed_any_ ? "],\"answer\":true}\n" : "{\"lines\":[],\"answer\":false}\n";
    flush();
  }

 private:
  static std::string json_of(std::string_view line) {
    if (syntax::is_utf8(line)) return syntax::json_text(line);
    std::string hex;
    for (const char byte : line) hex += fmt::format("{:02x}", static_cast<unsigned char>(byte));
    return R"({"hex":")" + hex + "\"}";
  }

  Format format_;
  bool to_terminal_;
  bool printed_any_ = false;
  std::string pending_;
};

class MatchCommand : public Command {
 public:
  Help help() const override {
    return {"match", "Decide whether a text matches a pattern",
            "arden match --search --lines '(?i)error \\d+' --file build.log"};
  }

  void declare(Arguments& arguments) override {
    arguments.required("pattern", pattern_, "In RE2's syntax");
    arguments.optional("text", text_, "The text, unless --file is given");
    arguments.optional("--file", file_, "Take the text from this file, byte for byte; - is standard input");
    arguments.flag("--search", search_, "Let any part of the text match, not only the whole");
    arguments.flag("--lines", lines_, "Take each line as a text, and print those that match");
  }

  ExitStatus run(Format format) override {
    if (text_.has_value() == file_.has_value()) return refuse("match needs either a text or --file FILE", format);
    const Result<Regex> compiled = Regex::compile(pattern_, {.search = search_});
    if (!compiled) return refuse(compiled.error(), pattern_, "pattern", format);
    if (lines_) return print_lines(*compiled, format);
    const Result<bool> verdict = text_ ? compiled->matches(*text_) : file_matches(*compiled);
    if (!verdict) return refuse(verdict.error(), format);
    fmt::print("{}\n", format == Format::json ? to_json(syntax::Answer::of(*verdict))
                       : *verdict             ? "match"
                                              : "no match");
    return status_of_verdict(*verdict);
  }

 private:
  Result<bool> file_matches(const Regex& compiled) const {
    RegexStream stream = compiled.stream();
    const Result<void> read = read_pieces(*file_, [&](std::string_view piece) {
      stream.feed(piece);
      return !stream.settled();
    });
    return read.map([&] { return stream.matches(); });
  }

  ExitStatus print_lines(const Regex& compiled, Format format) const {
    LinePrinter printer(format);
    const auto take = [&](std::string_view lines) {
      compiled.for_each_matching_line(lines, [&](std::string_view line) { printer.print(line); });
      printer.flush();
    };
    if (text_) {
      take(*text_);
    } else if (const Result<void> read = read_whole_lines(*file_, take); !read) {
      return refuse(read.error(), format);
    }
    printer.finish();
    if (std::ferror(stdout) != 0) return refuse("cannot write the lines to standard output", Format::text);
    return status_of_verdict(printer.printed_any());
  }

  std::string pattern_;
  std::optional<std::string> text_;
  std::optional<std::string> file_;
  bool search_ = false;
  bool lines_ = false;
};

class PatternComparisonCommand : public Command {
 public:
  enum class Question { equiv, subset };

  explicit PatternComparisonCommand(Question question) : is_equiv_(question == Question::equiv) {}

  Help help() const override {
    if (is_equiv_)
      return {"equiv", "Decide whether two patterns match the same texts", "arden equiv '(a|b)*' '(a*b*)*'"};
    return {"subset", "Decide whether the right pattern matches every text that the left does",
            "arden subset '\\d{4}' '\\w+'"};
  }

  void declare(Arguments& arguments) override {
    arguments.required("left", left_, "A pattern in RE2's syntax");
    arguments.required("right", right_, "Another");
    arguments.optional("--certificate", certificate_,
                       "If the answer is yes, write evidence for arden verify to this file");
    arguments.number("--max-steps", max_steps_, "Give up after this many steps (200000000)");
  }

  ExitStatus run(Format format) override {
    const ComparisonOptions options{max_steps_.value_or(ComparisonOptions{}.max_steps), certificate_.has_value()};
    const Result<PatternComparison> outcome =
        (is_equiv_ ? patterns_equivalent : pattern_subset)(left_, right_, options);
    if (!outcome) {
      const bool in_left = outcome.error().text == 0;
      return refuse(outcome.error(), in_left ? left_ : right_, in_left ? "left" : "right", format);
    }
    if (outcome->holds && certificate_) {
      if (outcome->certificate.empty()) {
        return refuse(
            Error{Error::Cause::exhausted, "the answer is yes, but its certificate is past the limit of steps"},
            format);
      }
      if (const Result<void> saved = syntax::write_bytes(*certificate_, outcome->certificate); !saved)
        return refuse(saved.error(), format);
    }
    fmt::print("{}\n", format == Format::json ? json_of(*outcome) : text_of(*outcome));
    return status_of_verdict(outcome->holds);
  }

 private:
  static std::string json_of(const PatternComparison& outcome) {
    if (outcome.holds) return to_json(syntax::Answer::of(true));
    return syntax::to_json(
        {.status = syntax::Answer::Status::no, .word = outcome.witness, .accepted_by = outcome.accepted_by});
  }

  std::string text_of(const PatternComparison& outcome) const {
    if (outcome.holds) return is_equiv_ ? "equivalent" : "subset";
    return fmt::format("not {}: only the {} pattern matches {}", is_equiv_ ? "equivalent" : "a subset",
                       outcome.accepted_by == Side::left ? "left" : "right", syntax::in_quotes(outcome.witness));
  }

  bool is_equiv_;
  std::string left_;
  std::string right_;
  std::optional<std::string> certificate_;
  std::optional<std::uint64_t> max_steps_;
};

// Has Graphviz's dot turn `graph` into a picture of the given type.
Result<void> render_graph(const std::string& graph, const std::string& type, const std::string& path) {
  const auto failure = [](const std::string& why) {
    return tl::unexpected(Error{.message = "cannot make the picture: " + why});
  };
  Result<fuzz::ChildProcess> dot = fuzz::ChildProcess::start(
      {.command = {"dot", "-T" + type}, .input = fuzz::Stream::piped(), .output = fuzz::Stream::file(path)});
  if (!dot) return failure(dot.error().message + "; is Graphviz installed?");
  const std::optional<fuzz::Exit> exit = dot->run_on(graph, fuzz::deadline_in(std::chrono::minutes(1)));
  if (!exit || !exit->succeeded()) return failure("dot " + (exit ? describe(*exit) : "took more than a minute"));
  return {};
}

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
    if (const Result<void> saved = out_ ? save(drawing->graph) : Result<void>(); !saved)
      return refuse(saved.error(), format);
    if (format == Format::json) {
      fmt::print("{}\n", syntax::json_text({{"graph", drawing->graph}, {"states", drawing->states}}));
    } else if (!out_) {
      fmt::print("{}", drawing->graph);
    }
    return ExitStatus::yes;
  }

 private:
  Result<void> save(const std::string& graph) const {
    for (const std::string type : {"svg", "png", "pdf"}) {
      if (out_->ends_with("." + type))
        return syntax::write_bytes(*out_, "").and_then([&] { return render_graph(graph, type, *out_); });
    }
    return syntax::write_bytes(*out_, graph);
  }

  std::string pattern_;
  bool nfa_ = false;
  bool dfa_ = false;
  std::optional<std::string> out_;
};

}  // namespace

void add_pattern_commands(Commands& commands) {
  commands.push_back(std::make_unique<MatchCommand>());
  commands.push_back(std::make_unique<PatternComparisonCommand>(PatternComparisonCommand::Question::equiv));
  commands.push_back(std::make_unique<PatternComparisonCommand>(PatternComparisonCommand::Question::subset));
  commands.push_back(std::make_unique<DrawCommand>());
}

}  // namespace arden::cli
