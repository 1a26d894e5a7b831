# Installs the solver under SCRATCH, moves it, and builds and runs this folder's program against it.
file(REMOVE_RECURSE ${SCRATCH})
execute_process(COMMAND ${CMAKE_COMMAND} --install ${BUILD} --config ${CONFIG} --component library
                        --prefix ${SCRATCH}/installed
                COMMAND_ERROR_IS_FATAL ANY)
file(RENAME ${SCRATCH}/installed ${SCRATCH}/moved)
file(COPY ${CMAKE_CURRENT_LIST_DIR}/ DESTINATION ${SCRATCH}/source)
execute_process(COMMAND ${CMAKE_CTEST_COMMAND} --build-and-test ${SCRATCH}/source ${SCRATCH}/build
                        --build-generator ${GENERATOR}
                        --build-options -DCMAKE_PREFIX_PATH=${SCRATCH}/moved
                                        -DCMAKE_CXX_COMPILER=${COMPILER}
                        --test-command front ${CMAKE_CURRENT_LIST_DIR}/../solver/io/samples/by-hand.ttp.json
                OUTPUT_VARIABLE output ERROR_VARIABLE output RESULT_VARIABLE status)
if(NOT status EQUAL 0 OR NOT output MATCHES "profit 2 in time 15")
    message(FATAL_ERROR "${output}")
endif()
