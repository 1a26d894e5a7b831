# Finds the interpreter that the package is built for. -DPython_EXECUTABLE=... chooses another.

# Debian's modules serve the system's Python, which need not be the first on the path.
function(ttp_has_modules found python)
    set(modules numpy)
    if(TTP_BUILD_TESTS)
        string(APPEND modules ", matplotlib, pytest")
    endif()
    execute_process(COMMAND ${python} -c "import ${modules}" RESULT_VARIABLE failed ERROR_QUIET)
    if(failed)
        set(${found} FALSE PARENT_SCOPE)
    endif()
endfunction()
find_program(Python_EXECUTABLE python3 VALIDATOR ttp_has_modules)
if(NOT Python_EXECUTABLE)
    message(FATAL_ERROR "No python3 has NumPy and, for the tests, matplotlib and pytest. "
                        "-DTTP_BUILD_PYTHON=OFF leaves the Python package out.")
endif()

find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
set(PYBIND11_NOPYTHON ON) # only its headers are used
find_package(pybind11 2.10 REQUIRED CONFIG)
