cmake_minimum_required(VERSION 3.25)

# Campaigns need clang's libFuzzer, so clang is the compiler unless one is named or Arden is part of another project.
if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR AND NOT DEFINED CMAKE_CXX_COMPILER AND NOT DEFINED ENV{CXX}
   AND NOT DEFINED CMAKE_TOOLCHAIN_FILE)
  find_program(clang_cxx clang++-19 NO_CACHE)
  find_program(clang_c clang-19 NO_CACHE)
  if(clang_cxx AND clang_c)
    set(CMAKE_CXX_COMPILER "${clang_cxx}" CACHE FILEPATH "")
    set(CMAKE_C_COMPILER "${clang_c}" CACHE FILEPATH "")
  endif()
endif()

project(Arden VERSION 0.1.0 LANGUAGES C CXX
  DESCRIPTION "Differential testing of regex matchers and KAT checkers against a small reference")

option(ARDEN_TOOLS "Build the harness and the arden command, besides the libraries" ${PROJECT_IS_TOP_LEVEL})
include(CMakeDependentOption)
cmake_dependent_option(ARDEN_FUZZ_TARGETS "Build the libFuzzer targets" ON
  "ARDEN_TOOLS;CMAKE_CXX_COMPILER_ID MATCHES Clang" OFF)
cmake_dependent_option(ARDEN_TESTS "Build the tests and the benchmarks" ON "ARDEN_TOOLS;PROJECT_IS_TOP_LEVEL" OFF)
option(ARDEN_WERROR "Treat warnings as errors" ${PROJECT_IS_TOP_LEVEL})
set(ARDEN_DATA_DIR "${PROJECT_SOURCE_DIR}/../shared/data" CACHE PATH "Public test data; tests skip without it")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "" FORCE)
endif()
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

include(cmake/Library.cmake)
find_package(fmt REQUIRED)
find_package(tl-expected REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)

include(cmake/Unicode.cmake)

add_subdirectory(syntax)
add_subdirectory(reference)
add_subdirectory(optimized)
# The C header for engines in shared libraries.
add_library(arden_engine INTERFACE)
add_library(Arden::engine ALIAS arden_engine)
set_target_properties(arden_engine PROPERTIES EXPORT_NAME engine)
target_include_directories(arden_engine INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/fuzz/include>")
include(cmake/ArdenCertify.cmake)

if(ARDEN_TOOLS)
  add_subdirectory(render)
  add_subdirectory(fuzz)
  add_subdirectory(cfront)
  add_subdirectory(flow)
  add_subdirectory(cli)
endif()
if(ARDEN_TESTS)
  enable_testing()
  add_subdirectory(props)
  add_subdirectory(optimized/bench)
endif()
if(PROJECT_IS_TOP_LEVEL)
  include(cmake/Install.cmake)
endif()
