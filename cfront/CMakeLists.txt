# The C front end of `arden flow`. Without libclang it is left out, and the command says what to install.
option(ARDEN_LIBCLANG "Build the C front end if libclang is there" ON)
# Installing or removing the package makes the next build look again.
file(GLOB watched CONFIGURE_DEPENDS /usr/lib/llvm-19/include/clang-c/Index.h)
find_path(ARDEN_LIBCLANG_INCLUDE_DIR clang-c/Index.h PATHS /usr/lib/llvm-19/include NO_DEFAULT_PATH)
find_library(ARDEN_LIBCLANG_LIBRARY NAMES clang-19 clang PATHS /usr/lib/llvm-19/lib NO_DEFAULT_PATH)
if(NOT ARDEN_LIBCLANG OR NOT EXISTS "${ARDEN_LIBCLANG_INCLUDE_DIR}/clang-c/Index.h"
   OR NOT EXISTS "${ARDEN_LIBCLANG_LIBRARY}")
  message(STATUS "Building without libclang-19-dev, and so without arden flow")
  return()
endif()

arden_sources(sources . clang expressions graphs)
add_executable(arden-c-reader ${sources})
arden_configure(arden-c-reader)
target_include_directories(arden-c-reader SYSTEM PRIVATE "${ARDEN_LIBCLANG_INCLUDE_DIR}")
target_link_libraries(arden-c-reader PRIVATE arden_syntax "${ARDEN_LIBCLANG_LIBRARY}" Threads::Threads)
# Clang's parser takes most of the time, so this is compiled for a short build.
target_compile_options(arden-c-reader PRIVATE -O1)
set_property(GLOBAL APPEND PROPERTY ARDEN_HELPER_PROGRAMS arden-c-reader)
