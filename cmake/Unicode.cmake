# The reference takes Unicode from ICU, and the matcher from the files in ARDEN_UNICODE_DIR. If their versions
# differed, every new character would be a false finding, so the matcher is then given files written from ICU.
set(ARDEN_UNICODE_DIR "/usr/share/unicode" CACHE PATH "The Unicode Character Database, of the version that ICU has")

function(arden_settle_unicode_version)
  find_package(ICU REQUIRED COMPONENTS uc)
  file(STRINGS "${ICU_INCLUDE_DIR}/unicode/uchar.h" line REGEX "^#define U_UNICODE_VERSION ")
  string(REGEX MATCH "[0-9]+\\.[0-9]+" of_icu "${line}")
  if(NOT EXISTS "${ARDEN_UNICODE_DIR}/Scripts.txt")
    message(FATAL_ERROR "No Unicode data in ${ARDEN_UNICODE_DIR}: install unicode-data, or set ARDEN_UNICODE_DIR")
  endif()
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${ARDEN_UNICODE_DIR}/Scripts.txt"
    "${ICU_INCLUDE_DIR}/unicode/uchar.h")
  file(STRINGS "${ARDEN_UNICODE_DIR}/Scripts.txt" line LIMIT_COUNT 1)
  string(REGEX MATCH "[0-9]+\\.[0-9]+" of_files "${line}")
  if(of_icu AND of_icu STREQUAL of_files)
    return()
  endif()

  message(WARNING "ICU has Unicode ${of_icu}, but ${ARDEN_UNICODE_DIR} has ${of_files}. Both the reference and the "
    "matcher will use ICU's tables, so neither checks the other's. For that, set ARDEN_UNICODE_DIR to the Unicode "
    "Character Database ${of_icu}.")
  set(folder "${PROJECT_BINARY_DIR}/unicode")
  file(MAKE_DIRECTORY "${folder}/extracted" "${folder}/emoji" "${folder}/auxiliary")
  try_run(status compiled "${PROJECT_BINARY_DIR}" "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/unicode_from_icu.c"
    LINK_LIBRARIES ICU::uc WORKING_DIRECTORY "${folder}" COMPILE_OUTPUT_VARIABLE log RUN_OUTPUT_VARIABLE said)
  if(NOT compiled OR NOT status EQUAL 0)
    message(FATAL_ERROR "Cannot write Unicode ${of_icu} from ICU:\n${log}${said}")
  endif()
  set(ARDEN_UNICODE_DIR "${folder}" PARENT_SCOPE)
endfunction()

arden_settle_unicode_version()
