#include "reference/sentence/recognizer.h"

#include "reference/budget.h"
#include "reference/sentence/characters.h"

namespace arden::reference::sentence {
namespace {

struct Procedures {
  std::string_view text;
  std::size_t moves = 0;
  char x = 0;
  bool c = false;

  void move() {
    spend();
    x = moves < text.size() ? text[moves] : '\0';
    ++moves;
  }

  // proc sent: exp; c := c and semi(x) corp
  void sent() {
    exp();
    c = c && semi(x);
  }

  // proc exp: term; while c and operator(x) do term od corp
  void exp() {
    term();
    while (c && is_operator(x)) term();
  }

  void term() {
    move();
    if (open(x)) {
      exp();
      if (c && close(x)) {
        move();  // case C
      } else {
        c = false;  // case B
      }
    } else {
      c = digit(x);  // case A
      while (digit(x)) move();
    }
  }
};

}  // namespace

Recognition recognize(std::string_view text) {
  Procedures procedures{text};
  procedures.sent();
  return {procedures.c, procedures.moves};
}

}  // namespace arden::reference::sentence
