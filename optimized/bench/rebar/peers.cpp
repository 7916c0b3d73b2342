// bench_rebar PEER: runners for the rebar benchmark with RE2, PCRE2's JIT and Hyperscan, set up as rebar's own are.
#define PCRE2_CODE_UNIT_WIDTH 8
#include <hs.h>
#include <pcre2.h>
#include <re2/re2.h>

#include <memory>
#include <numeric>
#include <optional>

#include "arden/span.h"
#include "optimized/bench/rebar/runner.h"

namespace arden::rebar {
namespace {

// The models, for an engine that finds one match at a time.
template <class Finder>
class Iterating {
 public:
  explicit Iterating(const Benchmark& benchmark) : finder_(benchmark) {}

  std::size_t count(std::string_view text) {
    return sum(text, false, [](Span) { return 1; });
  }
  std::size_t count_spans(std::string_view text) {
    return sum(text, false, [](Span match) { return match.end - match.start; });
  }
  std::size_t count_captures(std::string_view text) {
    return sum(text, true, [&](Span) { return finder_.groups_that_took_part(); });
  }
  bool has_match(std::string_view text) { return finder_.has_match(text); }

 private:
  template <class Worth>
  std::size_t sum(std::string_view text, bool with_groups, Worth worth) {
    std::size_t total = 0;
    for (std::size_t from = 0; from <= text.size();) {
      const std::optional<Span> match = finder_.find(text, from, with_groups);
      if (!match) break;
      total += worth(*match);
      from = match->end + (match->start == match->end ? 1 : 0);
    }
    return total;
  }

  Finder finder_;
};

class Re2Finder {
 public:
  explicit Re2Finder(const Benchmark& benchmark) {
    RE2::Options options(benchmark.is_unicode ? RE2::DefaultOptions : RE2::Latin1);
    options.set_log_errors(false);
    options.set_case_sensitive(!benchmark.ignores_case);
    regex_ = std::make_unique<RE2>(benchmark.alternation(), options);
    if (!regex_->ok()) throw std::runtime_error(regex_->error());
    groups_.resize(1 + regex_->NumberOfCapturingGroups());
  }

  std::optional<Span> find(std::string_view text, std::size_t from, bool with_groups) {
    if (!regex_->Match(text, from, text.size(), RE2::UNANCHORED, groups_.data(), with_groups ? groups_.size() : 1))
      return std::nullopt;
    const std::size_t start = groups_[0].data() - text.data();
    return Span{start, start + groups_[0].size()};
  }
  std::size_t groups_that_took_part() const {
    return std::ranges::count_if(groups_, [](re2::StringPiece group) { return group.data() != nullptr; });
  }
  bool has_match(std::string_view text) { return regex_->Match(text, 0, text.size(), RE2::UNANCHORED, nullptr, 0); }

 private:
  std::unique_ptr<RE2> regex_;
  std::vector<re2::StringPiece> groups_;
};

class Pcre2Finder {
 public:
  explicit Pcre2Finder(const Benchmark& benchmark) {
    const std::string pattern = benchmark.alternation();
    const std::uint32_t options =
        (benchmark.is_unicode ? PCRE2_UTF | PCRE2_UCP : 0) | (benchmark.ignores_case ? PCRE2_CASELESS : 0);
    int error = 0;
    PCRE2_SIZE offset = 0;
    code_.reset(
        pcre2_compile(reinterpret_cast<PCRE2_SPTR>(pattern.data()), pattern.size(), options, &error, &offset, nullptr),
        pcre2_code_free);
    if (!code_ || pcre2_jit_compile(code_.get(), PCRE2_JIT_COMPLETE) != 0)
      throw std::runtime_error("PCRE2 refuses the pattern");
    data_.reset(pcre2_match_data_create_from_pattern(code_.get(), nullptr), pcre2_match_data_free);
    slots_ = pcre2_get_ovector_pointer(data_.get());
  }

  std::optional<Span> find(std::string_view text, std::size_t from, bool /*with_groups*/) {
    groups_ = pcre2_jit_match(code_.get(), reinterpret_cast<PCRE2_SPTR>(text.data()), text.size(), from, 0, data_.get(),
                              context_);
    if (groups_ < PCRE2_ERROR_NOMATCH) throw std::runtime_error("PCRE2 gave up");
    return groups_ > 0 ? std::optional(Span{slots_[0], slots_[1]}) : std::nullopt;
  }
  std::size_t groups_that_took_part() const {
    std::size_t count = 0;
    for (int group = 0; group < groups_; ++group) count += slots_[2 * group] != PCRE2_UNSET ? 1 : 0;
    return count;
  }
  bool has_match(std::string_view text) { return find(text, 0, false).has_value(); }

 private:
  static pcre2_match_context* roomy_context() {
    static pcre2_match_context* const context = [] {
      pcre2_match_context* made = pcre2_match_context_create(nullptr);
      pcre2_jit_stack_assign(made, nullptr, pcre2_jit_stack_create(32 << 10, 64 << 20, nullptr));
      pcre2_set_match_limit(made, 1'000'000'000);
      return made;
    }();
    return context;
  }

  std::shared_ptr<pcre2_code> code_;
  std::shared_ptr<pcre2_match_data> data_;
  pcre2_match_context* context_ = roomy_context();
  const PCRE2_SIZE* slots_;
  int groups_ = 0;
};

// It reports every place where a match ends, so its counts are its own.
class HyperscanEngine {
 public:
  explicit HyperscanEngine(const Benchmark& benchmark) {
    std::vector<const char*> patterns;
    patterns.reserve(benchmark.patterns.size());
    for (const std::string& pattern : benchmark.patterns) patterns.push_back(pattern.c_str());
    const std::vector<unsigned> flags(patterns.size(),
                                      (benchmark.is_unicode ? HS_FLAG_UTF8 | HS_FLAG_UCP : 0) |
                                          (benchmark.ignores_case ? HS_FLAG_CASELESS : 0) |
                                          (benchmark.model == "count-spans" ? HS_FLAG_SOM_LEFTMOST : 0));
    std::vector<unsigned> ids(patterns.size());
    std::iota(ids.begin(), ids.end(), 0);
    hs_database_t* database = nullptr;
    hs_compile_error_t* error = nullptr;
    if (hs_compile_multi(patterns.data(), flags.data(), ids.data(), ids.size(), HS_MODE_BLOCK, nullptr, &database,
                         &error) != HS_SUCCESS) {
      throw std::runtime_error(error->message);
    }
    hs_scratch_t* scratch = nullptr;
    hs_alloc_scratch(database, &scratch);
    database_.reset(database, hs_free_database);
    scratch_.reset(scratch, hs_free_scratch);
  }

  std::size_t count(std::string_view text) { return sum<false, false>(text); }
  std::size_t count_spans(std::string_view text) { return sum<true, false>(text); }
  static std::size_t count_captures(std::string_view /*text*/) { throw std::runtime_error("Hyperscan has no groups"); }
  bool has_match(std::string_view text) { return sum<false, true>(text) > 0; }

 private:
  template <bool lengths, bool stops>
  std::size_t sum(std::string_view text) {
    std::size_t total = 0;
    const auto add = [](unsigned, unsigned long long start, unsigned long long end, unsigned, void* to) -> int {
      *static_cast<std::size_t*>(to) += lengths ? end - start : 1;
      return stops;
    };
    hs_scan(database_.get(), text.data(), text.size(), 0, scratch_.get(), add, &total);
    return total;
  }

  std::shared_ptr<hs_database_t> database_;
  std::shared_ptr<hs_scratch_t> scratch_;
};

}  // namespace
}  // namespace arden::rebar

int main(int count, char** values) {
  namespace rebar = arden::rebar;
  const std::string_view peer = count == 2 ? values[1] : "";
  if (peer == "re2") return rebar::run<rebar::Iterating<rebar::Re2Finder>>();
  if (peer == "pcre2/jit") return rebar::run<rebar::Iterating<rebar::Pcre2Finder>>();
  if (peer == "hyperscan") return rebar::run<rebar::HyperscanEngine>();
  std::fputs("usage: bench_rebar (re2 | pcre2/jit | hyperscan) < BENCHMARK.klv\n", stderr);
  return 2;
}
