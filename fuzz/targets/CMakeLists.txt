arden_library(targets FOLDERS .)
target_link_libraries(arden_targets PUBLIC arden_fuzz)

add_executable(arden-bulk-fuzzer programs/bulk.cpp)
arden_configure(arden-bulk-fuzzer)
target_link_libraries(arden-bulk-fuzzer PRIVATE arden_targets)
# The reference makes and drops many small nodes, which takes a quarter of the time with the C library's allocator.
find_library(ARDEN_MIMALLOC_LIBRARY mimalloc)
if(ARDEN_MIMALLOC_LIBRARY AND NOT CMAKE_CXX_FLAGS MATCHES sanitize)
  target_link_libraries(arden-bulk-fuzzer PRIVATE ${ARDEN_MIMALLOC_LIBRARY})
endif()
set_property(GLOBAL APPEND PROPERTY ARDEN_HELPER_PROGRAMS arden-bulk-fuzzer)
if(NOT ARDEN_FUZZ_TARGETS)
  return()
endif()

# The libFuzzer targets. The code under test is compiled a second time, with coverage, ASan and UBSan; as objects,
# it takes the place of the plain library when a target is linked. The harness and the reference stay plain, which
# keeps them fast and keeps their coverage out of libFuzzer's choices.

# UBSan's checks at every use of a pointer are left to ASan, since they cost a fifth of the time to compile.
set(ARDEN_FUZZ_COMPILE_FLAGS -O1 -fsanitize=fuzzer-no-link,address,undefined
  -fno-sanitize=vptr,function,null,object-size,alignment -fsanitize-address-use-after-return=never
  -fno-sanitize-recover=all -fno-sanitize-coverage=trace-cmp,stack-depth
  CACHE STRING "For the code under test; empty if CMAKE_CXX_FLAGS instruments everything")
set(ARDEN_FUZZ_LINK_FLAGS -fsanitize=fuzzer,address,undefined CACHE STRING "Links the fuzzing engine")

function(arden_instrumented name)
  add_library(${name} OBJECT)
  if(NOT ARDEN_FUZZ_COMPILE_FLAGS)
    file(CONFIGURE OUTPUT empty.cpp CONTENT "")
    target_sources(${name} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/empty.cpp")
    return()
  endif()
  foreach(library IN LISTS ARGN)
    get_target_property(sources ${library} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    list(FILTER sources EXCLUDE REGEX "/syntax/cases/")
    target_sources(${name} PRIVATE ${sources})
    target_include_directories(${name} PRIVATE $<TARGET_PROPERTY:${library},INCLUDE_DIRECTORIES>)
    target_compile_definitions(${name} PRIVATE $<TARGET_PROPERTY:${library},COMPILE_DEFINITIONS>)
    add_dependencies(${name} ${library})
  endforeach()
  arden_configure(${name})
  target_compile_options(${name} PRIVATE ${ARDEN_FUZZ_COMPILE_FLAGS})
  set_target_properties(${name} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
endfunction()

arden_instrumented(arden_instrumented_engines arden_optimized arden_hoare)
arden_instrumented(arden_instrumented_syntax arden_syntax)
if(ARDEN_FUZZ_COMPILE_FLAGS)
  target_compile_options(arden_instrumented_engines PRIVATE "${ARDEN_ABSEIL_AS_INSTALLED}")
  # Lines are counted for the campaign's report. The counts go nowhere unless LLVM_PROFILE_FILE says where.
  target_compile_options(arden_instrumented_engines PRIVATE -fprofile-instr-generate=/dev/null -fcoverage-mapping)
  target_link_options(arden_instrumented_engines INTERFACE -fprofile-instr-generate LINKER:-u,__llvm_profile_write_file)
endif()

# arden_fuzzer(NAME SOURCE CODE_UNDER_TEST TARGET...) also links arden-fuzz-TARGET to it, for each target that the first
# release had as a program.
function(arden_fuzzer name source code_under_test)
  add_executable(${name} programs/${source})
  arden_configure(${name})
  target_link_libraries(${name} PRIVATE ${code_under_test} arden_targets)
  # An instrumented library given to --lib calls the sanitizers' functions in the program.
  target_link_options(${name} PRIVATE ${ARDEN_FUZZ_LINK_FLAGS}
    "LINKER:--export-dynamic-symbol=__sanitizer_*,--export-dynamic-symbol=__sancov_*")
  set_property(GLOBAL APPEND PROPERTY ARDEN_HELPER_PROGRAMS ${name})
  foreach(target IN LISTS ARGN)
    file(MAKE_DIRECTORY "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
    file(CREATE_LINK ${name} "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/arden-fuzz-${target}" SYMBOLIC)
    install(FILES "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/arden-fuzz-${target}" DESTINATION libexec/arden)
  endforeach()
endfunction()

arden_fuzzer(arden-case-fuzzer cases.cpp arden_instrumented_engines match search equiv subset kat hoare sentence)
arden_fuzzer(arden-parser-fuzzer readers.cpp arden_instrumented_syntax
  pattern-parser kat-parser program-parser certificate-reader)
