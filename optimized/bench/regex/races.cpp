// Arden against its peers: whole inputs, matching lines, and many patterns on short strings.
#include <fmt/core.h>

#include <algorithm>

#include "optimized/bench/regex/bench.h"
#include "optimized/bench/regex/peers.h"
#include "syntax/text_file.h"

namespace arden::bench {
namespace {

constexpr std::string_view peer_names[] = {"RE2", "Hyperscan", "PCRE2-JIT", "the best peer"};

// In MB/s. A peer that could not give the right answers has 0.
struct Speeds {
  std::vector<double> arden;
  std::array<double, all_peers.size()> peers{};

  void credit(Peer peer, double speed) {
    peers[static_cast<int>(peer)] = std::max(peers[static_cast<int>(peer)], speed);
  }
};

double speed_of(std::size_t bytes, const std::function<void()>& run) {
  return static_cast<double>(bytes) / best_seconds(run) / 1e6;
}

class SpeedTable {
 public:
  explicit SpeedTable(std::string_view title) {
    fmt::print("\n{:<22}{:>9}{:>9}{:>9}{:>10}{:>10}   to the best peer\n", title, "Arden", "on AVX2", "RE2",
               "Hyperscan", "PCRE2-JIT");
  }

  void add(std::string_view name, const Speeds& speeds) {
    const auto cell = [](double speed) { return speed > 0 ? fmt::format("{:.0f}", speed) : "-"; };
    const double best = std::ranges::max(speeds.peers);
    fmt::print("{:<22}{:>9.0f}{:>9.0f}{:>9}{:>10}{:>10}", name, speeds.arden[0], speeds.arden[1], cell(speeds.peers[0]),
               cell(speeds.peers[1]), cell(speeds.peers[2]));
    fmt::print("{}\n",
               best > 0 ? fmt::format("{:>8.1f}x{:>8.1f}x", speeds.arden[0] / best, speeds.arden[1] / best) : "");
    std::fflush(stdout);
    rows_.push_back(speeds);
  }

  void summarize() const {
    for (std::size_t peer = 0; peer < std::size(peer_names); ++peer) {
      std::array<std::vector<double>, 2> ratios;
      for (const Speeds& row : rows_) {
        const double theirs = peer < row.peers.size() ? row.peers[peer] : std::ranges::max(row.peers);
        for (std::size_t i = 0; i < ratios.size() && theirs > 0; ++i) ratios[i].push_back(row.arden[i] / theirs);
      }
      if (ratios[0].empty()) continue;
      fmt::print("to {}, on {} rows: geometric mean {:.1f}x, least {:.2f}x; on AVX2 {:.1f}x, least {:.2f}x\n",
                 peer_names[peer], ratios[0].size(), geometric_mean(ratios[0]), std::ranges::min(ratios[0]),
                 geometric_mean(ratios[1]), std::ranges::min(ratios[1]));
    }
  }

 private:
  std::vector<Speeds> rows_;
};

bool wrong_answer(std::string_view name) {
  fmt::print("WRONG ANSWER on {}\n", name);
  return false;
}

std::string spoiled(const Workload& workload) {
  std::size_t middle = workload.text.size() / 2;
  while ((workload.text[middle] & 0xC0) == 0x80) ++middle;
  return std::string(workload.text).insert(middle, workload.spoiler);
}

struct LineSearch {
  std::string name;
  std::string file;
  std::vector<std::string> patterns;
};

std::vector<LineSearch> line_searches() {
  const auto patterns_in = [](const std::string& file) {
    const std::string text = data_file("texts/" + file).value_or("");
    const std::vector<std::string_view> lines = syntax::split_lines(text);
    return std::vector<std::string>(lines.begin(), lines.end());
  };
  const std::string book = "sherlock.txt";
  return {{"literal", book, {"Sherlock Holmes"}},
          {"literal-any-case", book, {"(?i)Sherlock Holmes"}},
          {"common-word", book, {"the"}},
          {"names", book, {"Sherlock", "Holmes", "Watson", "Irene", "Adler", "John", "Baker"}},
          {"names-any-case", book, {"(?i)Sherlock|Holmes|Watson|Irene|Adler|John|Baker"}},
          {"inner-literal", book, {R"(\w+ +Holmes)"}},
          {"near", book, {"Holmes.{0,25}Watson|Watson.{0,25}Holmes"}},
          {"suffix", book, {R"([a-zA-Z]+ing\b)"}},
          {"quotation", book, {R"("[^"]{0,30}[?!.]")"}},
          {"long-words", book, {R"(\b\w{12,}\b)"}},
          {"capitals", book, {R"(\p{Lu}\p{Ll}+ \p{Lu}\p{Ll}+)"}},
          {"dictionary", book, patterns_in("dictionary.patterns")},
          {"date", book, patterns_in("date.pattern")},
          {"log", "unstructured-to-json.log", patterns_in("log.pattern")},
          {"unicode-data", "UnicodeData-15.0.0.txt", patterns_in("UnicodeData.pattern")}};
}

Counts line_by_line(const Finds& finds) {
  if (!finds) return {};
  return [finds](std::string_view text) {
    std::size_t count = 0;
    for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
      end = std::min(text.find('\n', start), text.size());
      count += finds(text.substr(start, end - start)) ? 1 : 0;
    }
    return count;
  };
}

void race_lines(Peer peer, const LineSearch& search, const std::string& text, std::size_t expected, Speeds& speeds) {
  std::vector<std::string> within_lines = search.patterns;
  for (std::string& pattern : within_lines) pattern = replaced(replaced(pattern, "[^", "[^\\n"), "\\s", "[\\t\\f\\r ]");
  for (const Encoding encoding : {Encoding::bytes, Encoding::utf8}) {
    for (const Counts& counts : {line_by_line(peer_finder(peer, alternation_text(search.patterns), encoding)),
                                 peer_line_counter(peer, within_lines, encoding)}) {
      if (counts && counts(text) == expected) speeds.credit(peer, speed_of(text.size(), [&] { counts(text); }));
    }
  }
}

using Verdicts = std::vector<std::uint8_t>;

Verdicts all_verdicts(const std::vector<Finds>& finders, const std::vector<std::string>& strings) {
  Verdicts verdicts;
  verdicts.reserve(finders.size() * strings.size());
  for (const Finds& finds : finders) {
    for (const std::string& text : strings) verdicts.push_back(finds(text) ? 1 : 0);
  }
  return verdicts;
}

}  // namespace

std::vector<WholeSetUp> whole_set_ups(Peer peer, const Workload& workload) {
  const std::string twin = spoiled(workload);
  std::vector<WholeSetUp> set_ups;
  for (const Encoding encoding : {Encoding::bytes, Encoding::utf8}) {
    // Only RE2 is defined on text that is not UTF-8 when told that it is.
    const bool has_bytes = !workload.byte_pattern.empty();
    if (has_bytes && encoding == Encoding::utf8 && peer != Peer::re2) continue;
    const std::string& pattern = has_bytes && encoding == Encoding::bytes ? workload.byte_pattern : workload.pattern;
    std::vector<std::string> spellings = {pattern};
    // A backtracker is at its best when it need not remember the way back.
    if (peer == Peer::pcre2) spellings.push_back(replaced(pattern, ")*", ")*+"));
    if (peer == Peer::pcre2 && pattern.ends_with('*')) spellings.push_back(pattern + "+");
    spellings.erase(std::unique(spellings.begin(), spellings.end()), spellings.end());
    for (const std::string& spelling : spellings) {
      const std::string anchored = "\\A(?:" + spelling + ")\\z";
      const Finds finds = peer_finder(peer, anchored, encoding);
      if (finds && finds(workload.text) && !finds(twin)) set_ups.push_back({anchored, encoding, finds});
    }
    const bool is_ascii = std::ranges::none_of(workload.text, [](char byte) { return (byte & 0x80) != 0; });
    if (is_ascii && !set_ups.empty()) break;
  }
  return set_ups;
}

bool bench_whole(const Selection& selection) {
  SpeedTable table("whole input, MB/s");
  for (const Workload& workload : whole_workloads(selection)) {
    const std::string twin = spoiled(workload);
    Speeds speeds;
    for (const auto& matcher : arden_matchers(workload.pattern, regex::Scope::whole)) {
      if (!matcher->matches(workload.text) || matcher->matches(twin)) return wrong_answer(workload.name);
      speeds.arden.push_back(speed_of(workload.text.size(), [&] { matcher->matches(workload.text); }));
    }
    for (const Peer peer : all_peers) {
      if (!selection.with_peers) break;
      for (const WholeSetUp& set_up : whole_set_ups(peer, workload)) {
        speeds.credit(peer, speed_of(workload.text.size(), [&] { set_up.finds(workload.text); }));
      }
    }
    table.add(workload.name, speeds);
  }
  table.summarize();
  return true;
}

bool bench_lines(const Selection& selection) {
  SpeedTable table("matching lines, MB/s");
  for (const LineSearch& search : line_searches()) {
    std::string text = selection.takes(search.name) ? data_file("texts/" + search.file).value_or("") : "";
    if (text.empty()) continue;
    while (text.size() < 256 << 10) text += text;
    const std::string pattern = alternation_text(search.patterns);
    const std::size_t expected = line_by_line(peer_finder(Peer::re2, pattern, Encoding::utf8))(text);
    Speeds speeds;
    for (const auto& matcher : arden_matchers(pattern, regex::Scope::search)) {
      bool is_right = true;
      speeds.arden.push_back(speed_of(text.size(), [&] {
        std::size_t count = 0;
        matcher->for_each_matching_line(text, [&](std::string_view) { ++count; });
        is_right &= count == expected;
      }));
      if (!is_right) return wrong_answer(search.name);
    }
    for (const Peer peer : all_peers) {
      if (selection.with_peers) race_lines(peer, search, text, expected, speeds);
    }
    table.add(search.name, speeds);
  }
  table.summarize();
  return true;
}

bool bench_agents(const Selection& selection) {
  const std::optional<UserAgents> agents = user_agents();
  if (!agents) return true;
  const std::vector<std::string>& patterns = agents->patterns;
  const std::vector<std::string>& strings = agents->strings;
  std::size_t bytes = 0;
  for (const std::string& text : strings) bytes += text.size() * patterns.size();
  const auto finders_of = [&](const std::function<Finds(const std::string&)>& compile) {
    std::vector<Finds> finders(patterns.size());
    std::ranges::transform(patterns, finders.begin(), compile);
    return finders;
  };
  const Verdicts expected =
      all_verdicts(finders_of([](const std::string& p) { return peer_finder(Peer::re2, p, Encoding::utf8); }), strings);

  Speeds speeds;
  for (std::size_t width = 0; width < 2; ++width) {
    const std::vector<Finds> finders = finders_of([&](const std::string& pattern) {
      return [matcher = arden_matchers(pattern, regex::Scope::search)[width]](std::string_view text) {
        return matcher->matches(text);
      };
    });
    if (all_verdicts(finders, strings) != expected) return wrong_answer("user agents, at first");
    speeds.arden.push_back(speed_of(bytes, [&] { all_verdicts(finders, strings); }));
    if (all_verdicts(finders, strings) != expected) return wrong_answer("user agents, once warm");
  }
  for (const Peer peer : all_peers) {
    if (!selection.with_peers) break;
    std::size_t refused = 0;
    const std::vector<Finds> finders = finders_of([&](const std::string& pattern) {
      const Finds finds = peer_finder(peer, pattern, Encoding::bytes);
      refused += finds ? 0 : 1;
      return finds ? finds : peer_finder(Peer::re2, pattern, Encoding::bytes);
    });
    const std::string_view name = peer_names[static_cast<int>(peer)];
    if (refused > 0) fmt::print("{} refuses {} patterns, and RE2 stands in for it on those\n", name, refused);
    if (all_verdicts(finders, strings) != expected) fmt::print("{} differs from RE2 on some strings\n", name);
    speeds.credit(peer, speed_of(bytes, [&] { all_verdicts(finders, strings); }));
  }
  SpeedTable table("short strings, MB/s");
  table.add("user-agents", speeds);
  const std::size_t matches = std::ranges::count(expected, 1);
  fmt::print("{} patterns on {} strings agree with RE2: {} matches\n", patterns.size(), strings.size(), matches);

  return true;
}

}  // namespace arden::bench
