// RE2's logs: stanzas of strings and of patterns, and under each pattern a line of results for each string.
// The results are those of a whole match and of a search; two more, for RE2's longest-match mode, are not read.
#include <charconv>

#include "fuzz/kinds/matching/forms.h"
#include "fuzz/kinds/regex/forms.h"
#include "fuzz/kinds/regex/suites/escapes.h"
#include "fuzz/kinds/regex/suites/spans.h"
#include "fuzz/kinds/regex/suites/suites.h"
#include "syntax/regex/parser.h"
#include "syntax/regex/printer.h"
#include "syntax/utf8.h"

namespace arden::fuzz {
namespace {

bool is_inside_character(std::string_view input, std::size_t offset) {
  for (std::size_t back = 1; back <= 3 && back <= offset && offset < input.size(); ++back) {
    const auto character = syntax::decode_first(input.substr(offset - back));
    if (character && character->bytes > back) return true;
  }
  return false;
}

class Re2LogReader {
 public:
  explicit Re2LogReader(CaseSink& sink) : sink_(sink) {}

  void read(std::string_view line, LineNumber number) {
    if (line.empty() || line[0] == '#' || (line[0] >= 'A' && line[0] <= 'Z')) return;  // a comment or a title
    if (line == "strings" || line == "regexps") {
      finish_pattern();
      in_strings_ = line == "strings";
      if (in_strings_) inputs_.clear();
    } else if (line.size() >= 2 && line.front() == '"' && line.back() == '"') {
      finish_pattern();
      std::string text = expand_escapes(line.substr(1, line.size() - 2));
      if (in_strings_) {
        inputs_.push_back(std::move(text));
      } else {
        pattern_ = std::move(text);
        pattern_line_ = number;
      }
    } else if (pattern_ && (line[0] == '-' || (line[0] >= '0' && line[0] <= '9')) && line.find(';') != line.npos) {
      results_.push_back({line, number});
    } else {
      sink_.bad_line("expected a quoted string, or results separated by semicolons", number);
    }
  }

  // All the whole matches of a pattern go first and then its searches, so that an engine compiles each once.
  void finish_pattern() {
    if (pattern_ && results_.size() != inputs_.size()) {
      sink_.bad_line("this pattern does not have one line of results for each string", pattern_line_);
    } else if (pattern_) {
      const Result<syntax::Pattern> parsed = syntax::parse_pattern(*pattern_);
      for (const Kind kind : {kinds::match, kinds::search, kinds::find}) {
        if (!parsed && parsed.error().message.starts_with("\\C")) {
          sink_.left_out(kind, "RE2's \\C matches one byte", results_.size());
        } else if (kind == kinds::find) {
          send_spans(*pattern_, Column::search);
          if (parsed) send_spans("\\A(?:" + syntax::to_text(*parsed) + ")\\z", Column::whole);
        } else {
          send_results(kind);
        }
      }
    }
    pattern_.reset();
    results_.clear();
  }

 private:
  struct ResultLine {
    std::string_view text;
    LineNumber number;
  };

  enum class Column { whole, search };

  // A whole match has spans to check only if it succeeded and has groups.
  void send_spans(std::string pattern, Column column) {
    Case question{.kind = kinds::find, .pattern = std::move(pattern)};
    const bool has_non_boundary = pattern_->find("\\B") != std::string::npos;
    for (std::size_t i = 0; i < results_.size(); ++i) {
      std::string_view text = results_[i].text;
      if (column == Column::search) text.remove_prefix(text.find(';') + 1);
      text = text.substr(0, text.find(';'));
      if (column == Column::whole && text.find(' ') == std::string_view::npos) continue;
      std::optional<syntax::Matches> spans = dashed_spans(text);
      if (!spans) {
        sink_.bad_line("expected spans such as 0-2, or -", results_[i].number);
      } else if (has_non_boundary && !spans->empty() && is_inside_character(inputs_[i], spans->front()[0]->start)) {
        sink_.left_out(kinds::find, "RE2 lets \\B hold inside a character", 1);
      } else {
        question.input = inputs_[i];
        question.expect = *std::move(spans);
        sink_.public_case(question, results_[i].number);
      }
    }
  }

  void send_results(Kind kind) {
    Case question{.kind = kind, .pattern = *pattern_};
    const bool has_non_boundary = pattern_->find("\\B") != std::string::npos;
    for (std::size_t i = 0; i < results_.size(); ++i) {
      std::string_view span = results_[i].text;
      if (kind == kinds::search) span.remove_prefix(span.find(';') + 1);
      std::size_t start = 0;
      question.expect = std::from_chars(span.begin(), span.end(), start).ec == std::errc{};
      question.input = inputs_[i];
      if (has_non_boundary && is_inside_character(question.input, start)) {
        sink_.left_out(kind, "RE2 lets \\B hold inside a character", 1);
      } else {
        sink_.public_case(question, results_[i].number);
      }
    }
  }

  CaseSink& sink_;
  bool in_strings_ = false;
  std::vector<std::string> inputs_;
  std::optional<std::string> pattern_;
  LineNumber pattern_line_{};
  std::vector<ResultLine> results_;
};

}  // namespace

bool is_re2_log(const CaseFile& file) {
  const std::string_view head = file.text.substr(0, 1000);
  return head.starts_with("strings\n") || head.find("\nstrings\n") != std::string_view::npos;
}

void read_re2_log(const CaseFile& file, CaseSink& sink) {
  std::string_view text = file.text;
  Re2LogReader reader(sink);
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    reader.read(line, LineNumber{number});
  }
  reader.finish_pattern();
}

}  // namespace arden::fuzz
