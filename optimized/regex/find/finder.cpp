// The public face of the search for spans.
#include "arden/regex.h"
#include "optimized/regex/find/scanner.h"
#include "optimized/regex/pool.h"

namespace arden {

using ScannerPool = regex::Pool<regex::find::Scanner>;

struct RegexFinder::State {
  std::unique_ptr<const regex::find::Program> program;
  regex::find::Tuning tuning;
  mutable ScannerPool scanners;

  ScannerPool::Lease lease() const { return ScannerPool::Lease(scanners, *program, tuning); }
};

struct RegexScanner::State {
  explicit State(std::shared_ptr<const RegexFinder::State> finder)
      : owner(std::move(finder)), scanner(owner->lease()) {}

  std::shared_ptr<const RegexFinder::State> owner;
  ScannerPool::Lease scanner;
};

Match Groups::copy() const { return regex::find::match_of({slots_, 2 * size_}); }

RegexScanner::RegexScanner(std::unique_ptr<State> state)
    : state_(std::move(state)), groups_(state_->owner->program->source.group_names.size()) {
  state_->scanner->stop();
}

RegexScanner::RegexScanner(RegexScanner&& other) noexcept = default;
RegexScanner& RegexScanner::operator=(RegexScanner&& other) noexcept = default;
RegexScanner::~RegexScanner() = default;

void RegexScanner::search(std::string_view text, std::size_t start) {
  ready_ = {};
  state_->scanner->start(regex::bytes_of(text), start);
}

bool RegexScanner::has_match(std::string_view text) {
  ready_ = {};
  return state_->scanner->has_match(regex::bytes_of(text));
}

bool RegexScanner::refill() { return !(ready_ = state_->scanner->fill(false)).empty(); }

const std::size_t* RegexScanner::next_slots() { return state_->scanner->next_groups(ready_, false); }

RegexFinder::RegexFinder(std::shared_ptr<const State> state) : state_(std::move(state)) {}

Result<RegexFinder> RegexFinder::compile(std::string_view pattern, const FinderOptions& options) {
  auto program = regex::find::Program::compile(pattern, options.flavor,
                                               options.whole ? regex::Scope::whole : regex::Scope::search);
  if (!program) return tl::unexpected(std::move(program.error()));
  auto state = std::make_shared<State>();
  state->program = std::move(*program);
  state->tuning.cache_bytes = options.cache_bytes;
  return RegexFinder(std::move(state));
}

const std::vector<std::string>& RegexFinder::group_names() const { return state_->program->source.group_names; }

bool RegexFinder::has_match(std::string_view text) const { return state_->lease()->has_match(regex::bytes_of(text)); }

std::optional<Span> RegexFinder::find(std::string_view text, std::size_t start) const {
  const ScannerPool::Lease scanner = state_->lease();
  scanner->start(regex::bytes_of(text), start);
  const std::span<const Span> found = scanner->fill(true);
  return found.empty() ? std::nullopt : std::optional(found.front());
}

std::optional<Match> RegexFinder::find_groups(std::string_view text, std::size_t start) const {
  std::vector<Match> found = state_->lease()->matches(regex::bytes_of(text), start, true);
  return found.empty() ? std::nullopt : std::optional(std::move(found.front()));
}

std::vector<Match> RegexFinder::find_all(std::string_view text, std::size_t start) const {
  return state_->lease()->matches(regex::bytes_of(text), start, false);
}

RegexScanner RegexFinder::scanner() const { return RegexScanner(std::make_unique<RegexScanner::State>(state_)); }

}  // namespace arden
