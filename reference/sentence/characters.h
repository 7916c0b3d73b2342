// Dijkstra's five types of character. Any other character, like the end of the input, is of none.
#pragma once

namespace arden::reference::sentence {

inline bool digit(char x) { return '0' <= x && x <= '9'; }
inline bool is_operator(char x) { return x == '+' || x == '-' || x == '*' || x == '/'; }
inline bool open(char x) { return x == '('; }
inline bool close(char x) { return x == ')'; }
inline bool semi(char x) { return x == ';'; }

}  // namespace arden::reference::sentence
