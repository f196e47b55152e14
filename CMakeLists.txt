cmake_minimum_required(VERSION 3.21)

file(STRINGS include/polypath/core/version.hpp version_line REGEX "string_view version = ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(polypath VERSION ${version} LANGUAGES CXX
        DESCRIPTION "Path search with many objectives, many agents or many goals")

# A project that adds polypath as a subdirectory gets only the header-only targets.
option(POLYPATH_IO "Define polypath::io, and find or fetch what it needs" ${PROJECT_IS_TOP_LEVEL})
option(POLYPATH_CLI "Build the polypath command" ${PROJECT_IS_TOP_LEVEL})
option(POLYPATH_EXAMPLES "Build the examples" OFF)
option(POLYPATH_TESTS "Build the tests" OFF)
option(POLYPATH_BENCH "Build the benchmarks" OFF)
option(POLYPATH_FUZZ "Build the libFuzzer targets (Clang only)" OFF)
option(POLYPATH_INSTALL "Add the install and CPack rules" ${PROJECT_IS_TOP_LEVEL})
option(POLYPATH_WERROR "Treat warnings in polypath's own programs as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/dependencies.cmake)
include(cmake/programs.cmake)

find_package(Threads REQUIRED)
add_library(polypath INTERFACE)
add_library(polypath::polypath ALIAS polypath)
target_compile_features(polypath INTERFACE cxx_std_20)
target_link_libraries(polypath INTERFACE Threads::Threads)
target_include_directories(polypath INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

if(POLYPATH_IO OR POLYPATH_CLI OR POLYPATH_EXAMPLES OR POLYPATH_TESTS OR POLYPATH_BENCH
   OR POLYPATH_FUZZ)
  polypath_need_io()
  add_library(polypath_io INTERFACE)
  add_library(polypath::io ALIAS polypath_io)
  target_link_libraries(polypath_io INTERFACE polypath ${POLYPATH_IO_LIBRARIES})
endif()

if(POLYPATH_CLI)
  add_subdirectory(examples/cli)
endif()
if(POLYPATH_EXAMPLES)
  add_subdirectory(examples)
endif()
if(POLYPATH_BENCH)
  add_subdirectory(bench)
endif()
if(POLYPATH_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(POLYPATH_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
if(POLYPATH_INSTALL)
  include(cmake/install.cmake)
endif()
