arden_sources(sources .)
add_executable(bench_rewrites ${sources})
arden_configure(bench_rewrites)
target_link_libraries(bench_rewrites PRIVATE arden_fuzz)
