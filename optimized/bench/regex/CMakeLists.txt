find_package(PkgConfig QUIET)
find_package(yaml-cpp QUIET)
if(PkgConfig_FOUND)
  pkg_check_modules(ARDEN_REGEX_PEERS QUIET IMPORTED_TARGET re2 libhs libpcre2-8)
endif()
if(NOT ARDEN_REGEX_PEERS_FOUND OR NOT yaml-cpp_FOUND)
  add_custom_target(bench_regex
    COMMAND "${CMAKE_COMMAND}" -E echo "Install libre2-dev libhyperscan-dev libpcre2-dev libyaml-cpp-dev and configure again"
    COMMAND "${CMAKE_COMMAND}" -E false VERBATIM)
  return()
endif()

arden_sources(sources .)
add_executable(bench_regex ${sources})
arden_configure(bench_regex)
target_link_libraries(bench_regex PRIVATE arden_optimized PkgConfig::ARDEN_REGEX_PEERS yaml-cpp)
target_compile_definitions(bench_regex PRIVATE ARDEN_DATA_DIR="${ARDEN_DATA_DIR}"
  ARDEN_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
