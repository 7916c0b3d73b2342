# Installation, the CMake package and the Debian package. fuzz/base/locations.cpp knows this layout.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(libraries arden_syntax arden_reference arden_optimized arden_hoare arden_engine)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/Arden")
install(TARGETS ${libraries} EXPORT ArdenTargets ARCHIVE DESTINATION "${CMAKE_INSTALL_LIBDIR}"
  INCLUDES DESTINATION include)
install(DIRECTORY syntax/include/ reference/include/ optimized/include/ fuzz/include/ DESTINATION include)
install(FILES LICENSE DESTINATION share/doc/arden RENAME copyright)

if(ARDEN_TOOLS)
  get_property(helper_programs GLOBAL PROPERTY ARDEN_HELPER_PROGRAMS)
  install(TARGETS arden EXPORT ArdenTargets RUNTIME DESTINATION bin)
  install(TARGETS ${helper_programs} RUNTIME DESTINATION libexec/arden)
  install(DIRECTORY corpus examples deploy DESTINATION share/arden USE_SOURCE_PERMISSIONS)
  install(DIRECTORY fuzz/engines/outside/ready/ DESTINATION share/arden/adapters USE_SOURCE_PERMISSIONS)
  install(DIRECTORY docs/ DESTINATION share/doc/arden PATTERN arden.1 EXCLUDE)
  install(FILES docs/arden.1 DESTINATION share/man/man1)
endif()

install(EXPORT ArdenTargets NAMESPACE Arden:: DESTINATION "${package_folder}")
write_basic_package_version_file("${PROJECT_BINARY_DIR}/ArdenConfigVersion.cmake" COMPATIBILITY AnyNewerVersion)
install(FILES cmake/ArdenConfig.cmake cmake/ArdenCertify.cmake "${PROJECT_BINARY_DIR}/ArdenConfigVersion.cmake"
  DESTINATION "${package_folder}")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME arden)
set(CPACK_PACKAGE_CONTACT "The Arden authors")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS z3)
# For pictures, for source coverage and names in crash reports, for linking against the libraries, and for C.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "graphviz, llvm-19, libexpected-dev, libfmt-dev, libabsl-dev, libhwy-dev, \
libcadical-dev, libicu-dev, libz3-dev, libgmp-dev, libclang-common-19-dev")
include(CPack)
