#include <algorithm>
#include <cstdio>

#include "arden/reference.h"
#include "arden/regex.h"
#include "cli/command.h"
#include "cli/flavors.h"
#include "reference/matching/oracle.h"
#include "render/matching/found.h"
#include "render/notes.h"
#include "syntax/files/pieces.h"

namespace arden::cli {
namespace {

class FindCommand : public Command {
 public:
  Help help() const override {
    return {"find", "Show where a pattern matches and what its groups hold", "arden find --flavor all '(|a)*' aa"};
  }

  void declare(Arguments& arguments) override {
    arguments.required("pattern", pattern_, "In the syntax of the flavor");
    arguments.optional("text", text_, "The text, unless --file is given");
    arguments.optional("--file", file_, "Take the text from this file, byte for byte; - is standard input");
    arguments.flag("--decode", decode_, "Read the file as text, as match does; offsets then count the decoded bytes");
    arguments.flag("--all", all_, "List every match, not only the first");
    arguments.number("--start", start_, "Begin at this byte; assertions still see what is before it");
    arguments.optional("--flavor", flavor_,
                       "One of " + flavor_choices() + " (re2); or all, to see where they disagree");
  }

  ExitStatus run(Format format) override {
    if (text_.has_value() == file_.has_value()) return refuse("find needs either a text or --file FILE", format);
    if (decode_ && !file_) return refuse("--decode needs --file FILE", format);
    const bool compares = flavor_ == "all";
    const Result<Flavor> flavor = chosen_flavor(compares ? std::nullopt : flavor_);
    if (!flavor) return refuse(flavor.error(), format);
    const Result<std::string> text =
        text_ ? *text_ : syntax::read_whole(*file_, decode_ ? syntax::Reading::decoded : syntax::Reading::bytes);
    if (!text) return refuse(text.error(), format);
    if (const Result<void> start = reference::matching::check_start(*text, start_.value_or(0)); !start) {
      return refuse(start.error(), format);
    }
    return compares ? compare_flavors(*text, format) : find_in(*flavor, *text, format);
  }

 private:
  static bool has_a_match(const render::FoundInFlavor& found) { return found.matches && !found.matches->empty(); }
  static void print(const std::string& text) { std::fwrite(text.data(), 1, text.size(), stdout); }

  render::FoundInFlavor ask_reference(Flavor flavor, std::string_view text, std::size_t start) const {
    return {flavor, reference::find(pattern_, text, {flavor, start, all_}).map_error(as_bad_input)};
  }

  // The fast matcher declines what automata cannot do.
  render::FoundInFlavor search(Flavor flavor, std::string_view text, std::size_t start) const {
    const Result<RegexFinder> finder = RegexFinder::compile(pattern_, {.flavor = flavor});
    if (!finder) return ask_reference(flavor, text, start);
    if (all_) return {flavor, finder->find_all(text, start)};
    const std::optional<Match> first = finder->find_groups(text, start);
    return {flavor, first ? std::vector<Match>{*first} : std::vector<Match>{}};
  }

  ExitStatus find_in(Flavor flavor, std::string_view text, Format format) const {
    const render::FoundInFlavor found = search(flavor, text, start_.value_or(0));
    if (!found.matches) return refuse(found.matches.error(), pattern_, "pattern", format);
    print(render::found_matches(pattern_, text, found, format));
    if (file_ && !decode_) {
      print_note(render::note_on_saved_text(text, has_a_match(found), [&](std::string_view sample) -> std::size_t {
        const render::FoundInFlavor in_sample = search(flavor, sample, 0);
        return in_sample.matches ? in_sample.matches->size() : 0;
      }));
    }
    if (has_a_match(found)) return ExitStatus::yes;
    print_note(render::note_on_slashes(pattern_));
    if (text_) print_note(render::note_on_file_named(*text_, "--file"));
    return ExitStatus::no;
  }

  ExitStatus compare_flavors(std::string_view text, Format format) const {
    std::vector<render::FoundInFlavor> answers;
    answers.reserve(all_flavors.size());
    for (const Flavor flavor : all_flavors) answers.push_back(ask_reference(flavor, text, start_.value_or(0)));
    print(render::found_by_flavor(pattern_, text, answers, format));
    const auto failing_by = [&](Error::Cause cause) {
      return std::ranges::count_if(answers,
                                   [&](const auto& a) { return !a.matches && a.matches.error().cause == cause; });
    };
    if (std::ranges::any_of(answers, has_a_match)) return ExitStatus::yes;
    if (failing_by(Error::Cause::exhausted) > 0) return ExitStatus::undecided;
    return failing_by(Error::Cause::invalid) == std::ssize(answers) ? ExitStatus::bad_input : ExitStatus::no;
  }

  std::string pattern_;
  std::optional<std::string> text_;
  std::optional<std::string> file_;
  std::optional<std::string> flavor_;
  std::optional<std::uint64_t> start_;
  bool decode_ = false;
  bool all_ = false;
};

}  // namespace

void add_find_command(Commands& commands) { commands.push_back(std::make_unique<FindCommand>()); }

}  // namespace arden::cli
