// A matcher for letters, the dot, groups, | and * + ?, as a library:
//   clang-19 -shared -fPIC -fsanitize=fuzzer-no-link,address -Ifuzz/include examples/tiny_matcher.c -o tiny.so
//   arden certify --lib tiny.so
#include <arden/engine.h>
#include <stdint.h>
#include <string.h>

typedef uint64_t Ends;  // Bit i: a match of the pattern so far can end after i bytes.

const char* arden_declaration_v1(void) {
  return "{\"kinds\": [\"match\", \"search\"], \"version\": \"1.0\","
         " \"features\": [\"alternation\", \"empty-alternative\", \"repeat\", \"dot\", \"newline\"]}";
}

static Ends after_branches(const char** pattern, ArdenTextV1 input, Ends starts);

static Ends after_atom(const char** pattern, ArdenTextV1 input, Ends starts) {
  const char first = *(*pattern)++;
  Ends ends = 0;
  if (first == '(') {
    if (**pattern == '?') *pattern += 2;
    ends = after_branches(pattern, input, starts);
    ++*pattern;
    return ends;
  }
  const char escaped = first == '\\' ? *(*pattern)++ : 0, letter = escaped == 'n' ? '\n' : escaped ? escaped : first;
  for (size_t i = 0; i < input.size; ++i) {
    if (first == '.' ? input.data[i] != '\n' : input.data[i] == letter) ends |= (starts >> i & 1) << (i + 1);
  }
  return ends;
}

static Ends after_branches(const char** pattern, ArdenTextV1 input, Ends starts) {
  Ends ends = starts;
  while (**pattern && !strchr("|)", **pattern)) {
    const char* const atom = *pattern;
    Ends reached = after_atom(pattern, input, ends);
    const char repeat = **pattern && strchr("*+?", **pattern) ? *(*pattern)++ : 0;
    for (Ends fresh = reached; fresh && (repeat == '*' || repeat == '+'); reached |= fresh) {
      const char* again = atom;
      fresh = after_atom(&again, input, fresh) & ~reached;
    }
    ends = repeat == '*' || repeat == '?' ? ends | reached : reached;
  }
  if (**pattern != '|') return ends;
  ++*pattern;
  return ends | after_branches(pattern, input, starts);
}

int arden_answer_v1(const ArdenCaseV1* question, const char** detail) {
  const char* pattern = question->pattern.data;
  const size_t size = question->input.size;
  if (size > 63) return *detail = "a long input", ARDEN_UNSUPPORTED;
  const int search = strcmp(question->kind, "search") == 0;
  const Ends anywhere = ~(Ends)0 >> (63 - size),
             ends = after_branches(&pattern, question->input, search ? anywhere : 1);
  return (search ? ends : ends >> size) ? ARDEN_YES : ARDEN_NO;
}
