// Languages for whole-input matching, each with 4 MiB of seeded random text that belongs to it.
#include <fmt/core.h>

#include <algorithm>

#include "fuzz/base/random.h"
#include "optimized/bench/regex/bench.h"
#include "optimized/bench/regex/peers.h"
#include "syntax/utf8.h"

namespace arden::bench {
namespace {

constexpr std::size_t workload_bytes = std::size_t{4} << 20;
constexpr std::string_view lower_case = "abcdefghijklmnopqrstuvwxyz";
constexpr std::string_view digits = "0123456789";

class TextMaker {
 public:
  std::string of(std::string_view alphabet, std::size_t least, std::size_t most) {
    std::string text(random.between(least, most), ' ');
    for (char& byte : text) byte = random.pick(alphabet);
    return text;
  }

  std::string word() { return of(lower_case, 2, 9); }

  template <class Piece>
  std::string repeated(Piece piece) {
    std::string text;
    while (text.size() < workload_bytes) text += piece();
    return text;
  }

  // Adds copies of `letter` until their number is a multiple of `modulus`.
  static std::string evened(std::string text, char letter, std::size_t modulus) {
    return text.append((modulus - std::ranges::count(text, letter) % modulus) % modulus, letter);
  }

  std::string multiple_of_three() {
    const std::string text = of("01", workload_bytes, workload_bytes);
    std::size_t rest = 0;
    for (const char bit : text) rest = (2 * rest + (bit - '0')) % 3;
    return text + std::array{"00", "10", "01"}[rest];
  }

  std::string csv_record() {
    std::string record;
    for (std::size_t field = 0; field < 6; ++field) {
      record += random.one_in(4)   ? "\"" + word() + random.pick({", ", " \"\"", " "}) + word() + "\""
                : random.one_in(2) ? word()
                                   : of(digits, 0, 7);
      record += field == 5 ? '\n' : ',';
    }
    return record;
  }

  std::string json_number() {
    std::string number = random.one_in(3) ? "-" : "";
    number += std::to_string(random.below(100'000));
    if (random.one_in(2)) number += "." + of(digits, 1, 8);
    if (random.one_in(5)) number += random.pick({"e", "E+", "e-"}) + of(digits, 1, 2);
    return number + ",";
  }

  std::string address() {
    return fmt::format("{}.{}.{}.{}", random.below(256), random.below(256), random.below(256), random.below(256));
  }

  std::string log_line() {
    return fmt::format("20{}-{:02}-{:02}T{:02}:{:02}:{:02}Z {} [{}] {}\n", of(digits, 2, 2), random.between(1, 12),
                       random.between(1, 28), random.below(24), random.below(60), random.below(60),
                       random.pick({"INFO", "WARN", "ERROR", "DEBUG"}), word(),
                       of("abcdefghijklmnopqrstuvwxyz    =/:0123456789", 20, 90));
  }

  // A word in one of some scripts, each given by its first letter.
  std::string foreign_word(std::initializer_list<char32_t> scripts) {
    std::string text;
    const char32_t first = random.pick(scripts);
    for (std::size_t size = random.between(2, 9); size > 0; --size) syntax::append_utf8(text, first + random.below(24));
    return text + random.pick({" ", " ", " ", ", ", ".\n"});
  }

  std::string ending_in_window(std::size_t most_before) {
    return of("ab", most_before / 2, most_before) + "a" + of("ab", 20, 20);
  }

  fuzz::Random random{fuzz::Seed{1}};
};

}  // namespace

std::vector<Workload> whole_workloads(const Selection& selection) {
  TextMaker make;
  std::vector<std::string> words(220);
  for (std::string& word : words) word = make.of(lower_case, 5, 10);
  const std::string field = R"((?:"(?:[^"]|"")*"|[^",\n]*))";
  const std::string octet = R"((?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d))";

  std::vector<Workload> workloads;
  const auto add = [&](Workload workload, const std::function<std::string()>& text) {
    if (!selection.takes(workload.name)) return;
    make.random = fuzz::Random(fuzz::Seed{2});
    workload.text = text();
    workloads.push_back(std::move(workload));
  };
  const auto lines = [&](auto piece) { return [&make, piece] { return make.repeated(piece); }; };
  const auto coin_flips = [&] { return make.of("ab", workload_bytes, workload_bytes); };

  add({"parity", "(?:aa|bb|(?:ab|ba)(?:aa|bb)*(?:ab|ba))*", {}, "ab"},
      [&] { return TextMaker::evened(TextMaker::evened(coin_flips(), 'a', 2), 'b', 2); });
  add({"modulo-3", "(?:0|1(?:01*0)*1)*", {}, "2"}, [&] { return make.multiple_of_three(); });
  add({"modulo-7", "(?:(?:[^e]*e){7})*[^e]*", {}, "e"},
      [&] { return TextMaker::evened(make.repeated([&] { return make.word() + " "; }), 'e', 7); });
  add({"modulo-1000", "(?:(?:b*a){1000})*b*", {}, "a"}, [&] { return TextMaker::evened(coin_flips(), 'a', 1000); });
  add({"csv", fmt::format(R"((?:{0}(?:,{0})*\n)*)", field), {}, "\""}, lines([&] { return make.csv_record(); }));
  add({"csv-6-columns", fmt::format(R"((?:{0}(?:,{0}){{5}}\n)*)", field), {}, "\""},
      lines([&] { return make.csv_record(); }));
  add({"json-numbers", R"((?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?,)*)", {}, ".."},
      lines([&] { return make.json_number(); }));
  add({"ip-addresses", fmt::format(R"((?:{0}(?:\.{0}){{3}}\n)*)", octet), {}, "."},
      lines([&] { return make.address() + "\n"; }));
  add({"mail-addresses", R"((?:[\w+-]+(?:\.[\w+-]+)*@(?:[a-z0-9-]+\.)+[a-z]{2,6}\n)*)", {}, "@"}, lines([&] {
        return fmt::format("{}.{}@{}.{}\n", make.word(), make.word(), make.word(), make.of(lower_case, 2, 4));
      }));
  add({"log-lines", R"((?:\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ (?:INFO|WARN|ERROR|DEBUG) \[\w+\] .*\n)*)", {}, "\n\n"},
      lines([&] { return make.log_line(); }));
  add({"utf8-valid",
       "(?s).*",
       {},
       "\xFF",
       R"((?:[\x00-\x7F]+|[\xC2-\xDF][\x80-\xBF]|(?:\xE0[\xA0-\xBF]|[\xE1-\xEC\xEE\xEF][\x80-\xBF]|\xED[\x80-\x9F])[\x80-\xBF])"
       R"(|(?:\xF0[\x90-\xBF]|[\xF1-\xF3][\x80-\xBF]|\xF4[\x80-\x8F])[\x80-\xBF]{2})*)"},
      lines([&] { return make.foreign_word({U'a', U'α', U'а', U'中', U'😀'}); }));
  add({"utf8-words", R"((?:\pL+[ ,.\n]+)*)", {}, "1"},
      lines([&] { return make.foreign_word({U'a', U'α', U'а', U'中'}); }));
  add({"1000-states", "(?:(?:" + alternation_text(words) + ") )*", {}, "  "},
      lines([&] { return make.random.pick(words) + " "; }));
  add({"blow-up", "[ab]*a[ab]{20}", {}, "c"}, [&] { return make.ending_in_window(workload_bytes); });
  add({"blow-up-records", "(?:[ab]*a[ab]{20},)*", {}, ",,"}, lines([&] { return make.ending_in_window(200) + ","; }));
  return workloads;
}

}  // namespace arden::bench
