// The public face of sets of patterns.
#include "arden/regex.h"
#include "optimized/regex/pool.h"
#include "optimized/regex/set/set_scanner.h"

namespace arden {

struct RegexSet::State {
  std::unique_ptr<const regex::find::PatternSet> set;
  mutable regex::Pool<regex::find::SetScanner> scanners;
};

RegexSet::RegexSet(std::shared_ptr<const State> state) : state_(std::move(state)) {}

Result<RegexSet> RegexSet::compile(std::span<const std::string> patterns, const FinderOptions& options) {
  auto set = regex::find::PatternSet::compile(patterns, options.flavor, {.cache_bytes = options.cache_bytes},
                                              options.whole ? regex::Scope::whole : regex::Scope::search);
  if (!set) return tl::unexpected(std::move(set.error()));
  auto state = std::make_shared<State>();
  state->set = std::move(*set);
  return RegexSet(std::move(state));
}

std::vector<std::size_t> RegexSet::matching(std::string_view text) const {
  std::vector<std::size_t> numbers;
  matching(text, numbers);
  return numbers;
}

void RegexSet::matching(std::string_view text, std::vector<std::size_t>& numbers) const {
  const regex::Pool<regex::find::SetScanner>::Lease scanner(state_->scanners, *state_->set);
  scanner->matching(regex::bytes_of(text), numbers);
}

}  // namespace arden
