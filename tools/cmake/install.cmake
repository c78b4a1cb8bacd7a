# Install rules, the files for find_package(codomata), and the CPack packages.
include(CMakePackageConfigHelpers)

install(TARGETS codomata_codomata ${codomata_libraries} EXPORT codomata-targets)
foreach(library IN LISTS codomata_libraries)
  get_target_property(folder ${library} SOURCE_DIR)
  install(DIRECTORY "${folder}/include/" TYPE INCLUDE)
endforeach()
if(TARGET codomata)
  install(TARGETS codomata)
  install(FILES "${PROJECT_BINARY_DIR}/codomata.bash"
    DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions" RENAME codomata OPTIONAL)
endif()
install(FILES LICENSE README.md TYPE DOC OPTIONAL)
install(DIRECTORY docs TYPE DOC)

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/codomata")
# A program written for one release works with every later one.
write_basic_package_version_file(codomata-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT codomata-targets NAMESPACE codomata:: DESTINATION "${package_folder}")
install(FILES tools/cmake/codomata-config.cmake "${PROJECT_BINARY_DIR}/codomata-config-version.cmake"
  DESTINATION "${package_folder}")

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ DEB)
  set(CPACK_PACKAGE_CONTACT "The codomata developers")
  set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}/packages")
  set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
  set(CPACK_SOURCE_GENERATOR TGZ)
  set(CPACK_SOURCE_IGNORE_FILES "/\\.git(/|$)" "/\\.cache/" "${PROJECT_SOURCE_DIR}/build/")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_VERBATIM_VARIABLES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "A C++ library and a command that check, design, draw and run codes.")
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libboost-dev (>= 1.74), libfmt-dev (>= 9)")
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS graphviz)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  include(CPack)
endif()
