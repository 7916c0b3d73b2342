// arden-library-host FILE.so: speaks the engine protocol for a library that defines the functions of arden/engine.h.
#include <cstdio>

#include "fuzz/engines/outside/adapter/serve.h"
#include "fuzz/engines/protocol/loaded_library.h"

int main(int count, char** arguments) {
  const arden::fuzz::outside::Server server;
  if (count != 2) {
    std::fputs("usage: arden-library-host FILE.so\n", stderr);
    return 2;
  }
  auto library = arden::fuzz::LoadedLibrary::load(arguments[1]);
  if (!library) {
    std::fprintf(stderr, "%s\n", library.error().message.c_str());
    return 2;
  }
  if (!library->declaration().empty()) server.print(library->declaration());
  server.serve(*library, arden::fuzz::LoadedLibrary::kinds_of_version_1);
}
