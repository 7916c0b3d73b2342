# The programs that Arden starts to reach other people's code: one for each outside regex library that is installed,
# and the hosts for `certify --lib`. None of this is hot, so it is compiled for the shortest build.
find_package(ICU REQUIRED COMPONENTS uc)
find_package(PkgConfig QUIET)
add_custom_target(arden_outside)

arden_sources(sources adapter)
add_library(arden_adapter STATIC ${sources} ../protocol/loaded_library.cpp)
arden_configure(arden_adapter)
target_include_directories(arden_adapter PUBLIC ../../include)
target_link_libraries(arden_adapter PUBLIC arden_syntax PRIVATE ICU::uc ${CMAKE_DL_LIBS})
target_compile_options(arden_adapter PRIVATE -O1)

function(arden_helper_program name source)
  add_executable(${name} programs/${source})
  arden_configure(${name})
  target_link_libraries(${name} PRIVATE arden_adapter ${ARGN})
  target_compile_options(${name} PRIVATE -O0)
  target_link_options(${name} PRIVATE LINKER:--as-needed)
  add_dependencies(arden_outside ${name})
  set_property(GLOBAL APPEND PROPERTY ARDEN_HELPER_PROGRAMS ${name})
endfunction()

arden_helper_program(arden-library-host library_host.cpp)
if(ARDEN_FUZZ_TARGETS AND CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  # Only linked with the sanitizers, whose runtime also defines the functions that coverage instrumentation calls.
  arden_helper_program(arden-library-host-sanitized library_host.cpp)
  target_link_options(arden-library-host-sanitized PRIVATE -fsanitize=address,undefined)
endif()

add_library(arden_coverage_callbacks OBJECT programs/coverage_callbacks.cpp)
arden_configure(arden_coverage_callbacks)
target_link_options(arden_coverage_callbacks INTERFACE
  "LINKER:--export-dynamic-symbol=__sanitizer_cov_*,--export-dynamic-symbol=__sancov_*")
# A build that instruments everything has these from its fuzzing engine.
if(NOT CMAKE_CXX_FLAGS MATCHES sanitize)
  set(callbacks arden_coverage_callbacks)
endif()

# Builds arden-engine-NAME, and adds " NAME=VERSION" to `versions`.
macro(arden_outside_engine name version source)
  arden_helper_program(arden-engine-${name} ${source} ${callbacks} ${ARGN})
  string(APPEND versions " ${name}=${version}")
endmacro()

if(PkgConfig_FOUND)
  pkg_check_modules(ARDEN_RE2 QUIET IMPORTED_TARGET re2)
  pkg_check_modules(ARDEN_PCRE2 QUIET IMPORTED_TARGET libpcre2-8)
  pkg_check_modules(ARDEN_HYPERSCAN QUIET IMPORTED_TARGET libhs)
  pkg_check_modules(ARDEN_ONIGURUMA QUIET IMPORTED_TARGET oniguruma)
  pkg_check_modules(ARDEN_TRE QUIET IMPORTED_TARGET tre)
endif()
set(versions "")

if(ARDEN_RE2_FOUND)
  # RE2's releases are dates, which only the package manager knows.
  execute_process(COMMAND dpkg-query --show libre2-dev OUTPUT_VARIABLE package ERROR_QUIET)
  set(release "${ARDEN_RE2_VERSION}")
  if(package MATCHES "\t(20[0-9][0-9])([0-9][0-9])([0-9][0-9])")
    set(release "${CMAKE_MATCH_1}-${CMAKE_MATCH_2}-${CMAKE_MATCH_3}")
  endif()
  arden_outside_engine(re2 "${release}" re2.cpp PkgConfig::ARDEN_RE2)
endif()

if(ARDEN_PCRE2_FOUND)
  arden_outside_engine(pcre2 "${ARDEN_PCRE2_VERSION}" pcre2.cpp PkgConfig::ARDEN_PCRE2)
  arden_outside_engine(pcre2-jit "${ARDEN_PCRE2_VERSION}" pcre2.cpp PkgConfig::ARDEN_PCRE2)
  target_compile_definitions(arden-engine-pcre2-jit PRIVATE ARDEN_PCRE2_JIT)
endif()

if(ARDEN_HYPERSCAN_FOUND)
  arden_outside_engine(hyperscan "${ARDEN_HYPERSCAN_VERSION}" hyperscan.cpp PkgConfig::ARDEN_HYPERSCAN)
endif()

if(ARDEN_ONIGURUMA_FOUND)
  arden_helper_program(arden-engine-oniguruma oniguruma.cpp ${callbacks} PkgConfig::ARDEN_ONIGURUMA)
endif()

if(ARDEN_TRE_FOUND)
  arden_helper_program(arden-engine-tre tre.cpp ${callbacks} PkgConfig::ARDEN_TRE)
endif()

find_package(Boost QUIET CONFIG COMPONENTS regex)
if(TARGET Boost::regex)
  arden_outside_engine(boost "${Boost_VERSION}" boost.cpp Boost::regex)
endif()

execute_process(COMMAND getconf GNU_LIBC_VERSION OUTPUT_VARIABLE c_library ERROR_QUIET)
if(c_library MATCHES "glibc ([0-9.]+)")
  arden_outside_engine(glibc "${CMAKE_MATCH_1}" glibc.cpp)
endif()

if(CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES MATCHES "/c\\+\\+/([0-9.]+)")
  arden_outside_engine(std-regex "${CMAKE_MATCH_1}" std_regex.cpp)
endif()

set_source_files_properties(libraries.cpp TARGET_DIRECTORY arden_fuzz
  PROPERTIES COMPILE_DEFINITIONS "ARDEN_OUTSIDE_VERSIONS=\"${versions} \"")
