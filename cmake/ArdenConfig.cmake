# Gives Arden::reference, Arden::optimized, Arden::hoare and arden_add_certification().
include(CMakeFindDependencyMacro)
find_dependency(tl-expected)
find_dependency(fmt)
find_dependency(Threads)
find_dependency(absl)
find_dependency(hwy)
find_dependency(ICU COMPONENTS uc)

include("${CMAKE_CURRENT_LIST_DIR}/ArdenTargets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/ArdenCertify.cmake")
