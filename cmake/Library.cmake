# How every Arden target is built: its sources, its warnings, and its place in the layers.

file(GLOB_RECURSE layered_files CONFIGURE_DEPENDS
  syntax/*.h syntax/*.cpp reference/*.h reference/*.cpp optimized/*.h optimized/*.cpp fuzz/*.h fuzz/*.cpp
  cfront/*.h cfront/*.cpp flow/*.h flow/*.cpp diagnosis/*.h diagnosis/*.cpp
  render/*.h render/*.cpp cli/*.h cli/*.cpp props/*.h props/*.cpp)
add_custom_command(OUTPUT "${PROJECT_BINARY_DIR}/layers.checked"
  COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}" -P "${CMAKE_CURRENT_LIST_DIR}/CheckLayers.cmake"
  COMMAND "${CMAKE_COMMAND}" -E touch "${PROJECT_BINARY_DIR}/layers.checked"
  DEPENDS ${layered_files} "${CMAKE_CURRENT_LIST_DIR}/CheckLayers.cmake"
  COMMENT "Checking that includes follow the layers" VERBATIM)
add_custom_target(arden_layers DEPENDS "${PROJECT_BINARY_DIR}/layers.checked")

set(ARDEN_ABSEIL_AS_INSTALLED "SHELL:-include \"${CMAKE_CURRENT_LIST_DIR}/abseil_as_installed.h\"")
if(CMAKE_CXX_FLAGS MATCHES "sanitize=[^ ]*address")
  add_compile_options("${ARDEN_ABSEIL_AS_INSTALLED}")
endif()

# Sets `result` to the .cpp files directly inside the given folders.
function(arden_sources result)
  list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

# In a unity build each folder is one translation unit. Highway includes a *_simd.cpp file once for each
# instruction set, so those stay on their own.
function(arden_configure target)
  add_dependencies(${target} arden_layers)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wshadow -Wno-missing-field-initializers
    $<$<BOOL:${ARDEN_WERROR}>:-Werror>)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    if(group AND NOT source MATCHES "_simd\\.cpp$")
      set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
    endif()
  endforeach()
endfunction()

# arden_library(NAME FOLDERS a b...) defines the static library arden_NAME, or Arden::NAME.
function(arden_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" FOLDERS)
  arden_sources(sources ${arg_FOLDERS})
  add_library(arden_${name} STATIC ${sources})
  add_library(Arden::${name} ALIAS arden_${name})
  set_target_properties(arden_${name} PROPERTIES EXPORT_NAME ${name})
  if(IS_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/include")
    target_include_directories(arden_${name} PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")
  endif()
  arden_configure(arden_${name})
endfunction()
