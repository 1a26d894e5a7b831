if(NOT TARGET ttp-studio)
    return()
endif()

# Debian's packages serve the system's Python, which need not be the first on the path.
function(ttp_has_selenium found python)
    execute_process(COMMAND ${python} -c "import selenium" RESULT_VARIABLE failed ERROR_QUIET)
    if(failed)
        set(${found} FALSE PARENT_SCOPE)
    endif()
endfunction()
find_program(TTP_SELENIUM_PYTHON python3 VALIDATOR ttp_has_selenium)
find_program(TTP_CHROMIUM chromium)
find_program(TTP_CHROMEDRIVER chromedriver)
if(NOT (TTP_SELENIUM_PYTHON AND TTP_CHROMIUM AND TTP_CHROMEDRIVER))
    add_test(NAME test_handout
             COMMAND ${CMAKE_COMMAND} -E echo "Skipped: needs chromium, chromedriver and selenium")
    set_tests_properties(test_handout PROPERTIES SKIP_REGULAR_EXPRESSION Skipped)
    return()
endif()

add_test(NAME test_handout
         COMMAND ${TTP_SELENIUM_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/viewer_test.py)
set_tests_properties(test_handout PROPERTIES TIMEOUT 600
                     ENVIRONMENT TTP_STUDIO=$<TARGET_FILE:ttp-studio>)
