package dev.decorum.clang;

import java.util.regex.Pattern;

/** The headers of C, C++ and POSIX, which their standards allow to be included in any order. */
final class StandardHeaders {
  private static final String C_NAMES =
      """
      (?: (?: sys | net | netinet | arpa )/\\w+ | assert | complex | ctype | errno | fenv | float
        | inttypes | limits | locale | math | setjmp | signal | std[a-z]+ | string | strings
        | threads | time | uchar | wchar | wctype | dirent | dlfcn | fcntl | glob | grp | iconv
        | netdb | poll | pthread | pwd | regex | sched | semaphore | spawn | syslog | termios
        | unistd
      )\\.h
      """;

  private static final Pattern C_NAME = Pattern.compile(C_NAMES, Pattern.COMMENTS);
  private static final Pattern CPP_NAME = Pattern.compile("[a-z_]+");
  private static final Pattern WRAPPER_NAME =
      Pattern.compile("c(?:std\\w+|assert|ctype|errno|float|limits|string|time|wchar|signal)");

  private static final Pattern PLACE =
      Pattern.compile(
          ".*/include/c\\+\\+/.* | .*/clang/[\\d.]+/include/.* | .*/include/(?:\\w+-[\\w-]+/)?"
              + C_NAMES,
          Pattern.COMMENTS);

  private StandardHeaders() {}

  /** Tells whether an include names a header of C or POSIX, or C++'s wrapper of one. */
  static boolean isOfC(String name) {
    return C_NAME.matcher(name).matches() || WRAPPER_NAME.matcher(name).matches();
  }

  static boolean isOfCpp(String name) {
    return CPP_NAME.matcher(name).matches();
  }

  /** Tells whether a macro has a name like those that configure the standard headers. */
  static boolean mayHeed(String macro) {
    return macro.startsWith("_") || macro.equals("NDEBUG");
  }

  /** Tells whether the system header at this real path is a standard one. */
  static boolean isAt(String path) {
    return PLACE.matcher(path).matches();
  }
}
