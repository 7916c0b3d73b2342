// Lets a row of a registry name a function without a declaration elsewhere, so that an optimization is one file and
// one line.
#pragma once

#define ARDEN_MAKER(Signature, function) \
  [] {                                   \
    Signature function;                  \
    return function;                     \
  }()
