// The public face of the matcher.
#include "arden/regex.h"

#include "optimized/regex/matcher.h"

namespace arden {

struct Regex::State {
  std::unique_ptr<const regex::Matcher> matcher;
};

struct RegexStream::State {
  Regex owner;  // Keeps the tables alive.
  std::unique_ptr<regex::Run> run;
};

Regex::Regex(std::shared_ptr<const State> state) : state_(std::move(state)) {}

Result<Regex> Regex::compile(std::string_view pattern, const RegexOptions& options) {
  const regex::Scope scope = options.search ? regex::Scope::search : regex::Scope::whole;
  auto matcher = regex::Matcher::compile(pattern, scope, {.cache_bytes = options.cache_bytes});
  if (!matcher) return tl::unexpected(std::move(matcher.error()));
  if (options.prepare) (*matcher)->prepare();
  return Regex(std::make_shared<const State>(State{std::move(*matcher)}));
}

bool Regex::matches(std::string_view text) const { return state_->matcher->matches(text); }

void Regex::for_each_matching_line(std::string_view text, const std::function<void(std::string_view)>& found) const {
  state_->matcher->for_each_matching_line(text, found);
}

RegexStream Regex::stream() const {
  return RegexStream(std::make_unique<RegexStream::State>(RegexStream::State{*this, state_->matcher->stream()}));
}

RegexStream::RegexStream(std::unique_ptr<State> state) : state_(std::move(state)) {}
RegexStream::RegexStream(RegexStream&& other) noexcept = default;
RegexStream& RegexStream::operator=(RegexStream&& other) noexcept = default;
RegexStream::~RegexStream() = default;

void RegexStream::feed(std::string_view piece) { state_->run->feed(piece); }
bool RegexStream::matches() { return state_->run->accepts(); }
bool RegexStream::settled() const { return state_->run->settled(); }

}  // namespace arden
