find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
set(CMAKE_AUTOMOC ON)
if(NOT MSVC)
    add_compile_options($<$<CONFIG:Release>:-O1>) # tests compile for longer than they run
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # False alarms: for std::optional in initialiser lists, and for sources included by a unity build.
    add_compile_options(-Wno-maybe-uninitialized -Wno-subobject-linkage)
    if(CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
        add_compile_options(-Wno-dangling-reference) # and for a reference that is looked up by name
    endif()
endif()

add_library(test_support STATIC)
ttp_add_sources(test_support ${CMAKE_CURRENT_SOURCE_DIR}/support EXCLUDE "/main\\.cpp$")
target_link_libraries(test_support PUBLIC Ttp::solver Qt6::Test)
target_compile_definitions(test_support PUBLIC TTP_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# The runner for suites without a window. Its precompiled header serves them all.
add_library(test_main STATIC support/main.cpp)
target_link_libraries(test_main PUBLIC test_support)
if(NOT MSVC)
    # A program would get -fPIE, which does not match the header compiled for this library.
    target_compile_options(test_main PUBLIC -fPIC)
endif()
target_precompile_headers(test_main PRIVATE <QTest> <algorithm> <chrono> <functional> <memory>)

# One program for a folder of QtTest classes.
function(ttp_add_suite name folder)
    add_executable(${name})
    ttp_add_sources(${name} ${folder})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 900 ENVIRONMENT QT_QPA_PLATFORM=offscreen)
endfunction()

file(GLOB folders CONFIGURE_DEPENDS LIST_DIRECTORIES true ${CMAKE_CURRENT_SOURCE_DIR}/solver/*)
foreach(folder IN LISTS folders)
    cmake_path(GET folder FILENAME part)
    ttp_add_suite(test_${part} ${folder})
    target_link_libraries(test_${part} PRIVATE test_main)
    target_precompile_headers(test_${part} REUSE_FROM test_main)
endforeach()

foreach(folder cli studio bench fuzz handout python)
    if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt)
        add_subdirectory(${folder})
    endif()
endforeach()
