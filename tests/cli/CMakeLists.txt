ttp_add_suite(test_cli ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_cli PRIVATE test_main)
target_compile_definitions(test_cli PRIVATE TTP_PROGRAM="$<TARGET_FILE:ttp>")
set_target_properties(test_cli PROPERTIES UNITY_BUILD ON)
add_dependencies(test_cli ttp)

if(NOT TTP_SANITIZE)
    add_test(NAME test_package
             COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DCONFIG=$<CONFIG>
                     -DSCRATCH=${CMAKE_CURRENT_BINARY_DIR}/package -DGENERATOR=${CMAKE_GENERATOR}
                     -DCOMPILER=${CMAKE_CXX_COMPILER} -P ${PROJECT_SOURCE_DIR}/tests/package/check.cmake)
endif()
