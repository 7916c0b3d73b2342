#include "fuzz/engines/outside/standalone_table.h"

#include <array>

namespace arden::fuzz {
namespace {

using Escapes = StandaloneTemplate::Escapes;

// clang-format off
constexpr StandaloneTemplate python_template = {
    "python", Flavor::python, OffsetUnit::code_points, Escapes::eight_digits, "show.py", "python3 show.py",
    "import re\nregex, text = re.compile(@PATTERN@), @INPUT@\n@ASK@\n",
    "print(bool(regex.fullmatch(text)))", "print(bool(regex.search(text)))",
    "for match in regex.finditer(text, @START@):\n    print(match.regs)@IF_FIRST@; break", "", "@PROGRAM@"};

constexpr StandaloneTemplate node_template = {
    "node", Flavor::js, OffsetUnit::utf16, Escapes::braces, "show.js", "node show.js",
    "const source = @PATTERN@, text = @INPUT@;\n@ASK@\n",
    R"(console.log(new RegExp(`(?:${source})(?![^])`, "@OPTIONS@uy").test(text));)",
    R"(console.log(new RegExp(source, "@OPTIONS@u").test(text));)",
    R"(const regex = Object.assign(new RegExp(source, "@OPTIONS@udg"), { lastIndex: @START@ });
for (const match of text.matchAll(regex)) {
  console.log(JSON.stringify(match.indices));@IF_FIRST@ break;
})", "", "{\n@PROGRAM@}\n"};

constexpr StandaloneTemplate perl_template = {
    "perl", Flavor::perl, OffsetUnit::code_points, Escapes::perl, "show.pl", "perl show.pl",
    "@EARLIER_MATCH@my ($pattern, $text) = (@PATTERN@, @INPUT@);\nmy $regex = qr/$pattern/u;\n@ASK@\n",
    R"(print $text =~ /\A$regex\z/u ? "true\n" : "false\n";)", R"(print $text =~ $regex ? "true\n" : "false\n";)",
    R"perl(pos($text) = @START@;
while ($text =~ /$regex/g) {
    print map({ "($-[$_],$+[$_])" } 0 .. $#+), "\n";@IF_FIRST@ last;
})perl", "", "{\n@PROGRAM@}\n"};

constexpr StandaloneTemplate ruby_template = {
    "ruby", Flavor::ruby, OffsetUnit::code_points, Escapes::braces, "show.rb", "ruby show.rb",
    "regex, text = Regexp.new(@WHOLE_PATTERN@), @INPUT@\n@ASK@\n", "p regex.match?(text)", "p regex.match?(text)",
    R"(start = @START@
while start <= text.size && (match = regex.match(text, start))
  p (0...match.size).map { |group| match.offset(group) }@IF_FIRST@; break
  start = match.end(0) + (match[0].empty? ? 1 : 0)
end)", "", "@PROGRAM@"};

constexpr StandaloneTemplate java_template = {
    "java", Flavor::java, OffsetUnit::utf16, Escapes::java, "Show.java", "java Show.java",
    R"(class Show {
  public static void main(String[] arguments) {
    var m = java.util.regex.Pattern.compile(@PATTERN@).matcher(@INPUT@);
    @ASK@
  }
}
)", "System.out.println(m.matches());", "System.out.println(m.find());",
    R"java(for (boolean found = m.find(@START@); found; found = m.find()) {
      for (int i = 0; i <= m.groupCount(); ++i) System.out.print("(" + m.start(i) + "," + m.end(i) + ")");
      System.out.println();@IF_FIRST@ break;
    })java"};

constexpr StandaloneTemplate go_template = {
    "go", Flavor::re2, OffsetUnit::bytes, Escapes::octal_bytes, "show.go", "go run show.go",
    R"(package main
import ("fmt"; "regexp")
func main() {
  regex, text := regexp.MustCompile(@PATTERN@), @INPUT@
  @ASK@
}
)", "regex.Longest()\n  fmt.Println(regex.MatchString(text) && regex.FindString(text) == text)",
    "fmt.Println(regex.MatchString(text))",
    "for _, match := range regex.FindAllStringSubmatchIndex(text, -1) {\n    fmt.Println(match)@IF_FIRST@; break\n  }"};

constexpr StandaloneTemplate rust_template = {
    "rust", Flavor::rust, OffsetUnit::bytes, Escapes::braces, "src/main.rs", "cargo init; cargo add regex; cargo run",
    "fn main() {\n    let (regex, text) = (regex::Regex::new(@WHOLE_PATTERN@).unwrap(), @INPUT@);\n    @ASK@\n}\n",
    R"(println!("{}", regex.is_match(text));)", R"(println!("{}", regex.is_match(text));)",
    R"(let (mut groups, mut start, mut last_end) = (regex.capture_locations(), Some(@START@), None);
    while let Some(found) = start.and_then(|start| regex.captures_read_at(&mut groups, text, start)) {
        if last_end.replace(found.end()) != Some(found.end()) {
            println!("{:?}", (0..groups.len()).map(|i| groups.get(i)).collect::<Vec<_>>());@IF_FIRST@ break;
        }
        start = (found.end().max(found.start() + 1)..=text.len()).find(|&i| text.is_char_boundary(i));
    })",
    R"(fn main() {
    let set = regex::RegexSet::new(&[@PATTERNS@] as &[&str]).unwrap();
    println!("{:?}", set.matches(@INPUT@).into_iter().collect::<Vec<_>>());
}
)"};

constexpr StandaloneTemplate oniguruma_template = {
    "oniguruma", Flavor::ruby, OffsetUnit::bytes, Escapes::octal_bytes, "show.c", "cc show.c -lonig && ./a.out",
    R"(#include <oniguruma.h>
#include <stdio.h>
int main(void) {
  UChar pattern[] = @WHOLE_PATTERN@, text[] = @INPUT@, *end = text + sizeof text - 1;
  regex_t* regex;
  OnigRegion* m = onig_region_new();
  onig_initialize((OnigEncoding[]){ONIG_ENCODING_UTF8}, 1);
  if (onig_new(&regex, pattern, pattern + sizeof pattern - 1, 0, ONIG_ENCODING_UTF8, ONIG_SYNTAX_RUBY, NULL))
    return puts("refused");
  @ASK@
}
)", R"(puts(onig_search(regex, text, end, text, end, m, 0) >= 0 ? "true" : "false");)",
    R"(puts(onig_search(regex, text, end, text, end, m, 0) >= 0 ? "true" : "false");)",
    R"c(for (UChar* at = text + @START@; at <= end && onig_search(regex, text, end, at, end, m, 0) >= 0;) {
    for (int i = 0; i < m->num_regs; ++i) printf("(%d,%d)", m->beg[i], m->end[i]);
    puts("");@IF_FIRST@ break;
    for (at = text + m->end[0] + (m->beg[0] == m->end[0]); at < end && (*at & 0xC0) == 0x80;) ++at;
  })c"};

constexpr StandaloneTemplate re2_template = {
    "re2", Flavor::re2, OffsetUnit::bytes, Escapes::octal_bytes, "show.cc", "c++ -std=c++17 show.cc -lre2 && ./a.out",
    R"(#include <re2/re2.h>
#include <cstdio>
int main() {
  const char pattern[] = @PATTERN@, text[] = @INPUT@;
  const re2::StringPiece input(text, sizeof text - 1);
  const RE2 regex(re2::StringPiece(pattern, sizeof pattern - 1));
  @ASK@
}
)", R"(puts(RE2::FullMatch(input, regex) ? "true" : "false");)", R"(puts(RE2::PartialMatch(input, regex) ? "true" : "false");)",
    R"c(std::vector<re2::StringPiece> m(regex.NumberOfCapturingGroups() + 1);
  for (size_t at = @START@, last = -1; at <= input.size() && regex.Match(input, at, input.size(), RE2::UNANCHORED, m.data(), m.size());) {
    const size_t end = m[0].data() + m[0].size() - text;
    if (end != last) for (auto g : m) printf(g.data() ? "(%td,%td)" : "(,)", g.data() - text, g.data() + g.size() - text);
    puts("");@IF_FIRST@ break;
    for (last = end, at = end + m[0].empty(); at < input.size() && (text[at] & 0xC0) == 0x80;) ++at;
  })c"};

constexpr StandaloneTemplate posix_template(std::string_view engine, std::string_view command) {
  return {engine, Flavor::posix, OffsetUnit::bytes, Escapes::octal_bytes, "show.c", command,
    R"(#include <locale.h>
#include <regex.h>
#include <stdio.h>
int main(void) {
  char text[] = @INPUT@;
  int size = sizeof text - 1, flags = REG_EXTENDED@REG_OPTIONS@;
  regex_t regex;
  setlocale(LC_ALL, "@LOCALE@");
  if (regcomp(&regex, @PATTERN@, flags)) return puts("refused");
  regmatch_t m[regex.re_nsub + 1];
  @ASK@
}
)", R"(puts(!regexec(&regex, text, 1, m, 0) && m->rm_eo - m->rm_so == size ? "true" : "false");)",
    R"(puts(!regexec(&regex, text, 1, m, 0) ? "true" : "false");)",
    R"c(for (int at = @START@; at <= size;) {
    int midline = at > 0 && !(flags & REG_NEWLINE && text[at - 1] == '\n');
    if (regexec(&regex, text + at, regex.re_nsub + 1, m, midline ? REG_NOTBOL : 0)) break;
    for (regmatch_t* g = m; g <= m + regex.re_nsub; ++g) printf(g->rm_so < 0 ? "(,)" : "(%d,%d)", at + g->rm_so, at + g->rm_eo);
    puts("");@IF_FIRST@ break;
    for (at += m->rm_eo + (m->rm_so == m->rm_eo); at < size && (text[at] & 0xC0) == 0x80;) ++at;
  })c"};
}

constexpr StandaloneTemplate pcre2_template(std::string_view engine, std::string_view command) {
  return {engine, Flavor::pcre, OffsetUnit::bytes, Escapes::octal_bytes, "show.c", command,
    R"(#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>
#include <stdio.h>
int main(void) {
  PCRE2_UCHAR pattern[] = @WHOLE_PATTERN@, text[] = @INPUT@;
  pcre2_code* code = pcre2_compile(pattern, sizeof pattern - 1, PCRE2_UTF, &(int){0}, &(size_t){0}, NULL);
  if (!code || (JIT && pcre2_jit_compile(code, PCRE2_JIT_COMPLETE))) return puts("refused");
  pcre2_match_data* m = pcre2_match_data_create_from_pattern(code, NULL);
  @ASK@
}
)", R"(puts(pcre2_match(code, text, sizeof text - 1, 0, 0, m, NULL) > 0 ? "true" : "false");)",
    R"(puts(pcre2_match(code, text, sizeof text - 1, 0, 0, m, NULL) > 0 ? "true" : "false");)",
    R"c(size_t *ends = pcre2_get_ovector_pointer(m), at = @START@, options = 0;
  while (pcre2_match(code, text, sizeof text - 1, at, options, m, NULL) > 0) {
    for (size_t i = 0; i < pcre2_get_ovector_count(m); ++i) printf("(%zd,%zd)", ends[2 * i], ends[2 * i + 1]);
    puts("");@IF_FIRST@ break;
    at = ends[1], options = ends[0] == ends[1] ? PCRE2_NOTEMPTY_ATSTART : 0;
  })c"};
}
constexpr StandaloneTemplate boost_template = {
    "boost", Flavor::perl, OffsetUnit::code_points, Escapes::eight_digits, "show.cc", "c++ show.cc && ./a.out",
    R"(#include <boost/regex.hpp>
#include <cstdio>
int main() {
  using namespace boost::regex_constants;
  const boost::@W@regex regex(@L@@PATTERN@, perl | no_mod_m | no_mod_s);
  const auto& bytes = @L@@INPUT@;
  const std::@W@string text(bytes, std::end(bytes) - 1);
  @ASK@
}
)", R"(puts(regex_match(text, regex) ? "true" : "false");)", R"(puts(regex_search(text, regex) ? "true" : "false");)",
    R"c(boost::@W@smatch m;
  auto flags = match_default;
  for (auto at = text.begin() + @START@; regex_search(at, text.end(), m, regex, flags, text.begin()); at = m[0].second) {
    for (const auto& g : m) printf(g.matched ? "(%td,%td)" : "(,)", g.first - text.begin(), g.second - text.begin());
    puts("");@IF_FIRST@ break;
    flags = m[0].length() == 0 ? match_not_initial_null : match_default;
  })c"};

constexpr StandaloneTemplate std_regex_template = {
    "std-regex", Flavor::js, OffsetUnit::code_points, Escapes::eight_digits, "show.cc", "c++ -std=c++17 show.cc && ./a.out",
    R"(#include <cstdio>
#include <regex>
int main() {
  using namespace std::regex_constants;
  const std::@W@regex regex(@L@@PATTERN@, ECMAScript@STD_OPTIONS@);
  const auto& bytes = @L@@INPUT@;
  const std::@W@string text(bytes, std::end(bytes) - 1);
  @ASK@
}
)", R"(puts(regex_match(text, regex) ? "true" : "false");)", R"(puts(regex_search(text, regex) ? "true" : "false");)",
    R"c(std::@W@smatch m;
  for (size_t at = @START@; at <= text.size() && regex_search(text.begin() + at, text.end(), m, regex, at ? match_prev_avail : match_default);) {
    for (const auto& g : m) printf(g.matched ? "(%td,%td)" : "(,)", g.first - text.begin(), g.second - text.begin());
    puts("");@IF_FIRST@ break;
    at = m[0].second - text.begin() + (m[0].length() == 0);
  })c", "", "", [](std::string_view pattern) { return pattern.find("\\u{") != pattern.npos || pattern.find("s)") < 5; }};

constexpr std::string_view ask_hyperscan =
    R"(if (hs_compile(pattern, flags, HS_MODE_BLOCK, NULL, &regex, &error)) return puts(error->message);
  hs_alloc_scratch(regex, &scratch);
  puts(hs_scan(regex, text, sizeof text - 1, 0, scratch, show, NULL) == HS_SCAN_TERMINATED ? "true" : "false");)";

constexpr StandaloneTemplate hyperscan_template = {
    "hyperscan", Flavor::pcre, OffsetUnit::bytes, Escapes::octal_bytes, "show.c", "cc show.c -lhs && ./a.out",
    R"c(#include <hs/hs.h>
#include <stdio.h>
int show(unsigned id, unsigned long long start, unsigned long long end, unsigned flags, void* base) {
  if (base) printf("(%llu,%llu)\n", *(int*)base + start, *(int*)base + end);
  return !base;
}
int main(void) {
  const char pattern[] = @WHOLE_PATTERN@, text[] = @INPUT@;
  hs_database_t* regex;
  hs_scratch_t* scratch = NULL;
  hs_compile_error_t* error;
  int start = @START@, flags = HS_FLAG_UTF8 | HS_FLAG_ALLOWEMPTY;
  @ASK@
}
)c", ask_hyperscan, ask_hyperscan,
    R"(if (hs_compile(pattern, flags | HS_FLAG_SOM_LEFTMOST, HS_MODE_BLOCK, NULL, &regex, &error)) return puts(error->message);
  hs_alloc_scratch(regex, &scratch);
  hs_scan(regex, text + start, sizeof text - 1 - start, 0, scratch, show, &start); /* every end, with its leftmost start */)"};
// clang-format on

}  // namespace

std::span<const StandaloneTemplate> standalone_templates() {
  static constexpr std::array table = {python_template,
                                       node_template,
                                       perl_template,
                                       ruby_template,
                                       java_template,
                                       go_template,
                                       rust_template,
                                       oniguruma_template,
                                       re2_template,
                                       boost_template,
                                       std_regex_template,
                                       hyperscan_template,
                                       posix_template("tre", "cc -I/usr/include/tre show.c -ltre && ./a.out"),
                                       posix_template("glibc", "cc show.c && ./a.out"),
                                       pcre2_template("pcre2", "cc -DJIT=0 show.c -lpcre2-8 && ./a.out"),
                                       pcre2_template("pcre2-jit", "cc -DJIT=1 show.c -lpcre2-8 && ./a.out")};
  return table;
}

}  // namespace arden::fuzz
