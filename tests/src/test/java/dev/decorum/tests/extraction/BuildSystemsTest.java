package dev.decorum.tests.extraction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import dev.decorum.tests.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One GCC project with a precompiled header, as the real CMake, Meson and Bear describe it. */
class BuildSystemsTest {
  @TempDir Path folder;
  private Path project;
  private Decorum decorum;
  private Terminal terminal;

  @BeforeEach
  void writeProject() {
    project = folder.resolve("my project");
    decorum =
        Decorum.in(project)
            .write("include/prelude.h", Workspace.PRELUDE)
            .write(
                "pch/all.h", "#include \"../include/prelude.h\"\nint scale(int);\nvoid grow();\n")
            .write(
                "play.cpp",
                """
                static_assert(sizeof GREETING == 4, "");
                void play() REALTIME {
                  scale(1);
                  grow();
                }
                """)
            .write("bus.cpp", "int scale(int x) { return 2 * x; }\nvoid grow() { new int; }\n")
            .write(
                "twice.c",
                """
                #include "prelude.h"
                #if LEVEL == 1
                REALTIME void first(void) { elsewhere(); }
                #else
                REALTIME void second(void) { elsewhere(); }
                #endif
                """)
            .write("start.S", ".text\n");
    terminal =
        Terminal.in(project)
            .with("ASM", "gcc")
            .with("CC", "ccache gcc")
            .with("CXX", "ccache g++")
            .with("CCACHE_DIR", folder.resolve("ccache").toString());
  }

  @Test
  void cmake() throws IOException {
    decorum.write(
        "CMakeLists.txt",
        """
        cmake_minimum_required(VERSION 3.16)
        project(sample C CXX ASM)
        add_compile_options(-Wall -Werror -fno-tree-pre)
        include_directories(include)
        add_library(engine play.cpp bus.cpp)
        target_compile_definitions(engine PRIVATE GREETING="a b")
        target_precompile_headers(engine PRIVATE pch/all.h)
        foreach(level 1 2)
          add_library(level${level} twice.c start.S)
          target_compile_definitions(level${level} PRIVATE LEVEL=${level})
        endforeach()
        """);
    terminal.output("cmake", "-GNinja", "-Bbuild", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON");

    checkBeforeAndAfterBuilding();
  }

  @Test
  void meson() throws IOException {
    decorum.write(
        "meson.build",
        """
        project('sample', 'c', 'cpp', default_options: ['werror=true'])
        add_project_arguments('-fno-tree-pre', language: ['c', 'cpp'])
        headers = include_directories('include')
        static_library('engine', 'play.cpp', 'bus.cpp', cpp_pch: 'pch/all.h',
          cpp_args: '-DGREETING="a b"')
        foreach level : ['1', '2']
          static_library('level' + level, 'twice.c', 'start.S', include_directories: headers,
            c_args: '-DLEVEL=' + level)
        endforeach
        """);
    terminal.output("meson", "setup", "build");

    checkBeforeAndAfterBuilding();
  }

  @Test
  void bear() throws IOException {
    decorum
        .write("flags.rsp", "'-DGREETING=\"a b\"' -include pch/all.h\n")
        .write(
            "Makefile",
            """
            FLAGS = -Wall -Werror -fno-tree-pre -fPIC -MMD
            all:
            \tg++ $(FLAGS) -x c++-header pch/all.h -o pch/all.h.gch
            \tg++ $(FLAGS) @flags.rsp -c play.cpp bus.cpp
            \tcd include && gcc $(FLAGS) -I. -DLEVEL=1 -c ../twice.c -o ../first.o
            \tgcc $(FLAGS) -Iinclude -DLEVEL=2 -c twice.c start.S
            \tg++ -shared play.o bus.o first.o twice.o -o sample.so
            """);

    terminal.output("bear", "--", "make");

    check(".");
  }

  private void checkBeforeAndAfterBuilding() throws IOException {
    String unbuilt = check("build");
    terminal.output("ninja", "-C", "build");
    assertThat(Workspace.filesIn(project)).anyMatch(file -> file.toString().endsWith(".gch"));

    assertThat(check("build")).isEqualTo(unbuilt);
  }

  private String check(String build) throws IOException {
    Map<Path, FileTime> before = Workspace.snapshot(project);

    Outcome run = Workspace.check(decorum, "-p", build, "--no-cache");

    assertThat(Workspace.violations(run)).containsExactly("play.cpp:4", "twice.c:3", "twice.c:5");
    assertThat(Workspace.units(run, "total")).as("%s", run).isEqualTo(4);
    assertThat(run.err()).contains("dropped -fno-tree-pre");
    assertThat(Workspace.snapshot(project)).isEqualTo(before);
    return run.out();
  }
}
