// A compiled pattern, which grows faster as it is used.
//
// Compiling builds only the NFA, and texts go through a lazy DFA. After a few kilobytes comes the prefilter, and
// later the minimal DFA with its kernels. Each attempt at that may take about as long as the text so far has, so a
// pattern that is used once stays cheap and none pays much for a DFA that turns out too large.
#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <string_view>

#include "optimized/regex/automata/nfa.h"
#include "optimized/regex/kernels/run.h"
#include "optimized/regex/pool.h"
#include "optimized/regex/tuning.h"

namespace arden::regex {

class DfaScanner;
class LineTable;
class Prefilter;

// Safe to use from many threads at once.
class Matcher {
 public:
  // The error's cause is `unsupported` if the tuning forces something that does not apply.
  static Result<std::unique_ptr<const Matcher>> compile(std::string_view pattern, Scope scope, const Tuning& tuning);

  Matcher(Nfa nfa, const Tuning& tuning);
  ~Matcher();

  bool matches(std::string_view text) const;
  void for_each_matching_line(std::string_view text, const std::function<void(std::string_view)>& found) const;
  // A run at the start of a text of unknown length. It must not outlive the matcher.
  std::unique_ptr<Run> stream() const;
  // Builds now what a long text would.
  void prepare() const;

  const Nfa& nfa() const { return nfa_; }

 private:
  struct Cache;
  using Lease = Pool<Cache>::Lease;

  // Written once under the mutex, and read without it.
  template <class Part>
  class Published {
   public:
    const Part* get() const { return view_.load(std::memory_order_acquire); }
    void set(std::unique_ptr<const Part> part) {
      owner_ = std::move(part);
      view_.store(owner_.get(), std::memory_order_release);
    }

   private:
    std::unique_ptr<const Part> owner_;
    std::atomic<const Part*> view_ = nullptr;
  };

  void review(std::size_t bytes_read) const;
  const Prefilter* prefilter_for(std::size_t bytes) const;
  const LineTable* line_table_for(std::size_t bytes) const;
  template <class Use>
  bool with_run(std::size_t bytes, Use use) const;
  bool run_on(std::string_view text) const;
  std::size_t filter_lines(const Prefilter& prefilter, std::string_view text,
                           const std::function<void(std::string_view)>& found) const;

  Nfa nfa_;
  Tuning tuning_;

  mutable Published<Prefilter> prefilter_;
  mutable Published<DfaScanner> scanner_;
  mutable Published<LineTable> line_table_;
  mutable std::atomic<bool> sought_literals_ = false;
  mutable std::atomic<bool> dfa_is_large_ = false;
  mutable std::atomic<std::size_t> next_review_;  // in bytes that one cache has read
  mutable std::mutex building_;
  mutable Pool<Cache> caches_;
};

}  // namespace arden::regex
