add_executable(codomata)
codomata_add_sources(codomata command)
target_link_libraries(codomata PRIVATE codomata::codomata)
target_compile_definitions(codomata PRIVATE CODOMATA_VERSION="${PROJECT_VERSION}")

# The command writes its own completion script, so a cross build has none.
if(NOT CMAKE_CROSSCOMPILING)
  add_custom_command(TARGET codomata POST_BUILD
    COMMAND codomata completion -o "${PROJECT_BINARY_DIR}/codomata.bash"
    BYPRODUCTS "${PROJECT_BINARY_DIR}/codomata.bash"
    VERBATIM)
endif()

if(CODOMATA_BUILD_BENCHMARKS)
  find_package(ZLIB REQUIRED)
  add_executable(codomata_bench)
  codomata_add_sources(codomata_bench benchmarks)
  target_link_libraries(codomata_bench PRIVATE codomata::codomata ZLIB::ZLIB)
  target_compile_definitions(codomata_bench PRIVATE CODOMATA_COMMAND="$<TARGET_FILE:codomata>")
  add_dependencies(codomata_bench codomata)

  # OpenFst's headers do not compile as C++20.
  find_library(OPENFST_LIBRARY fst REQUIRED)
  add_library(openfst_peer STATIC peers/openfst.cpp)
  set_target_properties(openfst_peer PROPERTIES CXX_STANDARD 17 CXX_EXTENSIONS OFF UNITY_BUILD OFF)
  target_include_directories(openfst_peer PUBLIC peers)
  target_link_libraries(openfst_peer PRIVATE "${OPENFST_LIBRARY}" ${CMAKE_DL_LIBS})
  target_link_libraries(codomata_bench PRIVATE openfst_peer)
endif()
