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

if((CODOMATA_BUILD_TESTS AND NOT CMAKE_CROSSCOMPILING) OR CODOMATA_BUILD_BENCHMARKS)
  # What is inline in a user's program is measured as most programs are built, at plain -O2.
  set(plain_optimization $<$<CONFIG:Release>:-O2>)
  add_library(format_examples STATIC)
  codomata_add_sources(format_examples formats)
  set_target_properties(format_examples PROPERTIES UNITY_BUILD OFF)
  target_include_directories(format_examples PUBLIC formats PRIVATE "${PROJECT_SOURCE_DIR}/docs")
  target_compile_options(format_examples PRIVATE ${plain_optimization})
  target_link_libraries(format_examples PUBLIC codomata::codomata)

  find_package(ZLIB REQUIRED)
  find_package(JPEG REQUIRED)
  add_library(format_peers STATIC)
  codomata_add_sources(format_peers peers/formats)
  target_include_directories(format_peers PUBLIC peers/formats)
  target_link_libraries(format_peers PRIVATE ZLIB::ZLIB JPEG::JPEG)
endif()

if(CODOMATA_BUILD_BENCHMARKS)
  # The decoders of zstd and nghttp2 are internal, so only their static libraries have them.
  find_library(ZSTD_ARCHIVE libzstd.a REQUIRED)
  find_library(NGHTTP2_ARCHIVE libnghttp2.a REQUIRED)
  add_library(codomata_peers STATIC)
  codomata_add_sources(codomata_peers peers/codecs)
  target_include_directories(codomata_peers PUBLIC peers/codecs)
  target_compile_options(codomata_peers PRIVATE -march=native -funroll-loops)
  target_link_libraries(codomata_peers PRIVATE
    ZLIB::ZLIB deflate protobuf-lite sdsl "${ZSTD_ARCHIVE}" "${NGHTTP2_ARCHIVE}")

  add_executable(codomata_bench)
  codomata_add_sources(codomata_bench benchmarks)
  target_link_libraries(codomata_bench PRIVATE codomata_peers format_examples format_peers)
  file(GLOB at_plain_optimization benchmarks/symbols/*.cpp)
  set_source_files_properties(${at_plain_optimization} PROPERTIES COMPILE_OPTIONS "${plain_optimization}")
  target_compile_definitions(codomata_bench PRIVATE CODOMATA_COMMAND="$<TARGET_FILE:codomata>")
  add_dependencies(codomata_bench codomata)

  # OpenFst's headers do not compile as C++20.
  find_library(OPENFST_LIBRARY fst REQUIRED)
  add_library(openfst_peer STATIC peers/openfst/openfst.cpp)
  set_target_properties(openfst_peer PROPERTIES CXX_STANDARD 17 CXX_EXTENSIONS OFF UNITY_BUILD OFF)
  target_include_directories(openfst_peer PUBLIC peers/openfst)
  target_link_libraries(openfst_peer PRIVATE "${OPENFST_LIBRARY}" ${CMAKE_DL_LIBS})
  target_link_libraries(codomata_bench PRIVATE openfst_peer)
endif()
