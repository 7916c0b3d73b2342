#include "fuzz/domain.h"

namespace arden::fuzz {

const Domain& domain_of(Kind kind) {
  if (kind == Kind::kat) return kat_domain();
  if (kind == Kind::hoare) return hoare_domain();
  if (kind == Kind::sentence) return sentence_domain();
  return regex_domain();
}

}  // namespace arden::fuzz
