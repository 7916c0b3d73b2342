// A greedy repeat of one class, such as \w+, \b[a-z]{12,}\b or \pL{8,13}, with the count never written out.
//
// Vectors mark the members of the class, the edges of those marks are the longest runs, and each run is cut into
// matches by its length. A class inside \w has no boundary within a run, so \b before it only asks about the run's
// start, and \b after it about its end.
#include <algorithm>

#include "optimized/regex/find/strategy.h"

namespace arden::regex::find {
namespace {

struct RunShape {
  const CharSet* set = nullptr;
  std::size_t min = 1;
  std::size_t max = 1;
  std::optional<Condition> boundary;  // before the run,
  bool is_closed = false;             // and after it too
  bool is_all_words = false;          // Whether the class is all that the boundary takes for \w.
};

std::optional<RunShape> run_shape_of(const Source& source) {
  std::span<const Term> parts = source.root.without_groups().as_sequence();
  if (parts.empty()) return std::nullopt;
  RunShape shape;
  if (const Term& first = parts.front(); first.kind == Term::Kind::look && parts.size() > 1) {
    shape.boundary = source.conditions[first.number];
    shape.is_closed = parts.size() == 3 && parts[2].kind == Term::Kind::look && parts[2].number == first.number;
    parts = parts.subspan(1, parts.size() - (shape.is_closed ? 2 : 1));
  }
  const Term* term = &parts.front().without_groups();
  if (term->kind == Term::Kind::repeat && !term->lazy) {
    std::tie(shape.min, shape.max) = std::pair(term->min, term->max == unbounded ? Lead::any_length : term->max);
    term = &term->body().without_groups();
  }
  if (parts.size() != 1 || term->kind != Term::Kind::set || shape.min == 0) return std::nullopt;
  shape.set = &source.sets[term->number];
  if (!shape.boundary) return shape;
  const bool is_unicode = shape.boundary == at_boundary(true);
  if (!is_unicode && shape.boundary != at_boundary(false)) return std::nullopt;
  const CharSet words = is_unicode ? unicode_word_characters() : CharSet{word_characters()};
  shape.is_all_words = *shape.set == words;
  return shape.set->meets(words.complement()) ? std::nullopt : std::optional(shape);
}

class RunsStrategy final : public Strategy {
 public:
  RunsStrategy(const RunShape& shape, const StrategyBrief& brief)
      : shape_(shape),
        class_(*shape.set),
        loops_(brief.loops),
        neighbours_(brief.program.source.neighbours),
        stretch_(brief.tuning.tiny_blocks ? 1 : longest_stretch),
        is_whole_runs_(shape.max == Lead::any_length && (shape.min == 1 || shape.set->wide.empty()) &&
                       (!shape.boundary || shape.is_all_words)) {
    // The members are written down even where too few are in a row, which needles might pass over.
    cost =
        0.1 +
        (brief.sample != nullptr && shape.min > 1 ? std::min(share_of(first_bytes(*shape.set), brief.shares), 0.4) : 0);
  }

  void start(Bytes text, Progress progress) override {
    text_ = text;
    scan_ = {progress.from};
    // A search that starts inside a word finds no boundary there.
    if (shape_.is_all_words && scan_.at > 0 && scan_.at < text.size() &&
        class_.contains(character_before(text, scan_.at).value)) {
      scan_.at = loops_.run_end(class_, text, scan_.at);
    }
  }

  std::size_t fill(Batch& batch, bool just_one) override {
    Span* out = batch.spans.data();
    for (std::size_t stretch = just_one ? 1 : stretch_; out == batch.spans.data() && scan_.at < text_.size();
         stretch = stretch_) {
      std::size_t* const first = edges_.data() + (scan_.is_inside ? 1 : 0);
      std::size_t* end = loops_.edges(class_, text_, std::min(scan_.at + stretch, text_.size()), scan_, first);
      if (scan_.is_inside && scan_.at == text_.size()) *end++ = scan_.at;
      const std::size_t runs = (end - edges_.data()) / 2;
      out = long_enough(runs, is_whole_runs_ ? out : runs_.data());
      if (!is_whole_runs_) out = cut_all({runs_.data(), out}, batch.spans.data());
      edges_[0] = edges_[2 * runs];
      if (scan_.is_inside && scan_.at < text_.size()) out = cut_open_run(out);
    }
    return out - batch.spans.data();
  }

 private:
  // A batch must hold a match for each byte of a stretch, of the block that ends it, and of what was left open.
  static constexpr std::size_t longest_stretch = Batch::size - 2 * block_bytes;

  Span* long_enough(std::size_t runs, Span* out) const {
    const std::size_t min = shape_.min;
    for (std::size_t i = 0; i < runs; ++i) {
      const Span run{edges_[2 * i], edges_[2 * i + 1]};
      *out = run;
      out += run.end - run.start >= min ? 1 : 0;
    }
    return out;
  }

  // Whether there are at least so many characters, all being valid.
  bool has_characters(Span run, std::size_t count) const {
    if (run.end - run.start < count) return false;
    return class_.wide == VectorClass::Wide::none || run.end - run.start >= 4 * count ||
           after(run, count - 1) < run.end;
  }

  // Where so many characters end, or the run if that is shorter.
  std::size_t after(Span run, std::size_t count) const {
    if (run.end - run.start <= count) return run.end;
    if (class_.wide == VectorClass::Wide::none) return run.start + count;
    constexpr std::uint64_t ones = 0x0101010101010101;
    std::size_t at = run.start;
    for (std::uint64_t word = 0; at < run.end && at + 8 <= text_.size(); at += 8) {
      std::memcpy(&word, &text_[at], 8);
      // Each byte holds how many characters start up to it.
      const std::uint64_t starts = ((~word >> 7 | word >> 6) & ones) * ones;
      if (starts >> 56 > count)
        return std::min(at + std::countr_zero((starts + (0x7F - count) * ones) & 0x80 * ones) / 8, run.end);
      count -= starts >> 56;
    }
    for (; at < run.end; ++at) {
      if (!is_continuation(text_[at]) && count-- == 0) break;
    }
    return std::min(at, run.end);
  }

  bool is_boundary(std::size_t at) const {
    return shape_.is_all_words || neighbours_.holds(*shape_.boundary, text_, at);
  }

  Span* cut_all(std::span<const Span> runs, Span* out) const {
    for (Span run : runs) {
      while (has_characters(run, shape_.min)) {
        const Span match{run.start, after(run, shape_.max)};
        if (shape_.boundary) {
          if (is_boundary(run.start) && (!shape_.is_closed || (match.end == run.end && is_boundary(run.end))))
            *out++ = match;
          break;
        }
        *out++ = match;
        run.start = match.end;
      }
    }
    return out;
  }

  // Without this a long run would overflow the batch.
  Span* cut_open_run(Span* out) {
    while (!shape_.boundary && has_characters({edges_[0], scan_.at}, shape_.max)) {
      *out = {edges_[0], after({edges_[0], scan_.at}, shape_.max)};
      edges_[0] = out++->end;
    }
    return out;
  }

  RunShape shape_;
  VectorClass class_;
  const SpanLoops& loops_;
  Neighbours neighbours_;
  std::size_t stretch_;
  bool is_whole_runs_;  // Whether the matches are just the runs of enough bytes.

  Bytes text_;
  EdgeScan scan_;
  std::array<std::size_t, longest_stretch + 3 * block_bytes> edges_;  // If a run is open, the first is its start.
  std::array<Span, Batch::size> runs_;
};

}  // namespace

std::unique_ptr<Strategy> runs_strategy(const StrategyBrief& brief) {
  const std::optional<RunShape> shape =
      brief.sample != nullptr && brief.tuning.finder.empty() ? run_shape_of(brief.program.source) : std::nullopt;
  return shape ? std::make_unique<RunsStrategy>(*shape, brief) : nullptr;
}

}  // namespace arden::regex::find
