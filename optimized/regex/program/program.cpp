#include "optimized/regex/program/program.h"

#include <algorithm>

namespace arden::regex::find {

Result<std::unique_ptr<const Program>> Program::compile(std::string_view pattern, Flavor flavor, Scope scope) {
  return read_source(pattern, flavor, scope).and_then(of);
}

Result<std::unique_ptr<const Program>> Program::of(Source source) {
  const auto matters = [&](Beside beside) {
    return std::ranges::any_of(source.conditions, [&](Condition condition) {
      return condition.tells_apart(beside, Beside::other) || condition.mirrored().tells_apart(beside, Beside::other);
    });
  };
  std::vector<AsciiSet> neighbours;
  if (matters(Beside::word)) neighbours.push_back(word_characters());
  if (matters(Beside::lf)) neighbours.push_back(AsciiSet{}.set('\n'));
  if (matters(Beside::cr)) neighbours.push_back(AsciiSet{}.set('\r'));
  if (source.neighbours.has_wide_words) source.sets.push_back(unicode_word_characters());
  Result<Alphabet> alphabet = Alphabet::separating(source.sets, neighbours);
  if (!alphabet) return tl::unexpected(std::move(alphabet.error()));
  Graph forward(source, Form::forward);
  return std::make_unique<const Program>(Program{std::move(source), std::move(*alphabet), std::move(forward)});
}

}  // namespace arden::regex::find
