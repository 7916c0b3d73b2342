find_package(GTest REQUIRED)
find_library(ARDEN_RAPIDCHECK_LIBRARY rapidcheck REQUIRED)
include(GoogleTest)

arden_sources(support_sources support)
add_library(arden_test_support STATIC ${support_sources})
arden_configure(arden_test_support)
add_dependencies(arden_test_support arden_outside)
target_link_libraries(arden_test_support PUBLIC arden_render arden_files arden_fuzz GTest::gmock GTest::gtest_main
  ${ARDEN_RAPIDCHECK_LIBRARY})
target_compile_options(arden_test_support PUBLIC -O0)
target_compile_definitions(arden_test_support PRIVATE ARDEN_DATA_DIR="${ARDEN_DATA_DIR}"
  ARDEN_SOURCE_DIR="${PROJECT_SOURCE_DIR}" ARDEN_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

# One program for each folder of tests: props/reference/kat becomes props_reference_kat.
file(GLOB_RECURSE test_files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *_test.cpp)
list(TRANSFORM test_files REPLACE "/[^/]*$" "" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
add_custom_target(arden_props)
foreach(folder IN LISTS folders)
  string(REPLACE "/" "_" name "props_${folder}")
  arden_sources(sources ${folder})
  add_executable(${name} ${sources})
  arden_configure(${name})
  target_link_libraries(${name} PRIVATE arden_test_support $<$<STREQUAL:${folder},flow>:arden_flow>)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
  gtest_discover_tests(${name} TEST_PREFIX "${folder}/" DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 600)
  add_dependencies(arden_props ${name})
endforeach()
