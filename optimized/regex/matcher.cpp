#include "optimized/regex/matcher.h"

#include <limits>

#include "optimized/regex/kernels/dfa_scanner.h"
#include "optimized/regex/kernels/lazy_run.h"
#include "optimized/regex/kernels/line_table.h"
#include "optimized/regex/prefilter/prefilter.h"

namespace arden::regex {
namespace {

constexpr std::size_t never = std::numeric_limits<std::size_t>::max();
constexpr std::size_t warm_ups_before_dfa = 32;
constexpr std::size_t dfa_work_per_byte = 2;
// What prepare() and a stream take a long text to be.
constexpr std::size_t long_text_bytes = std::size_t{4} << 20;
// Lines are scanned without the prefilter in stretches of this size.
constexpr std::size_t line_stretch_bytes = std::size_t{256} << 10;
// A line this long is better off with a kernel to itself.
constexpr std::size_t long_line_bytes = 1024;

bool needs_whole_dfa(std::string_view kernel) {
  return kernel != Kernel::automatic && kernel != Kernel::lazy && kernel != Kernel::bits;
}

tl::unexpected<Error> does_not_apply(const char* why) { return tl::unexpected(Error{Error::Cause::unsupported, why}); }

std::size_t end_of_line(std::string_view text, std::size_t at) { return std::min(text.find('\n', at), text.size()); }

class FilteredRun final : public Run {
 public:
  FilteredRun(std::unique_ptr<Run> run, const Prefilter& prefilter) : run_(std::move(run)), prefilter_(prefilter) {}

  void restart() override { run_->restart(); }
  void feed(std::string_view piece) override { prefilter_.feed(*run_, piece); }
  bool accepts() override { return run_->accepts(); }
  bool settled() const override { return run_->settled(); }

 private:
  std::unique_ptr<Run> run_;
  const Prefilter& prefilter_;
};

}  // namespace

struct Matcher::Cache {
  explicit Cache(const Matcher& matcher) : run(matcher.nfa_, matcher.tuning_) {}

  LazyRun run;
  std::size_t bytes_read = 0;
};

Matcher::Matcher(Nfa nfa, const Tuning& tuning)
    : nfa_(std::move(nfa)), tuning_(tuning), next_review_(tuning.warm_up_bytes) {}

Matcher::~Matcher() = default;

Result<std::unique_ptr<const Matcher>> Matcher::compile(std::string_view pattern, Scope scope, const Tuning& tuning) {
  Result<Nfa> nfa = Nfa::compile({&pattern, 1}, scope);
  if (!nfa) return tl::unexpected(std::move(nfa.error()));
  auto matcher = std::make_unique<const Matcher>(std::move(*nfa), tuning);
  if (tuning.finder != Finder::automatic && tuning.finder != Finder::none && matcher->prefilter_for(never) == nullptr) {
    return does_not_apply("the pattern has no literals that suit this prefilter");
  }
  if (tuning.kernel == Kernel::bits && !Lease(matcher->caches_, *matcher)->run.uses_bits()) {
    return does_not_apply("the bit-parallel NFA takes no assertions and at most 255 characters");
  }
  if (needs_whole_dfa(tuning.kernel)) {
    matcher->review(tuning.max_dfa_work + warm_ups_before_dfa * tuning.warm_up_bytes);
    const DfaScanner* scanner = matcher->scanner_.get();
    if (scanner == nullptr) return does_not_apply("the DFA is too large to build in full");
    if (tuning.kernel != Kernel::table && !scanner->has_kernel())
      return does_not_apply("the DFA is too large for this kernel");
  }
  return matcher;
}

const Prefilter* Matcher::prefilter_for(std::size_t bytes) const {
  if (bytes >= tuning_.warm_up_bytes && !sought_literals_.load(std::memory_order_relaxed) &&
      !sought_literals_.exchange(true)) {
    prefilter_.set(Prefilter::create(nfa_, tuning_));
  }
  return prefilter_.get();
}

// Other threads carry on with their lazy DFAs meanwhile.
void Matcher::review(std::size_t bytes_read) const {
  const std::unique_lock lock(building_, std::try_to_lock);
  if (!lock || bytes_read < next_review_) return;
  if (nfa_.scope == Scope::search) prefilter_for(bytes_read);
  next_review_ = warm_ups_before_dfa * tuning_.warm_up_bytes;
  if (bytes_read < next_review_) return;
  next_review_ = never;
  if (tuning_.kernel == Kernel::lazy || tuning_.kernel == Kernel::bits) return;

  const std::size_t work = std::min(dfa_work_per_byte * bytes_read, tuning_.max_dfa_work);
  tl::expected<Dfa, DfaFailure> dfa = minimal_dfa(nfa_, work);
  if (dfa) return scanner_.set(std::make_unique<DfaScanner>(std::move(*dfa), tuning_));
  dfa_is_large_ = true;
  if (dfa.error() == DfaFailure::too_much_work && work < tuning_.max_dfa_work) next_review_ = 4 * bytes_read + 1;
}

void Matcher::prepare() const { review(long_text_bytes); }

template <class Use>
bool Matcher::with_run(std::size_t bytes, Use use) const {
  if (scanner_.get() == nullptr) {
    const Lease cache(caches_, *this);
    cache->bytes_read += bytes;
    if (cache->bytes_read >= next_review_.load(std::memory_order_relaxed)) review(cache->bytes_read);
    if (scanner_.get() == nullptr) {
      if (dfa_is_large_.load(std::memory_order_relaxed)) cache->run.use_bits_if_quicker();
      cache->run.restart();
      return use(cache->run);
    }
  }
  DfaRun run(*scanner_.get());
  return use(run);
}

bool Matcher::run_on(std::string_view text) const {
  return with_run(text.size(), [&](auto& run) {
    run.feed(text);
    return run.accepts();
  });
}

bool Matcher::matches(std::string_view text) const {
  const Prefilter* prefilter = nfa_.scope == Scope::search ? prefilter_for(text.size()) : nullptr;
  if (prefilter == nullptr) return run_on(text);
  const std::size_t place = prefilter->find(bytes_of(text), 0);
  if (place == text.size() || prefilter->finds_matches()) return place < text.size();
  text.remove_prefix(place - std::min(place, prefilter->reach().value_or(place)));
  if (!prefilter->reach() || (text.size() < long_line_bytes && !tuning_.tiny_blocks)) return run_on(text);
  // The automaton will read only some of this text.
  return with_run(text.size() / 4, [&](Run& run) {
    prefilter->feed(run, text);
    return run.accepts();
  });
}

std::unique_ptr<Run> Matcher::stream() const {
  prepare();
  std::unique_ptr<Run> run;
  if (const DfaScanner* scanner = scanner_.get()) {
    run = std::make_unique<DfaRun>(*scanner);
  } else {
    auto lazy = std::make_unique<LazyRun>(nfa_, tuning_);
    lazy->use_bits_if_quicker();
    run = std::move(lazy);
  }
  const Prefilter* prefilter = nfa_.scope == Scope::search ? prefilter_.get() : nullptr;
  if (prefilter != nullptr) run = std::make_unique<FilteredRun>(std::move(run), *prefilter);
  run->restart();
  return run;
}

const LineTable* Matcher::line_table_for(std::size_t bytes) const {
  if (line_table_.get() != nullptr) return line_table_.get();
  if (bytes >= next_review_.load(std::memory_order_relaxed)) review(bytes);
  if (const DfaScanner* scanner = scanner_.get()) {
    const std::lock_guard lock(building_);
    if (line_table_.get() == nullptr) line_table_.set(std::make_unique<LineTable>(scanner->dfa(), tuning_.tiny_blocks));
  }
  return line_table_.get();
}

// Checks only the lines that hold a literal, for as long as those are few. Returns the size of the lines dealt with.
std::size_t Matcher::filter_lines(const Prefilter& prefilter, std::string_view text, const LineSink& found) const {
  // Checking a line costs about as much as scanning five times its bytes together with the others.
  const std::ptrdiff_t most_credit = tuning_.tiny_blocks ? 32 : 32 << 10;
  std::ptrdiff_t credit = most_credit;
  std::size_t done = 0;
  while (done < text.size() && credit > 0) {
    const std::size_t place = prefilter.find(bytes_of(text), done);
    if (place == text.size()) return place;
    const std::size_t start = start_of_line(text, place);
    const std::size_t end = end_of_line(text, place);
    const std::size_t skipped =
        nfa_.scope == Scope::search ? std::min(place, prefilter.reach().value_or(place)) : place;
    const std::size_t first = std::max(start, place - skipped);
    if (prefilter.finds_matches() || run_on(text.substr(first, end - first))) found(text.substr(start, end - start));
    const std::size_t cost = prefilter.finds_matches() ? 0 : 5 * (end - first) + 32;
    credit = std::min(credit + static_cast<std::ptrdiff_t>(end + 1 - done - cost), most_credit);
    done = end + 1;
  }
  return std::min(done, text.size());
}

void Matcher::for_each_matching_line(std::string_view text, const LineSink& found) const {
  while (!text.empty()) {
    const Prefilter* prefilter = prefilter_for(text.size());
    if (prefilter != nullptr) text.remove_prefix(filter_lines(*prefilter, text, found));
    if (text.empty()) return;
    const LineTable* table = line_table_for(text.size());
    if (table == nullptr && prefilter != nullptr) continue;
    std::string_view lines = text.substr(0, end_of_line(text, tuning_.tiny_blocks ? 64 : line_stretch_bytes) + 1);
    text.remove_prefix(lines.size());
    while (!lines.empty()) {
      const std::string_view line = lines.substr(0, end_of_line(lines, 0));
      if (table != nullptr && line.size() < long_line_bytes) {
        table->scan(lines, found);
        break;
      }
      if (run_on(line)) found(line);
      lines.remove_prefix(std::min(line.size() + 1, lines.size()));
    }
  }
}

}  // namespace arden::regex
