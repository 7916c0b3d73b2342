// Writes, from ICU, those files of the Unicode Character Database that the matcher is built from.
#include <stdio.h>
#include <stdlib.h>
#include <unicode/uchar.h>
#include <unicode/uscript.h>

static void start_file(const char* name) {
  if (fflush(stdout) != 0 || freopen(name, "w", stdout) == NULL) exit(1);
  printf("# Unicode %s, from ICU\n", U_UNICODE_VERSION);
}

// A line for each run of code points with one value, except `left_out`.
static void write_property(UProperty property, UPropertyNameChoice names, int left_out) {
  for (UChar32 first = 0, last = 0; first <= UCHAR_MAX_VALUE; first = ++last) {
    const int value = u_getIntPropertyValue(first, property);
    while (last < UCHAR_MAX_VALUE && u_getIntPropertyValue(last + 1, property) == value) ++last;
    if (value == left_out) continue;
    printf("%04X..%04X ; %s\n", first, last,
           property < UCHAR_INT_START ? u_getPropertyName(property, names)
                                      : u_getPropertyValueName(property, value, names));
  }
}

static void write_script_extensions(void) {
  for (UChar32 c = 0; c <= UCHAR_MAX_VALUE; ++c) {
    UErrorCode status = U_ZERO_ERROR;
    UScriptCode scripts[64];
    const int count = uscript_getScriptExtensions(c, scripts, 64, &status);
    if (U_FAILURE(status)) exit(1);
    if (count == 1 && scripts[0] == uscript_getScript(c, &status)) continue;
    printf("%04X ;", c);
    for (int i = 0; i < count; ++i) printf(" %s", uscript_getShortName(scripts[i]));
    printf(" #\n");
  }
}

// Of the fifteen fields, only the simple upper and lower case are read.
static void write_simple_cases(void) {
  for (UChar32 c = 0; c <= UCHAR_MAX_VALUE; ++c) {
    if (u_toupper(c) == c && u_tolower(c) == c) continue;
    printf("%04X;;;;;;;;;;;;", c);
    if (u_toupper(c) != c) printf("%04X", u_toupper(c));
    printf(";");
    if (u_tolower(c) != c) printf("%04X", u_tolower(c));
    printf(";\n");
  }
}

int main(void) {
  start_file("extracted/DerivedGeneralCategory.txt");
  write_property(UCHAR_GENERAL_CATEGORY, U_SHORT_PROPERTY_NAME, -1);
  start_file("Scripts.txt");
  write_property(UCHAR_SCRIPT, U_LONG_PROPERTY_NAME, USCRIPT_UNKNOWN);
  start_file("ScriptExtensions.txt");
  write_script_extensions();
  start_file("PropertyValueAliases.txt");
  for (int script = 0; script <= u_getIntPropertyMaxValue(UCHAR_SCRIPT); ++script) {
    printf("sc ; %s ; %s\n", uscript_getShortName(script), uscript_getName(script));
  }
  start_file("auxiliary/GraphemeBreakProperty.txt");
  write_property(UCHAR_GRAPHEME_CLUSTER_BREAK, U_LONG_PROPERTY_NAME, U_GCB_OTHER);
  start_file("UnicodeData.txt");
  write_simple_cases();
  start_file("CaseFolding.txt");
  for (UChar32 c = 0; c <= UCHAR_MAX_VALUE; ++c) {
    const UChar32 folded = u_foldCase(c, U_FOLD_CASE_DEFAULT);
    if (folded != c) printf("%04X; C; %04X;\n", c, folded);
  }

  // The binary properties are read from four files alike, so all go in one.
  start_file("DerivedCoreProperties.txt");
  start_file("emoji/emoji-data.txt");
  start_file("extracted/DerivedBinaryProperties.txt");
  start_file("PropList.txt");
  for (int property = UCHAR_BINARY_START; property <= UCHAR_EXTENDED_PICTOGRAPHIC; ++property) {
    const int is_icus_own = property >= UCHAR_NFD_INERT && property <= UCHAR_SEGMENT_STARTER;
    if (!is_icus_own) write_property(property, U_LONG_PROPERTY_NAME, 0);
  }
  return fflush(stdout) != 0;
}
