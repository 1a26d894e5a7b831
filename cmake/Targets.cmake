# Settings that every target of the project shares.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF) # moc need not wait for the solver
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(MSVC)
    add_compile_options(/W4 /utf-8)
else()
    # Without fused multiply-add, a seed gives the same tours on every processor.
    add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers -Wno-sign-compare
                        -fno-math-errno -ffp-contract=off)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    add_compile_options(-fno-semantic-interposition)
    if(CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        add_compile_options(-Wno-restrict) # GCC 12 misreads "text" + std::string
    endif()
endif()
set(CMAKE_COMPILE_WARNING_AS_ERROR ${TTP_WERROR})
if(TTP_SANITIZE)
    add_compile_options(-fsanitize=${TTP_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    if(TTP_SANITIZE MATCHES "address" AND TTP_SANITIZE MATCHES "undefined")
        # A check at every pointer slows the compiler, and ASan finds nearly all that these do.
        add_compile_options(-fno-sanitize=null,alignment,vptr,pointer-overflow,object-size)
    endif()
    add_link_options(-fsanitize=${TTP_SANITIZE})
endif()

# Gives a target every source below a folder. A unity build compiles each subfolder as one unit,
# and the linter reads the whole target as one, so file-local names must be distinct in a namespace.
function(ttp_add_sources target folder)
    cmake_parse_arguments(PARSE_ARGV 2 arg "" "EXCLUDE" "")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.hpp)
    if(arg_EXCLUDE)
        list(FILTER sources EXCLUDE REGEX ${arg_EXCLUDE})
    endif()
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH parent)
        cmake_path(RELATIVE_PATH parent BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
        string(MAKE_C_IDENTIFIER ${parent} group)
        if(TTP_ONE_UNIT)
            set(group ${target})
        endif()
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    target_sources(${target} PRIVATE ${sources})
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
endfunction()
