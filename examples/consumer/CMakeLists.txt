# A project that uses Arden's libraries, from an installation or, with -DARDEN_URL=..., from a git repository.
cmake_minimum_required(VERSION 3.25)
project(Consumer C CXX)
enable_testing()

if(ARDEN_URL)
  include(FetchContent)
  FetchContent_Declare(Arden GIT_REPOSITORY "${ARDEN_URL}" GIT_TAG main)
  FetchContent_MakeAvailable(Arden)
else()
  find_package(Arden REQUIRED)
endif()

add_executable(fast fast.cpp)
target_link_libraries(fast PRIVATE Arden::optimized)
add_test(NAME fast COMMAND fast)

add_executable(oracle oracle.cpp)
target_link_libraries(oracle PRIVATE Arden::reference)
add_test(NAME oracle COMMAND oracle)

if(TARGET Arden::arden)
  add_library(tiny MODULE ../tiny_matcher.c)
  arden_add_certification(tiny --time 5s)
endif()
