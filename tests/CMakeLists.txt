find_package(doctest REQUIRED)

add_library(test_support OBJECT)
codomata_add_sources(test_support support)
target_include_directories(test_support PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(test_support PUBLIC codomata::codomata doctest::doctest)
target_compile_definitions(test_support PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS)

# Defines the program test_FOLDER from the files below FOLDER.
function(codomata_add_test_program folder)
  add_executable(test_${folder})
  codomata_add_sources(test_${folder} ${folder})
  target_link_libraries(test_${folder} PRIVATE test_support)
endfunction()

foreach(folder core automata codes)
  codomata_add_test_program(${folder})
  add_test(NAME ${folder} COMMAND test_${folder})
endforeach()
