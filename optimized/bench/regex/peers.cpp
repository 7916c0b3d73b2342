#include "optimized/bench/regex/peers.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <hs.h>
#include <pcre2.h>
#include <re2/re2.h>

#include <memory>
#include <numeric>
#include <optional>

namespace arden::bench {
namespace {

std::shared_ptr<RE2> compile_re2(const std::string& pattern, Encoding encoding) {
  RE2::Options options;
  options.set_log_errors(false);
  options.set_never_capture(true);
  options.set_max_mem(std::int64_t{1} << 30);
  if (encoding == Encoding::bytes) options.set_encoding(RE2::Options::EncodingLatin1);
  auto compiled = std::make_shared<RE2>(pattern, options);
  return compiled->ok() ? compiled : nullptr;
}

class Hyperscan {
 public:
  static std::optional<Hyperscan> compile(const std::vector<std::string>& patterns, unsigned flag) {
    std::vector<const char*> texts;
    texts.reserve(patterns.size());
    for (const std::string& pattern : patterns) texts.push_back(pattern.c_str());
    const std::vector<unsigned> flags(patterns.size(), flag | HS_FLAG_ALLOWEMPTY);
    std::vector<unsigned> ids(patterns.size());
    std::iota(ids.begin(), ids.end(), 0);
    hs_database_t* database = nullptr;
    hs_compile_error_t* error = nullptr;
    if (hs_compile_multi(texts.data(), flags.data(), ids.data(), texts.size(), HS_MODE_BLOCK, nullptr, &database,
                         &error) != HS_SUCCESS) {
      hs_free_compile_error(error);
      return std::nullopt;
    }
    hs_scratch_t* scratch = nullptr;
    hs_alloc_scratch(database, &scratch);
    Hyperscan compiled;
    compiled.database_.reset(database, hs_free_database);
    compiled.scratch_.reset(scratch, hs_free_scratch);
    return compiled;
  }

  // `on_match` takes the end of a match, and returns whether to stop. So does this.
  template <class OnMatch>
  bool scan(std::string_view text, OnMatch on_match) const {
    const auto forward = [](unsigned, unsigned long long, unsigned long long end, unsigned, void* context) -> int {
      return (*static_cast<OnMatch*>(context))(end);
    };
    return hs_scan(database_.get(), text.data(), text.size(), 0, scratch_.get(), forward, &on_match) ==
           HS_SCAN_TERMINATED;
  }

 private:
  std::shared_ptr<hs_database_t> database_;
  std::shared_ptr<hs_scratch_t> scratch_;
};

unsigned hyperscan_flag(Encoding encoding) { return encoding == Encoding::utf8 ? HS_FLAG_UTF8 : 0; }

// The end of the first match from an offset on.
using NextMatch = std::function<std::optional<std::size_t>(std::string_view, std::size_t)>;

pcre2_match_context* unlimited_pcre2_context() {
  static pcre2_match_context* const context = [] {
    pcre2_match_context* made = pcre2_match_context_create(nullptr);
    pcre2_jit_stack_assign(made, nullptr, pcre2_jit_stack_create(1 << 20, 1 << 30, nullptr));
    pcre2_set_match_limit(made, 1'000'000'000);
    return made;
  }();
  return context;
}

NextMatch compile_pcre2(const std::string& pattern, Encoding encoding) {
  int error = 0;
  PCRE2_SIZE offset = 0;
  const std::uint32_t options = PCRE2_NO_AUTO_CAPTURE | (encoding == Encoding::utf8 ? PCRE2_UTF : 0);
  const std::shared_ptr<pcre2_code> code(
      pcre2_compile(reinterpret_cast<PCRE2_SPTR>(pattern.data()), pattern.size(), options, &error, &offset, nullptr),
      pcre2_code_free);
  if (!code || pcre2_jit_compile(code.get(), PCRE2_JIT_COMPLETE) != 0) return {};
  const std::shared_ptr<pcre2_match_data> data(pcre2_match_data_create(1, nullptr), pcre2_match_data_free);
  return
      [=, context = unlimited_pcre2_context()](std::string_view text, std::size_t from) -> std::optional<std::size_t> {
        if (pcre2_jit_match(code.get(), reinterpret_cast<PCRE2_SPTR>(text.data()), text.size(), from, 0, data.get(),
                            context) < 0)
          return std::nullopt;
        return pcre2_get_ovector_pointer(data.get())[1];
      };
}

NextMatch re2_next_match(const std::string& pattern, Encoding encoding) {
  const std::shared_ptr<RE2> compiled = compile_re2(pattern, encoding);
  if (!compiled) return {};
  return [=](std::string_view text, std::size_t from) -> std::optional<std::size_t> {
    re2::StringPiece match;
    if (!compiled->Match(text, from, text.size(), RE2::UNANCHORED, &match, 1)) return std::nullopt;
    return match.end() - text.data();
  };
}

std::size_t start_of_next_line(std::string_view text, std::size_t at) {
  return std::min(text.find('\n', at), text.size()) + 1;
}

}  // namespace

Finds peer_finder(Peer peer, const std::string& pattern, Encoding encoding) {
  if (peer == Peer::re2) {
    const std::shared_ptr<RE2> compiled = compile_re2(pattern, encoding);
    if (!compiled) return {};
    return [=](std::string_view text) { return compiled->Match(text, 0, text.size(), RE2::UNANCHORED, nullptr, 0); };
  }
  if (peer == Peer::hyperscan) {
    const auto compiled = Hyperscan::compile({pattern}, hyperscan_flag(encoding) | HS_FLAG_SINGLEMATCH);
    if (!compiled) return {};
    return [=](std::string_view text) { return compiled->scan(text, [](std::size_t) { return true; }); };
  }
  const NextMatch next = compile_pcre2(pattern, encoding);
  if (!next) return {};
  return [=](std::string_view text) { return next(text, 0).has_value(); };
}

Counts peer_line_counter(Peer peer, const std::vector<std::string>& patterns, Encoding encoding) {
  if (peer == Peer::hyperscan) {
    const auto compiled = Hyperscan::compile(patterns, hyperscan_flag(encoding) | HS_FLAG_MULTILINE);
    if (!compiled) return {};
    return [=](std::string_view text) {
      std::size_t count = 0;
      std::size_t next_line = 0;
      compiled->scan(text, [&](std::size_t end) {
        if (end >= next_line) std::tie(count, next_line) = std::pair(count + 1, start_of_next_line(text, end));
        return false;
      });
      return count;
    };
  }
  const NextMatch next =
      (peer == Peer::re2 ? re2_next_match : compile_pcre2)("(?m)" + alternation_text(patterns), encoding);
  if (!next) return {};
  return [=](std::string_view text) {
    std::size_t count = 0;
    for (std::size_t from = 0; from < text.size(); ++count) {
      const std::optional<std::size_t> end = next(text, from);
      if (!end) break;
      from = start_of_next_line(text, *end);
    }
    return count;
  };
}

Counts hyperscan_set_counter(const std::vector<std::string>& patterns) {
  const auto compiled = Hyperscan::compile(patterns, HS_FLAG_SINGLEMATCH);
  if (!compiled) return {};
  return [=](std::string_view text) {
    std::size_t count = 0;
    compiled->scan(text, [&](std::size_t) { return ++count == 0; });
    return count;
  };
}

std::string alternation_text(const std::vector<std::string>& patterns) {
  std::string text;
  for (const std::string& pattern : patterns) text += (text.empty() ? "" : "|") + pattern;
  return text;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
    text.replace(at, from.size(), to);
  return text;
}

}  // namespace arden::bench
