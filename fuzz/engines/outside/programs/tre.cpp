// arden-engine-tre: TRE with REG_EXTENDED.
#include <tre/regex.h>

#include "fuzz/engines/outside/adapter/posix_interface.h"

int main(int count, char** arguments) {
  namespace outside = arden::fuzz::outside;
  const char* version = "";
  tre_config(TRE_CONFIG_VERSION, static_cast<void*>(&version));
  return outside::run_native_adapter(arden::Flavor::posix, version, outside::answer_with_regcomp, count, arguments);
}
