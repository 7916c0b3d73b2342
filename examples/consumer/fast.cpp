#include <arden/kat.h>
#include <arden/regex.h>

int main() {
  const auto regex = arden::Regex::compile(R"(\d+(\.\d+)?)");
  const auto verdict = arden::decide_kat("(p + q)* = p* (q p*)*");
  return regex && regex->matches("3.14") && !regex->matches("3.") && verdict && verdict->holds ? 0 : 1;
}
