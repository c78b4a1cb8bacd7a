# Cross-compiles for 64-bit Arm with Debian's g++, and runs the tests under qemu-user. All the dependencies are
# taken as headers, so those of the host serve.
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR aarch64)
set(CMAKE_CXX_COMPILER aarch64-linux-gnu-g++)
set(CMAKE_CROSSCOMPILING_EMULATOR qemu-aarch64 -L /usr/aarch64-linux-gnu)
file(GLOB CMAKE_PREFIX_PATH /usr/lib/*-linux-gnu/cmake)
