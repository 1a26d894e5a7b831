if(NOT TARGET ttp_python)
    return()
endif()

add_executable(bench_evaluate EXCLUDE_FROM_ALL bench_evaluate.cpp)
target_link_libraries(bench_evaluate PRIVATE Ttp::solver)
set_target_properties(bench_evaluate PROPERTIES AUTOMOC OFF)

set(environment PYTHONPATH=${PROJECT_BINARY_DIR}/python TTP_PROGRAM=$<TARGET_FILE:ttp>)
if(TARGET ttp-studio)
    list(APPEND environment TTP_STUDIO=$<TARGET_FILE:ttp-studio>)
endif()
add_test(NAME test_python
         COMMAND Python::Interpreter -B -m pytest -q -p no:cacheprovider ${CMAKE_CURRENT_SOURCE_DIR})
set_tests_properties(test_python PROPERTIES TIMEOUT 900 ENVIRONMENT "${environment}")
