#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "arden/reference.h"
#include "arden/regex.h"
#include "cli/command.h"
#include "cli/flavors.h"
#include "render/notes.h"
#include "render/patterns/results.h"
#include "syntax/files/pieces.h"
#include "syntax/text_file.h"

namespace arden::cli {
namespace {

class MatchCommand : public Command {
 public:
  Help help() const override {
    return {"match", "Decide whether a text matches a pattern",
            "arden match --search --lines '(?i)error \\d+' --file build.log"};
  }

  void declare(Arguments& arguments) override {
    arguments.required("pattern", pattern_, "In the syntax of the flavor");
    arguments.optional("text", text_, "The text, unless --file is given");
    arguments.optional("--file", file_, "Take the text from this file, byte for byte; - is standard input");
    arguments.flag(
        "--decode", decode_,
        "Read the file as text: drop a byte-order mark, take UTF-16 and UTF-32, and end lines at CR LF or CR");
    arguments.flag("--search", search_, "Let any part of the text match, not only the whole");
    arguments.flag("--lines", lines_, "Take each line as a text, and print those that match");
    arguments.optional("--flavor", flavor_, "One of " + flavor_choices() + " (re2)");
  }

  ExitStatus run(Format format) override {
    if (text_.has_value() == file_.has_value()) return refuse("match needs either a text or --file FILE", format);
    if (decode_ && !file_) return refuse("--decode needs --file FILE", format);
    const Result<Flavor> flavor = chosen_flavor(flavor_);
    if (!flavor) return refuse(flavor.error(), format);
    if (*flavor != Flavor::re2) return match_in_memory(*flavor, format);
    const Result<Regex> compiled = Regex::compile(pattern_, {.search = search_});
    if (!compiled) return refuse(compiled.error(), pattern_, "pattern", format);
    const Result<bool> matched = lines_ ? print_lines(*compiled, format) : print_verdict(*compiled, format);
    if (!matched) return refuse(matched.error(), format);
    print_notes(*compiled, *matched);
    return status_for(*matched);
  }

 private:
  // Lines are printed as they are found, before anyone could tell that a mapped file had shrunk.
  syntax::Reading reading() const {
    return decode_ ? syntax::Reading::decoded : lines_ ? syntax::Reading::bytes : syntax::Reading::mapped;
  }

  Result<void> read(const std::function<bool(std::string_view)>& take) {
    if (text_) {
      take(*text_);
      return {};
    }
    // How a file was saved shows early, and looking through all of it would cost a fifth of the time.
    std::size_t seen = 0;
    return read_pieces(*file_, reading(), [&](std::string_view piece) {
      if (!decode_ && seen < std::size_t{4} << 20) watch_.see(piece);
      seen += piece.size();
      return take(piece);
    });
  }

  std::vector<std::string_view> parts_of(std::string_view text) const {
    return lines_ ? syntax::split_lines(text) : std::vector{text};
  }

  // The streaming matcher has only flavor re2. What automata cannot do is left to the reference.
  ExitStatus match_in_memory(Flavor flavor, Format format) {
    const Result<RegexFinder> finder = RegexFinder::compile(pattern_, {.flavor = flavor, .whole = !search_});
    const auto matches = [&](std::string_view text) -> Result<bool> {
      if (finder) return finder->has_match(text);
      return (search_ ? reference::finds_in : reference::matches_in)(flavor, pattern_, text).map_error(as_bad_input);
    };
    if (const Result<bool> trial = matches(""); !trial) return refuse(trial.error(), pattern_, "pattern", format);
    const Result<std::string> text = text_ ? *text_ : syntax::read_whole(*file_, reading());
    if (!text) return refuse(text.error(), format);
    render::MatchingLines found(format, ::isatty(STDOUT_FILENO) != 0);
    for (const std::string_view part : parts_of(*text)) {
      const Result<bool> matched = matches(part);
      if (!matched) return refuse(matched.error(), format);
      if (*matched) found.add(lines_ ? part : "");
    }
    found.finish();
    const std::string shown = lines_ ? found.take_text() : render::match_verdict(found.any(), format);
    std::fwrite(shown.data(), 1, shown.size(), stdout);
    print_notes_on_arguments(found.any());
    if (file_ && !decode_) {
      print_note(render::note_on_saved_text(*text, found.any(), [&](std::string_view sample) {
        return std::ranges::count_if(parts_of(sample),
                                     [&](std::string_view part) { return matches(part).value_or(false); });
      }));
    }
    return status_for(found.any());
  }

  Result<bool> print_verdict(const Regex& compiled, Format format) {
    RegexStream stream = compiled.stream();
    const auto take = [&](std::string_view piece) {
      stream.feed(piece);
      return !stream.settled();
    };
    return read(take).map([&] {
      fmt::print("{}", render::match_verdict(stream.matches(), format));
      return stream.matches();
    });
  }

  Result<bool> print_lines(const Regex& compiled, Format format) {
    render::MatchingLines found(format, ::isatty(STDOUT_FILENO) != 0);
    syntax::WholeLines lines([&](std::string_view whole) {
      compiled.for_each_matching_line(whole, [&](std::string_view line) { found.add(line); });
    });
    const auto print_found = [&] {
      const std::string text = found.take_text();
      std::fwrite(text.data(), 1, text.size(), stdout);
      return std::fflush(stdout) == 0;
    };
    const auto take = [&](std::string_view piece) {
      lines.feed(piece);
      return print_found();
    };
    return read(take).map([&] {
      lines.finish();
      found.finish();
      print_found();
      return found.any();
    });
  }

  void print_notes_on_arguments(bool matched) const {
    if (!matched) print_note(render::note_on_slashes(pattern_));
    if (text_ && (lines_ || !matched)) print_note(render::note_on_file_named(*text_, "--file"));
  }

  void print_notes(const Regex& compiled, bool matched) const {
    print_notes_on_arguments(matched);
    print_note(watch_.note(matched, [&](std::string_view sample) {
      std::size_t count = !lines_ && compiled.matches(sample) ? 1 : 0;
      if (lines_) compiled.for_each_matching_line(sample, [&](std::string_view) { ++count; });
      return count;
    }));
  }

  std::string pattern_;
  std::optional<std::string> text_;
  std::optional<std::string> file_;
  std::optional<std::string> flavor_;
  bool decode_ = false;
  bool search_ = false;
  bool lines_ = false;
  render::SavedTextWatch watch_;
};

}  // namespace

void add_match_command(Commands& commands) { commands.push_back(std::make_unique<MatchCommand>()); }

}  // namespace arden::cli
