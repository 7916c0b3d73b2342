find_package(CLI11 REQUIRED)

arden_sources(sources .)
add_executable(bench_kat ${sources})
arden_configure(bench_kat)
target_link_libraries(bench_kat PRIVATE arden_fuzz CLI11::CLI11)
target_compile_definitions(bench_kat PRIVATE ARDEN_DATA_DIR="${ARDEN_DATA_DIR}")
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0 SKIP_UNITY_BUILD_INCLUSION ON)
