# Adds every source file below FOLDER to TARGET, with the project's compiler settings.
#
# A unity build joins the files of one folder, so they share one anonymous namespace. That is what
# keeps a cold build, and clang-tidy, within minutes.
function(codomata_add_sources target folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/*.cpp")
  target_sources(${target} PRIVATE ${sources})
  file(GLOB_RECURSE headers "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/*.hpp")
  foreach(file IN LISTS sources headers)
    file(STRINGS "${file}" climbing REGEX "^#include [\"<](/|.*\\.\\./)")
    if(climbing)
      message(FATAL_ERROR "${file} reaches outside its include path: ${climbing}")
    endif()
  endforeach()
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH group)
    cmake_path(RELATIVE_PATH group BASE_DIRECTORY "${PROJECT_SOURCE_DIR}")
    string(MAKE_C_IDENTIFIER "${group}" group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
  endforeach()
  set_target_properties(${target} PROPERTIES
    UNITY_BUILD_MODE GROUP
    CXX_EXTENSIONS OFF
    RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
  target_compile_features(${target} PUBLIC cxx_std_20)
  # Only its own sources are on its path. What libraries share is in include/codomata/NAME/detail.
  target_include_directories(${target} PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}/${folder}")
  # A cross build may have only the host's fmt.
  if(CMAKE_CROSSCOMPILING AND TARGET fmt::fmt-header-only)
    target_link_libraries(${target} PRIVATE fmt::fmt-header-only)
  else()
    target_link_libraries(${target} PRIVATE fmt::fmt)
  endif()
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE
      -Wall -Wextra -Wshadow -Wconversion -Wno-sign-conversion -Wno-missing-field-initializers
      # g++ 12 reports overlaps and overflows inside std::string and std::vector that cannot happen.
      $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-stringop-overflow -Wno-maybe-uninitialized>
      # In a unity build g++ takes each source file for a header, and warns of its anonymous types.
      $<$<AND:$<CXX_COMPILER_ID:GNU>,$<BOOL:${CMAKE_UNITY_BUILD}>>:-Wno-subobject-linkage>
      $<$<BOOL:${CODOMATA_WARNINGS_AS_ERRORS}>:-Werror>)
  endif()
endfunction()

# Defines codomata::NAME from the include and src folders of the current directory.
function(codomata_add_library name)
  add_library(codomata_${name} STATIC)
  add_library(codomata::${name} ALIAS codomata_${name})
  set_property(GLOBAL APPEND PROPERTY CODOMATA_LIBRARIES codomata_${name})
  codomata_add_sources(codomata_${name} src)
  set_target_properties(codomata_${name} PROPERTIES EXPORT_NAME ${name})
  target_include_directories(codomata_${name} PUBLIC
    "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>"
    "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
endfunction()
