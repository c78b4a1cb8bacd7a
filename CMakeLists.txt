cmake_minimum_required(VERSION 3.25)
project(codomata VERSION 0.1.0 DESCRIPTION "Variable-length and constrained codes as graphs" LANGUAGES CXX)

option(CODOMATA_BUILD_COMMAND "Build the codomata command" ${PROJECT_IS_TOP_LEVEL})
option(CODOMATA_BUILD_TESTS "Build the tests" OFF)
option(CODOMATA_WARNINGS_AS_ERRORS "Treat compiler warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(GNUInstallDirs)
include(tools/cmake/targets.cmake)

find_package(Boost 1.74 REQUIRED CONFIG)
find_package(fmt 9 REQUIRED)
find_package(Threads REQUIRED)

add_subdirectory(core)
add_subdirectory(automata)
add_subdirectory(codes)

add_library(codomata_codomata INTERFACE)
add_library(codomata::codomata ALIAS codomata_codomata)
set_target_properties(codomata_codomata PROPERTIES EXPORT_NAME codomata)
target_link_libraries(codomata_codomata INTERFACE codomata::codes)

if(CODOMATA_BUILD_COMMAND OR CODOMATA_BUILD_TESTS)
  add_subdirectory(tools)
endif()
if(CODOMATA_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
