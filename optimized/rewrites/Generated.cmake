# The tables that members.cpp includes: the classes of grapheme clusters, and simple upper and lower case.

function(arden_rewrite_tables output)
  set(arrays "")
  set(index "")
  arden_unicode_property(auxiliary/GraphemeBreakProperty.txt)
  string(APPEND arrays "constexpr ClusterClass cluster_classes[] = {\n${index}};\n")

  set(last_fields ";([0-9A-F]*);([0-9A-F]*);[0-9A-F]*$")
  file(STRINGS "${ARDEN_UNICODE_DIR}/UnicodeData.txt" lines REGEX "[0-9A-F];[0-9A-F]*;?[0-9A-F]*$")
  string(APPEND arrays "constexpr OtherCase other_cases[] = {")
  foreach(line IN LISTS lines)
    if(line MATCHES "^([0-9A-F]+);.*${last_fields}")
      set(letter ${CMAKE_MATCH_1})
      foreach(other IN ITEMS ${CMAKE_MATCH_2} ${CMAKE_MATCH_3})
        string(APPEND arrays "{0x${letter}, 0x${other}},")
      endforeach()
    endif()
  endforeach()
  file(CONFIGURE OUTPUT "${output}" CONTENT "${arrays}};\n" @ONLY)
endfunction()

arden_generate(rewrite_tables arden_rewrite_tables)
