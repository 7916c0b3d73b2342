#include "fuzz/engines/outside/adapter/native.h"

#include "syntax/utf8.h"

namespace arden::fuzz::outside {

Answer answer_by_searching(const syntax::Case& question, const Searcher& search) {
  const std::string_view input = question.input;
  syntax::Matches matches;
  std::optional<std::size_t> last_end;
  for (Attempt attempt{question.start}; attempt.from <= input.size();) {
    const OrAnswer<Match> match = search(attempt);
    if (!match) return match.error();
    if (match->empty()) break;
    const Span whole = match->front().value_or(Span{1, 0});
    if (whole.start < attempt.from || whole.end < whole.start || whole.end > input.size()) {
      return Answer::broken("it gave a match outside the part of the input that it searched");
    }
    const bool is_empty = whole.start == whole.end;
    if (question.flavor != Flavor::re2 || !is_empty || last_end != whole.end) matches.push_back(*match);
    if (!question.all) break;
    last_end = whole.end;
    attempt = {whole.end, is_empty && (question.flavor == Flavor::pcre || question.flavor == Flavor::perl)};
    if (is_empty && !attempt.must_advance) {
      attempt.from += syntax::decode_first(input.substr(whole.end)).value_or(syntax::Decoded{0, 1}).bytes;
    }
  }
  if (question.kind == kinds::find) return Answer::of(std::move(matches));
  return Answer::of(!matches.empty() && (question.kind == kinds::search || matches[0][0] == Span{0, input.size()}));
}

std::optional<Span> span_between(std::ptrdiff_t start, std::ptrdiff_t end) {
  if (start < 0 || end < 0) return std::nullopt;
  return Span{static_cast<std::size_t>(start), static_cast<std::size_t>(end)};
}

}  // namespace arden::fuzz::outside
