cmake_minimum_required(VERSION 3.25)
project(TtpStudio VERSION 1.1.0 LANGUAGES CXX
        DESCRIPTION "See, teach and explore the Traveling Thief Problem")

option(TTP_BUILD_STUDIO "Build the window" ON)
option(TTP_BUILD_CLI "Build the command line, which the tests and the install rules need" ON)
option(TTP_BUILD_PYTHON "Build the Python package" OFF)
option(TTP_BUILD_TESTS "Build the tests and benchmarks" OFF)
option(TTP_WERROR "Treat warnings as errors" OFF)
option(TTP_ONE_UNIT "In a unity build, make each target one unit" OFF)
set(TTP_SANITIZE "" CACHE STRING "Sanitisers to build with, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/Targets.cmake)

if(TTP_BUILD_PYTHON)
    include(cmake/Python.cmake)
endif()

add_subdirectory(solver)
add_subdirectory(app)
if(TTP_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(TTP_BUILD_CLI)
    include(cmake/Install.cmake)
endif()
