#include <arden/reference.h>

int main() {
  const auto refutation = arden::reference::refute_equivalence("a*", "a?");
  return arden::reference::matches("a*ab", "aab") == true && refutation.value()->witness == "aa" ? 0 : 1;
}
