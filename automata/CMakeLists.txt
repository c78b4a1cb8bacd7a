codomata_add_library(automata)
target_link_libraries(codomata_automata PUBLIC codomata::core)
# The runners' loops are short, so their speed depends on where the lines of the code cache cut them.
target_compile_options(codomata_automata PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-falign-loops=64>)
