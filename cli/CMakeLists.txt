find_package(CLI11 REQUIRED)

arden_sources(sources . commands)
add_executable(arden ${sources})
add_executable(Arden::arden ALIAS arden)
arden_configure(arden)
target_compile_definitions(arden PRIVATE ARDEN_VERSION="${PROJECT_VERSION}")
target_link_libraries(arden PRIVATE arden_render arden_flow arden_files arden_fuzz CLI11::CLI11)
# Each shared library costs a tenth of a millisecond at every start, and most that Abseil names go unused.
target_link_options(arden PRIVATE LINKER:--as-needed)
# Parsing arguments is never hot, and CLI11 is slow to optimize.
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0 SKIP_UNITY_BUILD_INCLUSION ON)

get_property(helper_programs GLOBAL PROPERTY ARDEN_HELPER_PROGRAMS)
if(helper_programs)
  add_dependencies(arden ${helper_programs})
endif()
