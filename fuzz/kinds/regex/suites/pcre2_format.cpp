// The output of pcre2test: blocks of a /pattern/modifiers and its subjects, each followed by the texts of its groups.
// It is recorded without UTF, so each byte is read as the code point of that number.
#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <set>

#include "fuzz/kinds/matching/forms.h"
#include "fuzz/kinds/regex/suites/pcre2_text.h"
#include "fuzz/kinds/regex/suites/spans.h"
#include "fuzz/kinds/regex/suites/suites.h"
#include "syntax/display.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

struct Pcre2Modifiers {
  std::string flags;
  bool all = false;
  bool aftertext = false;
  bool hex = false;
  bool literal_subjects = false;
  std::string unknown;

  void add(std::string_view word) {
    const std::string_view name = word.substr(0, word.find('='));
    if (name.find_first_not_of("gimnsx") == std::string_view::npos) {
      all = all || name.find('g') != std::string_view::npos;
      std::ranges::remove_copy(name, std::back_inserter(flags), 'g');
    } else if (name == "dupnames") {
      flags += 'J';
    } else if (name == "aftertext" || name == "hex" || name == "subject_literal") {
      (name == "aftertext" ? aftertext : name == "hex" ? hex : literal_subjects) = true;
    } else if (name != "mark" && name != "jitstack" &&
               name != "no_start_optimize") {  // These are for verbs and limits.
      unknown = name;
    }
  }
};

// " 0: text", "12: text", " 0+ rest", "MK: name" or "No match".
bool is_pcre2_answer(std::string_view line) {
  const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
  return line.starts_with("No match") || line.starts_with("MK: ") ||
         (line.size() >= 4 && (line[0] == ' ' || is_digit(line[0])) && is_digit(line[1]) &&
          (line[2] == ':' || line[2] == '+') && line[3] == ' ');
}

class Pcre2OutputReader {
 public:
  Pcre2OutputReader(std::string_view text, CaseSink& sink) : rest_(text), sink_(sink) {}

  void read() {
    while (!rest_.empty()) {
      if (rest_.starts_with('/')) {
        read_block();
        continue;
      }
      const std::string_view line = syntax::trim_blanks(take_line());
      if (line.starts_with("#pattern ") || line.starts_with("#subject ")) set_defaults(line.substr(line.find(' ')));
      if (!line.empty() && !line.starts_with('#')) sink_.bad_line("expected /pattern/", LineNumber{number_});
    }
  }

 private:
  std::string_view next_line() const { return rest_.substr(0, rest_.find('\n')); }

  std::string_view take_line() {
    const std::string_view line = next_line();
    rest_.remove_prefix(std::min(rest_.size(), line.size() + 1));
    ++number_;
    return line;
  }

  void set_defaults(std::string_view words) {
    for (const std::string_view word : fields_between(", ", words)) {
      if (word.starts_with('-')) {
        defaults_.erase(word.substr(1));
      } else {
        defaults_.insert(word);
      }
    }
  }

  std::optional<std::string> take_pattern() {
    std::size_t end = 1;
    while (end < rest_.size() && rest_[end] != '/') end += rest_[end] == '\\' ? 2 : 1;
    if (end >= rest_.size()) return std::nullopt;
    std::string pattern(rest_.substr(1, end - 1));
    number_ += static_cast<std::size_t>(std::ranges::count(pattern, '\n'));
    rest_.remove_prefix(end + 1);
    return pattern;
  }

  void read_block() {
    const LineNumber first_line{number_ + 1};
    std::optional<std::string> pattern = take_pattern();
    if (!pattern) {
      rest_ = {};
      return sink_.bad_line("missing / to close this pattern", first_line);
    }
    Pcre2Modifiers modifiers;
    for (const std::string_view word : defaults_) modifiers.add(word);
    for (const std::string_view word : fields_between(", \t\r", take_line())) modifiers.add(word);
    if (modifiers.hex) pattern = bytes_from_pcre2_hex(*pattern);
    if (!pattern) modifiers.unknown = "hex";
    Case question{.kind = kinds::find, .flavor = Flavor::pcre, .all = modifiers.all};
    question.pattern = (modifiers.flags.empty() ? "" : "(?" + modifiers.flags + ")") + widened(pattern.value_or(""));
    while (!syntax::trim_blanks(next_line()).empty()) read_subject(question, modifiers);
  }

  void read_subject(Case& question, const Pcre2Modifiers& modifiers) {
    const std::string_view written = syntax::trim_blanks(take_line());
    const LineNumber place{number_};
    if (written.starts_with("\\= ")) return;  // a comment
    std::string answer;
    while (is_pcre2_answer(next_line())) {
      const std::string_view line = take_line();
      if (!line.starts_with("MK: ")) (answer += line.starts_with("No match") ? "No match" : line) += '\n';
    }
    const std::optional<std::string> subject =
        modifiers.literal_subjects ? std::string(written) : pcre2_subject(written);
    if (!modifiers.unknown.empty()) {
      sink_.left_out(kinds::find, "pcre2test's modifier " + syntax::printable(modifiers.unknown), 1);
    } else if (!subject) {
      sink_.left_out(kinds::find, "a subject with modifiers, or with an escape that is not for a byte", 1);
    } else if (answer.empty()) {
      sink_.left_out(kinds::find, "a line with no recorded match or failure to match", 1);
    } else if (!leaves_out(question, 1, sink_)) {
      question.input = widened(*subject);
      const auto prints_so = [&](const syntax::Matches& found) {
        return pcre2_listing(found, question.input, modifiers.aftertext) == answer;
      };
      sink_.partial_case(question, {syntax::in_quotes(answer), prints_so}, place);
    }
  }

  std::string_view rest_;
  CaseSink& sink_;
  std::size_t number_ = 0;  // of the line taken last
  std::set<std::string_view> defaults_;
};

}  // namespace

bool is_pcre2_output(const CaseFile& file) { return file.path.filename().string().starts_with("testoutput"); }

void read_pcre2_output(const CaseFile& file, CaseSink& sink) { Pcre2OutputReader(file.text, sink).read(); }

}  // namespace arden::fuzz
