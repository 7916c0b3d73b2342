// The tests of Rust's regex crate: TOML, with a [[test]] for each pattern and haystack.
#include <toml++/toml.h>

#include <algorithm>
#include <limits>
#include <sstream>
#include <utility>

#include "fuzz/kinds/matching/forms.h"
#include "fuzz/kinds/regex/suites/escapes.h"
#include "fuzz/kinds/regex/suites/spans.h"
#include "fuzz/kinds/regex/suites/suites.h"
#include "reference/matching/oracle.h"
#include "syntax/display.h"

namespace arden::fuzz {
namespace {

using TomlView = toml::node_view<const toml::node>;

// toml++ recurses once for each dot in a key, with no limit of its own.
constexpr std::ptrdiff_t most_toml_dots = 5000;

// [start, end], or {start, end}.
std::optional<Span> toml_span(TomlView node) {
  const auto start = (node.is_table() ? node["start"] : node[0]).value<std::size_t>();
  const auto end = (node.is_table() ? node["end"] : node[1]).value<std::size_t>();
  return start && end ? std::optional(Span{*start, *end}) : std::nullopt;
}

struct RecordedMatch {
  Match spans;
  bool has_groups = false;

  // The crate omits trailing groups under {0}.
  bool fits(Match found) const {
    while (found.size() > spans.size() && (!has_groups || !found.back())) found.pop_back();
    return found == spans;
  }
};

std::optional<RecordedMatch> recorded_match(TomlView node) {
  if (node.is_table()) node = node["span"] ? node["span"] : node["spans"];
  if (const std::optional<Span> whole = toml_span(node)) return RecordedMatch{{whole}};
  if (!toml_span(node[0])) return std::nullopt;
  RecordedMatch match{.has_groups = true};
  for (const toml::node& group : *node.as_array()) match.spans.push_back(toml_span(TomlView(group)));
  return match;
}

// Empty if the test fits.
std::string_view why_rust_test_is_out(TomlView test, const Case& question, Span bounds) {
  if (!test["utf8"].value_or(true)) return "bytes mode";
  if (test["search-kind"].value_or(std::string_view("leftmost")) != "leftmost" ||
      test["match-kind"].value_or(std::string_view("leftmost-first")) != "leftmost-first") {
    return "a search that is not leftmost-first";
  }
  if (test["anchored"].value_or(false)) return "an anchored search";
  if (bounds.end != question.input.size() || !reference::matching::check_start(question.input, bounds.start)) {
    return "bounds that end early or start inside a character";
  }
  if (test["line-terminator"]) return "a line terminator of its own";
  if (!test["compiles"].value_or(true)) return "a pattern that is not meant to compile";
  return question.patterns.size() > 1 ? "the matches of several patterns at once" : "";
}

void send_rust_matches(TomlView test, const Case& question, LineNumber line, CaseSink& sink) {
  std::vector<RecordedMatch> recorded;
  for (const toml::node& node : *test["matches"].as_array()) {
    std::optional<RecordedMatch> match = recorded_match(TomlView(node));
    if (!match) return sink.bad_line("expected each match to be a span, a list of spans or a table", line);
    recorded.push_back(*std::move(match));
  }
  const std::size_t limit = test["match-limit"].value_or(std::numeric_limits<std::size_t>::max());
  const auto fits = [&](const syntax::Matches& found) {
    return std::ranges::equal(recorded, std::span(found).first(std::min(limit, found.size())),
                              [](const RecordedMatch& one, const Match& other) { return one.fits(other); });
  };
  std::ostringstream text;
  text << test["matches"];
  sink.partial_case(question, {syntax::printable(text.str()), fits}, line);
}

void read_rust_test(TomlView test, LineNumber line, CaseSink& sink) {
  const std::optional<std::string> haystack = test["haystack"].value<std::string>();
  if (!haystack || !test["matches"].is_array() || !(test["regex"].is_string() || test["regex"].is_array())) {
    return sink.bad_line("expected regex, haystack and matches in this test", line);
  }
  const std::string flags = std::string(test["case-insensitive"].value_or(false) ? "(?i)" : "") +
                            (test["unicode"].value_or(true) ? "" : "(?-u)");
  Case question{.kind = kinds::set, .flavor = Flavor::rust};
  question.input = test["unescape"].value_or(false) ? expand_escapes(*haystack) : *haystack;
  if (const toml::array* patterns = test["regex"].as_array()) {
    for (const toml::node& each : *patterns) question.patterns.push_back(flags + each.value_or(std::string()));
  } else {
    question.patterns = {flags + test["regex"].value_or(std::string())};
  }
  const Span bounds = toml_span(test["bounds"]).value_or(Span{0, question.input.size()});
  if (const std::string_view reason = why_rust_test_is_out(test, question, bounds); !reason.empty()) {
    return sink.left_out(kinds::find, reason, 1);
  }
  if (question.patterns.empty()) {
    question.expect = syntax::PatternNumbers(test["matches"].as_array()->size());
    return sink.public_case(question, line);
  }
  question.kind = kinds::find;
  question.pattern = std::exchange(question.patterns, {}).front();
  question.start = bounds.start;
  question.all = true;
  if (!leaves_out(question, 1, sink)) send_rust_matches(test, question, line, sink);
}

}  // namespace

bool is_rust_regex_file(const CaseFile& file) {
  return file.path.extension() == ".toml" && file.text.find("[[test]]") != std::string_view::npos &&
         file.text.find("haystack") != std::string_view::npos;
}

void read_rust_regex_file(const CaseFile& file, CaseSink& sink) {
  if (std::ranges::count(file.text, '.') > most_toml_dots) {
    return sink.bad_line("the file is past the limit of " + std::to_string(most_toml_dots) + " dots", LineNumber{1});
  }
  toml::table tests;
  try {
    tests = toml::parse(file.text);
  } catch (const toml::parse_error& error) {
    return sink.bad_line(syntax::printable(error.description()), LineNumber{error.source().begin.line});
  }
  const toml::array* list = tests["test"].as_array();
  if (list == nullptr) return sink.bad_line("expected [[test]] tables", LineNumber{1});
  if (file.path.filename() == "regex-lite.toml") {
    return sink.left_out(kinds::find, "the answers of another crate, regex-lite", list->size());
  }
  for (const toml::node& test : *list) read_rust_test(TomlView(test), LineNumber{test.source().begin.line}, sink);
}

}  // namespace arden::fuzz
