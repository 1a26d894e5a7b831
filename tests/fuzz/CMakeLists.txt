add_executable(test_mutations mutations_test.cpp checks.cpp)
target_link_libraries(test_mutations PRIVATE test_main)
set_target_properties(test_mutations PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
add_test(NAME test_mutations COMMAND test_mutations)

option(TTP_FUZZ "Build a libFuzzer program for each reader; needs Clang" OFF)
if(NOT TTP_FUZZ)
    return()
endif()

find_package(ZLIB REQUIRED)
find_package(pugixml REQUIRED)

# An instrumented copy of just the readers and what they call.
add_library(fuzzed_readers STATIC checks.cpp)
foreach(folder io generate model)
    ttp_add_sources(fuzzed_readers ${PROJECT_SOURCE_DIR}/solver/${folder} EXCLUDE "/neighbours\\.")
endforeach()
set_target_properties(fuzzed_readers PROPERTIES UNITY_BUILD ON AUTOMOC OFF)
target_include_directories(fuzzed_readers PUBLIC $<TARGET_PROPERTY:ttp_solver,INCLUDE_DIRECTORIES>)
target_link_libraries(fuzzed_readers PUBLIC ${MUPARSER_LIBRARY} ZLIB::ZLIB pugixml::pugixml)
target_compile_definitions(fuzzed_readers PUBLIC _GLIBCXX_ASSERTIONS)
target_compile_options(fuzzed_readers PUBLIC -O1 -g1 -fsanitize=fuzzer-no-link,address,undefined
                                             -fno-sanitize-recover=all)
target_link_options(fuzzed_readers PUBLIC -fsanitize=fuzzer,address,undefined)

add_custom_target(fuzzers)
foreach(reader any_document json tsplib sheet foreign_json xml gzip cells solutions front)
    add_executable(fuzz_${reader} entry.cpp)
    set_target_properties(fuzz_${reader} PROPERTIES AUTOMOC OFF)
    target_compile_definitions(fuzz_${reader} PRIVATE TTP_CHECK=check_${reader})
    target_link_libraries(fuzz_${reader} PRIVATE fuzzed_readers)
    add_dependencies(fuzzers fuzz_${reader})
endforeach()
