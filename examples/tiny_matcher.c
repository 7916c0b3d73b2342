// A matcher for letters, the dot and * + ?, as a library:
//   clang-19 -shared -fPIC -fsanitize=fuzzer-no-link,address -Ifuzz/include examples/tiny_matcher.c -o tiny.so
//   arden certify --lib tiny.so
#include <arden/engine.h>
#include <stdbool.h>
#include <string.h>

const char* arden_declaration_v1(void) {
  return "{\"kinds\": [\"match\", \"search\"], \"features\": [\"repeat\", \"dot\", \"newline\"]}";
}

int arden_answer_v1(const ArdenCaseV1* question, const char** detail) {
  const char *pattern = question->pattern.data, *input = question->input.data;
  const size_t size = question->input.size;
  if (size > 256 || strpbrk(pattern, "\\()[]{}|^$"))
    return *detail = "groups, escapes or a long input", ARDEN_UNSUPPORTED;
  const bool search = strcmp(question->kind, "search") == 0;
  bool ends[257];  // ends[i]: whether a match of the pattern so far can end after i bytes
  for (size_t i = 0; i <= size; ++i) ends[i] = search || i == 0;
  while (*pattern) {
    const char letter = *pattern++, repeat = *pattern && strchr("*+?", *pattern) ? *pattern++ : 0;
    bool can_start = false;  // at byte i - 1
    for (size_t i = 0; i <= size; ++i) {
      const bool ended = ends[i], fits = can_start && (letter == '.' ? input[i - 1] != '\n' : input[i - 1] == letter);
      ends[i] = fits || (ended && (repeat == '*' || repeat == '?'));
      can_start = ended || (fits && (repeat == '*' || repeat == '+'));
    }
  }
  return (search ? memchr(ends, true, size + 1) != NULL : ends[size]) ? ARDEN_YES : ARDEN_NO;
}
