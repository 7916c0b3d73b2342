// Public. What a shared library defines so that `arden certify --lib FILE.so` can test it. C99 or C++.
//
// The version is part of each name. Version 1 will never change, and Arden will always load it.
#ifndef ARDEN_ENGINE_H
#define ARDEN_ENGINE_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

// `data` is never null. It may hold NUL bytes, and one more follows it that `size` does not count.
typedef struct ArdenTextV1 {
  const char* data;
  size_t size;
} ArdenTextV1;

// Valid during the call only. The fields of other kinds are empty.
typedef struct ArdenCaseV1 {
  const char* kind;           // "match", "search", "equiv", "subset", "kat", "hoare" or "sentence"
  ArdenTextV1 pattern;        // match, search
  ArdenTextV1 input;          // match, search, sentence: any bytes
  ArdenTextV1 left;           // equiv, subset
  ArdenTextV1 right;          // equiv, subset
  ArdenTextV1 claim;          // kat
  const ArdenTextV1* assume;  // kat
  size_t assume_count;
  ArdenTextV1 program;  // hoare
  int quick;            // If not 0, rather be undecided than take more than about a second.
} ArdenCaseV1;

#define ARDEN_NO 0
#define ARDEN_YES 1
#define ARDEN_UNSUPPORTED 2  // The case uses something that the engine leaves out.
#define ARDEN_UNDECIDED 3    // The engine reached a limit of its own.
#define ARDEN_INVALID 4      // The case is not well formed.

// Required. Returns one of the five values above. Calls come one at a time.
//
// It may point `*detail` at a string that stays valid until the next call. With ARDEN_NO or ARDEN_YES that is a JSON
// object of further fields of the engine protocol, such as {"witness": "ab"} or {"read": 4}; otherwise the reason.
__attribute__((visibility("default"))) int arden_answer_v1(const ArdenCaseV1* question, const char** detail);

// Optional. What the engine takes, as in {"kinds": ["match", "search"], "without": ["unicode-class"]}.
__attribute__((visibility("default"))) const char* arden_declaration_v1(void);

#ifdef __cplusplus
}
#endif

#endif
