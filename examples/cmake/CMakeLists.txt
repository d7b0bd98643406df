# Uses an installed libperiodic. If it is not in a usual place, set CMAKE_PREFIX_PATH.
#   cmake -B build && cmake --build build && build/band_gaps
cmake_minimum_required(VERSION 3.16)
project(band_gaps CXX)

find_package(PkgConfig REQUIRED)
pkg_check_modules(periodic REQUIRED IMPORTED_TARGET libperiodic>=1.0)

add_executable(band_gaps ../cpp/band_gaps.cpp)
target_compile_features(band_gaps PRIVATE cxx_std_11)
target_link_libraries(band_gaps PRIVATE PkgConfig::periodic)
